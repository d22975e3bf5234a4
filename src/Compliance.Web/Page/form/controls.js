// The control for one value, and the labelled row around it.
import { h, symbol } from "../dom.js";
import { say } from "../language.js";
import { quantityBox } from "./quantity.js";

/** @import { Child } from "../dom.js" */
/** @import { Field } from "../types.js" */
/** @import { Binding } from "./scope.js" */

/**
 * @param {Field} field
 * @param {Binding} binding
 * @param {string} [cellLabel] For a table's cell, which has no label of its own.
 */
export function control(field, binding, cellLabel) {
  const attributes = {
    id: binding.name,
    "aria-label": cellLabel,
    "aria-required": field.isRequired && binding.inherited === undefined && "true",
    "aria-describedby": `${binding.name}:unit ${binding.name}:note ${binding.name}:fault`,
  };
  if (field.kind === "choice") return h("span", { class: "box" }, choiceList(field, binding, attributes));
  const placeholder = binding.inherited ?? field.default ?? (cellLabel || field.isRequired ? undefined : say("任意", "optional"));
  const input = h(binding.text.includes("\n") ? "textarea" : "input", { ...attributes, class: field.kind, placeholder, spellcheck: "false" });
  if (field.unit && input instanceof HTMLInputElement) return quantityBox(binding, input, field.unit, cellLabel !== undefined);
  input.value = binding.text;
  input.addEventListener("input", () => binding.set(input.value));
  return h("span", { class: "box" }, input, field.kind === "quantity" && !cellLabel && h("span", { class: "unit" }));
}

/**
 * @param {Field} field
 * @param {Binding} binding
 * @param {boolean} [isWide]
 */
export function fieldRow(field, binding, isWide = false) {
  const note = field.isCarried ? say("このルールセットでは使いません", "Not used by this ruleset") : field.note;
  return h("div", { class: `field ${field.kind}${isWide ? " wide" : ""}`, "data-field": binding.name },
    h("label", { for: binding.name }, field.label),
    symbol(field.symbol),
    control(field, binding),
    note && h("p", { class: "hint", id: `${binding.name}:note` }, note),
    h("div", { class: "faults" }));
}

/**
 * @param {string} name The path for whose faults it has room.
 * @param {Child | Child[]} title
 * @param {...(Child | Child[])} children
 */
export function section(name, title, ...children) {
  return h("section", { "data-field": name }, h("h2", {}, title), h("div", { class: "faults" }), h("div", { class: "fields" }, ...children));
}

/**
 * @param {Field} field
 * @param {Binding} binding
 * @param {import("../dom.js").Attributes} attributes
 */
function choiceList(field, binding, attributes) {
  const plain = (/** @type {string} */ word) => word.normalize("NFKC").trim().toLowerCase();
  const choices = field.choices ?? [];
  const find = (/** @type {string} */ text) => choices.find(choice => choice.id === text) ?? choices.find(choice => choice.words?.map(plain).includes(plain(text)));
  const fallback = binding.inherited ?? field.default;
  const select = h("select", attributes,
    h("option", { value: "" }, fallback ? (find(fallback)?.label ?? fallback) + (binding.inherited ? say("（共通）", " (shared)") : say("（既定）", " (default)")) : "—"),
    choices.map(choice => h("option", { value: choice.id }, choice.label)),
    // Whatever else the file says is shown as it stands, for the reader to judge.
    binding.text && !find(binding.text) && h("option", { value: binding.text }, binding.text));
  select.value = find(binding.text)?.id ?? binding.text;
  select.addEventListener("change", () => binding.set(select.value));
  return select;
}
