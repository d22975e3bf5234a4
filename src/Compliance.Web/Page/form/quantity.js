// A quantity is one text, such as "1.2 m", and only the server reads it. The box shows its number, with its unit beside it.
import { h } from "../dom.js";
import { say } from "../language.js";

/** @import { Unit } from "../types.js" */
/** @import { Binding } from "./scope.js" */

const BARE = /^[-+−ー]?[\d.,。、]*\d[.。]?(e[-+−]?\d+|\s*[×x*]\s*10\^?[-+−]?\d+)?$/i;

/**
 * @param {Binding} binding
 * @param {HTMLInputElement} input
 * @param {Unit} unit The ruleset's.
 * @param {boolean} isInTable The column's heading already shows that unit.
 */
export function quantityBox(binding, input, unit, isInTable) {
  const suffix = h("span", { class: "unit", id: `${input.id}:unit` });
  const fallback = split(input.placeholder);
  if (fallback) input.placeholder = fallback.number;
  const usual = fallback?.unit ?? (unit.isRatio && isBare(input.placeholder) ? "" : unit.name);
  let [text, beside] = [binding.text, usual];

  // What stands beside the box is always exactly what is added to the number in it.
  const showUnit = () => {
    const isAdded = input.value === "" ? Boolean(fallback) || !/\d/.test(input.placeholder) : isBare(input.value) && (text !== input.value || beside === "");
    const shown = beside === "" ? say("(比)", "(ratio)") : beside !== unit.name ? pretty(beside) : isInTable ? "" : unit.display;
    suffix.textContent = isAdded ? shown : "";
    suffix.title = suffix.textContent;
  };
  const settle = () => {
    const parts = split(text);
    beside = parts?.unit ?? (unit.isRatio && isBare(text) ? "" : usual);
    if (input.value !== (parts?.number ?? text)) input.value = parts?.number ?? text;
    showUnit();
  };
  input.addEventListener("input", () => {
    text = isBare(input.value) && beside ? `${folded(input.value)} ${beside}` : input.value;
    showUnit();
    binding.set(text);
  });
  // A unit that was refused stays in the box, where it can be mended.
  input.addEventListener("blur", () => input.ariaInvalid || settle());
  settle();
  return h("span", { class: "box" }, input, suffix);
}

/** @param {string} text */
function split(text) {
  const [, number, unit] = /^\s*(\S+)\s+([^\s\d].*?|1\/.*?)\s*$/.exec(text) ?? [];
  return number && isBare(number) && !isBare(text) ? { number, unit } : undefined;
}

/** @param {string} text */
function isBare(text) {
  return BARE.test(folded(text));
}

/** @param {string} text With the full-width digits of an IME made plain. */
function folded(text) {
  return text.trim().replace(/[！-～]/g, letter => letter.normalize("NFKC")).replace(/[⁻⁰¹²³⁴-⁹]+$/, power => `^${power.normalize("NFKC")}`);
}

/** @param {string} unit */
function pretty(unit) {
  return unit.replace(/(?<=m)[234]\b/g, power => "²³⁴"[Number(power) - 2]).replace("*", "·").replace("degC", "℃");
}
