// Each check as a bar against its allowable, under the errors and warnings.
import { badge, button, byId, fill, h, symbol } from "../dom.js";
import { draft, edit } from "../draft.js";
import { caseOf, isStray } from "../form/faults.js";
import { goToField } from "../form/form.js";
import { say } from "../language.js";
import { sentenceOf, undoably } from "../notice.js";
import { get, textOf } from "../tree.js";
import { outcome } from "./outcome.js";

/** @import { CaseResult, Check, Fault } from "../types.js" */

/** The ratio at a bar's right end, which leaves room to see an overrun. */
const FULL_BAR = 1.25;
const MOST_FAULTS = 50;

/** @param {(caseId: string, id: string) => void} openTrace */
export function drawChecks(openTrace) {
  const cases = outcome.result?.cases ?? [];
  const shown = cases[draft.caseIndex] ? [cases[draft.caseIndex]] : cases;
  fill(byId("checks"),
    outcome.faults.length > 0 && h("ul", { class: "fault-list" }, outcome.faults.slice(0, MOST_FAULTS).map(faultLine)),
    h("div", { class: "computed" },
      shown.map(own => caseChecks(own, cases.length > 1, openTrace)),
      shown.length > 0 && h("p", { class: "hint" }, say(
        "比 = 応答値 × 安全率 ÷ 許容値。縦線が 1 です。項目を選ぶと計算過程を表示します。",
        "Ratio = demand × safety factor ÷ allowable; the line marks 1. Select a check to see its working.")),
      shown.length === 1 && shown[0].steps.length > 0 && stepList(shown[0], openTrace)));
}

/**
 * @param {CaseResult} own
 * @param {(caseId: string, id: string) => void} openTrace
 */
function stepList(own, openTrace) {
  return h("section", { class: "steps" },
    h("h3", {}, say("途中の計算値", "Intermediate values")),
    own.steps.map(step => h("button", { type: "button", id: `step:${step.id}`, class: step.isOverridden && "overridden", onclick: () => openTrace(own.id, step.id) },
      h("span", {}, step.label, step.isOverridden && say("（置き換え）", " (overridden)")),
      symbol(step.symbol),
      h("span", {}, step.value))));
}

/** @param {Fault} fault */
function faultLine(fault) {
  const id = caseOf(fault) >= 0 && textOf(get(draft.document, ["cases", caseOf(fault), "id"]));
  const row = /\[(\d+)\]\.\w+$/.exec(fault.field?.replace(/^cases\[\d+\]/, "") ?? "");
  const label = fault.label && row ? `${fault.label} ${Number(row[1]) + 1}` : fault.label;
  const remove = () => undoably([say(`${fault.field} を削除しました。`, `Removed ${fault.field}.`)], () => edit(fault.at ?? [], undefined));
  return h("li", { class: fault.isWarning ? "warning" : "error" },
    h("b", {}, fault.isWarning ? say("警告", "Warning") : say("エラー", "Error")),
    button((id ? `[${id}] ` : "") + sentenceOf({ ...fault, label }), () => goToField(caseOf(fault), fault.field), { class: "plain" }),
    !fault.isWarning && isStray(fault) && button(say("削除", "Remove"), remove));
}

/**
 * @param {CaseResult} own
 * @param {boolean} isOneOfSeveral
 * @param {(caseId: string, id: string) => void} openTrace
 */
function caseChecks(own, isOneOfSeveral, openTrace) {
  const loads = [...new Set(own.checks.map(check => check.load))];
  const overridden = own.overridden.join(say("、", "; "));
  return h("section", {},
    isOneOfSeveral && h("h2", {}, `${say("ケース", "Case")} ${own.id}`, h("span", {}, own.title), badge(own.isOk)),
    loads.flatMap((load, index) => [
      h("div", { class: "check-head" },
        h("h3", {}, load ?? say("照査項目", "Check")),
        index === 0 && [h("span", {}, say("応答値 / 許容値", "Demand / allowable")), h("span", {}, say("比", "Ratio"))]),
      ...own.checks.filter(check => check.load === load).map(check => checkRow(own, check, openTrace)),
    ]),
    overridden && h("p", { class: "overridden" }, say(`置き換えた計算値: ${overridden}`, `Overridden: ${overridden}`)));
}

/**
 * @param {CaseResult} own
 * @param {Check} check
 * @param {(caseId: string, id: string) => void} openTrace
 */
function checkRow(own, check, openTrace) {
  const bar = h("span", { class: "bar", "aria-hidden": "true" }, h("span"));
  bar.style.setProperty("--share", String(Math.max(0, Math.min(check.ratio, FULL_BAR)) / FULL_BAR));
  bar.style.setProperty("--limit", String(1 / FULL_BAR));
  const attributes = { type: "button", id: `check:${own.id}:${check.id}`, class: `check ${check.isOk ? "ok" : "ng"}`, onclick: () => openTrace(own.id, `check:${check.id}`) };
  return h("button", attributes,
    h("span", { class: "name" }, check.label),
    h("span", { class: "figures" }, h("b", {}, check.demand), check.factor && ` × ${check.factor}`, ` / ${check.allowable}`),
    bar,
    h("span", { class: "ratio" }, check.shownRatio),
    badge(check.isOk),
    check.note && h("span", { class: "note" }, check.note));
}
