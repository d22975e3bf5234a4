// The right half of the page: the verdict, and under it the checks, the trace or the book.
import { showInFrame } from "../book-frame.js";
import { button, byId, fill } from "../dom.js";
import { draft, on } from "../draft.js";
import { say } from "../language.js";
import { attempt } from "../notice.js";
import { call } from "../server.js";
import { drawChecks } from "./checks.js";
import { onOutcome, outcome } from "./outcome.js";
import { clearTrace, drawTrace, selectTrace } from "./trace.js";
import { drawVerdict } from "./verdict.js";

/** @typedef {"checks" | "trace" | "book"} View */

/** @type {View[]} */
const VIEWS = ["checks", "trace", "book"];

const preview = /** @type {HTMLIFrameElement} */ (byId("preview"));

/** @type {View} */
let view = "checks";
let loading = new AbortController();

export function drawPanel() {
  drawVerdict();
  drawTabs();
  loading.abort();
  const { signal } = (loading = new AbortController());
  const panel = byId("panel");
  panel.classList.toggle("stale", outcome.state !== "current" || view !== "checks");
  // While an answer is on its way, what is shown is only marked: redrawing it would cost every key some time.
  if (outcome.state === "waiting" && outcome.result) return;
  drawChecks(openTrace);
  if (view === "checks" || outcome.state !== "current") return;
  attempt(async () => {
    try {
      await (view === "trace" ? drawTrace(signal, drawPanel) : drawPreview(signal));
      if (!signal.aborted) panel.classList.remove("stale");
    } catch (error) {
      if (!signal.aborted) throw error;
    }
  });
}

/** @param {AbortSignal} signal */
async function drawPreview(signal) {
  preview.title = say("計算書のプレビュー", "Preview of the book");
  await showInFrame(preview, await call("preview", draft, { signal }));
}

/** @param {View} wanted */
function showView(wanted) {
  view = wanted;
  drawPanel();
  byId(`tab-${view}`).focus();
}

/**
 * @param {string} caseId
 * @param {string} id
 */
function openTrace(caseId, id) {
  selectTrace(caseId, id);
  showView("trace");
}

function drawTabs() {
  const labels = { checks: say("照査結果", "Checks"), trace: say("計算過程", "Trace"), book: say("計算書", "Book") };
  const onkeydown = (/** @type {KeyboardEvent} */ event) => {
    const step = { ArrowRight: 1, ArrowLeft: VIEWS.length - 1 }[event.key];
    if (step) showView(VIEWS[(VIEWS.indexOf(view) + step) % VIEWS.length]);
  };
  if (byId("views").childElementCount === 0)
    fill(byId("views"), VIEWS.map(name => button("", () => showView(name), { id: `tab-${name}`, class: "tab", role: "tab", "aria-controls": name, onkeydown })));
  for (const name of VIEWS) {
    Object.assign(byId(`tab-${name}`), { textContent: labels[name], ariaSelected: String(name === view), tabIndex: name === view ? 0 : -1 });
    byId(name).hidden = name !== view;
  }
}

onOutcome(drawPanel);
on("opened", () => {
  view = "checks";
  clearTrace();
  preview.contentDocument?.body?.replaceChildren();
});
