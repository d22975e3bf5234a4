// Where the engineer departs from the ruleset: overridden steps and raised safety factors.
import { button, h, signButton, symbol } from "../dom.js";
import { reshape } from "../draft.js";
import { say } from "../language.js";
import { undoably } from "../notice.js";
import { isMap, itemsOf, nameOf, textOf } from "../tree.js";
import { fieldRow, section } from "./controls.js";

/** @import { Field, Form } from "../types.js" */
/** @import { Binding, Scope } from "./scope.js" */

/**
 * @param {Scope} scope
 * @param {Form} form
 */
export function overridesSection(scope, form) {
  const isOverridden = (/** @type {Field} */ step) => isMap(scope.value(["overrides", step.key]));
  const add = () => {
    if (!steps.value) return steps.focus();
    scope.set(["overrides", steps.value], { value: "", reason: "" });
    reshape();
  };
  // Arrow keys change a closed list at once, so choosing and adding are two acts.
  const steps = h("select", { id: "overrides:step", "aria-label": say("置き換える計算値", "Step to override") },
    h("option", { value: "" }, say("計算値を選ぶ…", "Choose a step…")),
    form.steps.filter(step => !isOverridden(step)).map(step => h("option", { value: step.key }, `${step.label} (${step.key})`)));
  return section("overrides", [say("計算値の置き換え", "Overrides"), h("small", {}, say("理由とともに計算書に明記されます", "marked in the book, with the reason"))],
    form.steps.filter(isOverridden).map(step => override(scope, step)),
    h("div", { class: "buttons wide" },
      h("span", { class: "box" }, steps),
      button(say("＋ 置き換える", "+ Override"), add, { id: "overrides:add" })));
}

/**
 * @param {Scope} scope
 * @param {Form} form
 */
export function factorsSection(scope, form) {
  return section("safety_factors", [say("安全率", "Safety factors"), h("small", {}, say("引き上げることだけができます", "they may only be raised"))],
    form.checks.map(check => fieldRow(check, scope.bind(["safety_factors", check.key]))));
}

/**
 * @param {Scope} scope
 * @param {Field} step
 */
function override(scope, step) {
  const path = ["overrides", step.key];
  // An emptied field keeps its key, so that the override is refused and does not silently vanish.
  const bind = (/** @type {string} */ key) => {
    const binding = scope.bind([...path, key]);
    return binding.inherited ? binding : { ...binding, set: (/** @type {string} */ text) => scope.set([...path, key], text) };
  };
  const value = { ...step, label: say("採用する値", "Value to use"), symbol: undefined, note: undefined, isRequired: true };
  const remove = () => undoably([say(`「${step.label}」の置き換えをやめました。`, `'${step.label}' is no longer overridden.`)], () => {
    scope.set(path, undefined);
    if (scope.inherited(path)) scope.set(path, null);
  });
  return h("div", { class: "override wide fields", "data-field": nameOf(path), role: "group", "aria-label": step.label },
    h("h3", { class: "wide" }, step.label, symbol(step.symbol), signButton("×", say("置き換えをやめる", "Remove the override"), remove)),
    step.per ? itemBindings(scope, step).map((binding, index) => fieldRow({ ...value, label: `${value.label} ${index + 1}` }, binding)) : fieldRow(value, bind("value")),
    fieldRow({ key: "reason", kind: "text", label: say("理由", "Reason"), isRequired: true }, bind("reason")),
    h("div", { class: "faults wide" }));
}

/**
 * @param {Scope} scope
 * @param {Field} step One that has a value for each item of a list.
 * @returns {Binding[]}
 */
function itemBindings(scope, step) {
  const path = ["overrides", step.key, "value"];
  const texts = () => itemsOf(scope.value(["inputs", ...(step.per ?? "").split(".")])).map((_, index) => textOf(itemsOf(scope.value(path))[index]));
  return texts().map((text, index) => ({ name: nameOf([...path, index]), text, set: typed => scope.set(path, Object.assign(texts(), { [index]: typed })) }));
}
