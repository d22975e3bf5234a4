// Draws the form. Typing never redraws it, so an IME is never interrupted.
import { byId, fill, h } from "../dom.js";
import { draft, showCase } from "../draft.js";
import { say } from "../language.js";
import { onOutcome, outcome } from "../results/outcome.js";
import { editions } from "../server.js";
import { approvalsSection } from "./approvals.js";
import { drawCases } from "./cases.js";
import { holderOf, markFaults } from "./faults.js";
import { inputSections } from "./inputs.js";
import { factorsSection, overridesSection } from "./judgements.js";
import { Scope } from "./scope.js";
import { caseSection, projectSection } from "./settings.js";

const UNSHOWN = ["joins", "columns", "provenance"];

/** @type {Scope | undefined} */
let shown;
let drawings = 0;

export async function drawForm() {
  const drawing = ++drawings;
  const [scope, all] = await Promise.all([Scope.current(), editions().catch(() => [])]);
  if (drawing !== drawings) return;
  const { form, index } = scope;
  const unshown = UNSHOWN.filter(key => scope.own([key])).join(", ");
  fill(byId("form"),
    index < 0 ? projectSection(scope, all) : caseSection(scope, all),
    form && [
      ...inputSections(scope, form.inputs, ["inputs"]),
      overridesSection(scope, form),
      factorsSection(scope, form),
      index < 0 && approvalsSection(scope, form.approvals),
    ],
    unshown && h("p", { class: "hint" }, say(`ここに表示しない項目（${unshown}）も、そのまま保存されます。`, `What this form does not show (${unshown}) is saved as it stands.`)));
  byId("form").classList.toggle("inherits", scope.inherits);
  shown = scope;
  showOutcome();
}

/**
 * @param {number} caseIndex
 * @param {string | undefined} field
 */
export async function goToField(caseIndex, field) {
  if (caseIndex !== draft.caseIndex) {
    showCase(caseIndex);
    await drawForm();
  }
  const holder = holderOf(field);
  holder?.scrollIntoView({ block: "center" });
  /** @type {HTMLElement | null | undefined} */ (holder?.querySelector("input, select, textarea, button"))?.focus({ preventScroll: true });
}

function showOutcome() {
  drawCases();
  if (shown) markFaults(shown, outcome.faults);
}

onOutcome(() => outcome.state !== "waiting" && showOutcome());
