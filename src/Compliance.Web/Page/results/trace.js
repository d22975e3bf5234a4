// One check or value with the values that it reads. Each of those leads on, down to the fields of the form.
import { badge, button, byId, fill, h, symbol } from "../dom.js";
import { draft } from "../draft.js";
import { goToField } from "../form/form.js";
import { say } from "../language.js";
import { call } from "../server.js";
import { get, itemsOf } from "../tree.js";
import { formRequest } from "./outcome.js";

/**
 * @typedef {object} TraceNode
 * @property {string} id
 * @property {string} label
 * @property {"check" | "step" | "input" | "default" | "constant"} kind
 * @property {string} value
 * @property {boolean} [isOk]
 * @property {string} [symbol]
 * @property {string[]} [lines] MathML, as are the facts.
 * @property {string[][]} [facts]
 * @property {string} [branch]
 * @property {string} [note]
 * @property {string} [source]
 * @property {boolean} [isExtension]
 * @property {string} [override] The engineer's reason.
 * @property {boolean} [isTried]
 */

let caseId = "";

/** @type {{id: string, label: string}[]} From the check to the value that is shown. */
let trail = [];

/**
 * @param {string} owner
 * @param {string} id
 */
export function selectTrace(owner, id) {
  [caseId, trail] = [owner, [{ id, label: "" }]];
  fill(byId("trace"));
}

export function clearTrace() {
  [caseId, trail] = ["", []];
  fill(byId("trace"));
}

/**
 * @param {AbortSignal} signal
 * @param {() => void} redraw
 */
export async function drawTrace(signal, redraw) {
  /** @type {{case: string, isAsked: boolean, root: TraceNode, children: TraceNode[]}} */
  const found = await call("trace", { ...formRequest(), case: caseId, id: trail.at(-1)?.id ?? "" }, { signal });
  [caseId, trail] = [found.case, [...(found.isAsked ? trail.slice(0, -1) : []), found.root]];
  const caseIndex = itemsOf(draft.document.cases).findIndex(own => get(own, ["id"]) === caseId);
  const walk = (/** @type {typeof trail} */ to) => {
    trail = to;
    byId("trace").scrollTop = 0;
    byId("tab-trace").focus();
    redraw();
  };
  const follow = (/** @type {TraceNode} */ node) => (node.kind === "step" ? walk([...trail, node]) : goToField(caseIndex, `inputs.${node.id}`));
  fill(byId("trace"), h("div", { class: "computed" },
    h("nav", { class: "trail", "aria-label": say("たどった順", "Trail") },
      caseIndex >= 0 && h("span", {}, `${say("ケース", "Case")} ${caseId}`),
      trail.slice(0, -1).map((stop, index) => button(stop.label, () => walk(trail.slice(0, index + 1)), { class: "plain" }))),
    card(found.root),
    found.children.length > 0 && h("h3", {}, say("この値のもとになる値", "What it rests on")),
    found.children.map(node => card(node, node.kind === "constant" ? undefined : () => follow(node)))));
}

/**
 * @param {TraceNode} node
 * @param {() => unknown} [follow]
 */
function card(node, follow) {
  const tag = { input: say("入力", "input"), default: say("既定値", "default"), constant: say("定数", "constant"), check: "", step: "" }[node.kind];
  const source = [node.source, node.isExtension && say("（出典にない拡張）", "(an extension of the source)")].filter(Boolean).join(" ");
  return h("article", { class: `value ${follow || node.kind === "constant" ? "" : "root"}` },
    h("header", {},
      follow ? button(node.label, follow, { class: "plain", id: `trace:${node.id}` }) : h("b", {}, node.label),
      tag && h("small", {}, tag),
      h("span", {}, node.symbol && [symbol(node.symbol), " = "], h("b", {}, node.value)),
      node.isOk !== undefined && badge(node.isOk)),
    node.override !== undefined && h("p", { class: "overridden" }, say(`置き換えた値です（${node.override}）。式によれば次のとおりです。`, `Overridden (${node.override}). The formula would give:`)),
    h("div", { class: "lines" }, node.lines?.map((line, index) => h("div", {}, index > 0 && h("span", {}, "="), math(line)))),
    (node.branch || node.facts?.length)
      ? h("p", { class: "facts" }, say("条件:", "Where:"), node.branch && h("span", {}, node.branch), node.facts?.flat().map(math))
      : undefined,
    node.isTried && h("p", {}, say("試行値を変えて繰り返し計算される値です。", "The solver works it out again for each trial value.")),
    node.note && h("p", {}, node.note),
    source && h("p", { class: "source" }, source));
}

/** @param {string} markup From the book's own writer, which escapes all text. */
function math(markup) {
  return h("span", {}, [...new DOMParser().parseFromString(markup, "text/html").body.childNodes]);
}
