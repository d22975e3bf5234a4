// The row of cases above the form.
import { badge, button, byId, fill, h } from "../dom.js";
import { draft, reshape, showCase } from "../draft.js";
import { say } from "../language.js";
import { undoably } from "../notice.js";
import { outcome } from "../results/outcome.js";
import { get, itemsOf, textOf, withValue } from "../tree.js";

export function drawCases() {
  const cases = itemsOf(draft.document.cases);
  const tab = (/** @type {number} */ index, /** @type {string} */ label) => {
    const result = outcome.state === "current" ? outcome.result?.cases[index] : undefined;
    const attributes = { type: "button", id: `case:${index}`, class: "tab", "aria-current": index === draft.caseIndex && "true", onclick: () => showCase(index) };
    return h("button", attributes, label, result && badge(result.isOk));
  };
  byId("cases").ariaLabel = say("ケース", "Cases");
  fill(byId("cases"),
    tab(-1, cases.length > 0 ? say("共通の条件", "Shared") : say("入力", "Inputs")),
    cases.map((own, index) => tab(index, textOf(get(own, ["id"])) || `#${index + 1}`)),
    button(say("＋ ケース", "+ Case"), addCase, { id: "case:add", class: "quiet" }));
}

/** @param {number} index */
export function removeCase(index) {
  const rest = itemsOf(draft.document.cases).filter((_, other) => other !== index);
  undoably([say("ケースを削除しました。", "Removed the case.")], () => reshape(withValue(draft.document, ["cases"], rest.length > 0 ? rest : undefined), -1));
}

function addCase() {
  // Once there are cases, only they are checked; so the design as it stands becomes the first.
  const listed = itemsOf(draft.document.cases);
  const cases = listed.length > 0 ? listed : [{ id: "1" }];
  const ids = cases.map(own => get(own, ["id"]));
  let number = cases.length + 1;
  while (ids.includes(String(number))) number++;
  reshape(withValue(draft.document, ["cases"], [...cases, { id: String(number) }]), cases.length);
  byId("form").scrollTop = 0;
}
