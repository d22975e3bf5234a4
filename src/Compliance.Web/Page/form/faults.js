// Puts each error and warning at its field, without touching what is being typed.
import { byId, h } from "../dom.js";
import { draft } from "../draft.js";
import { sentenceOf } from "../notice.js";
import { get, nameOf } from "../tree.js";

/** @import { Fault } from "../types.js" */
/** @import { Scope } from "./scope.js" */

/**
 * The case in which a fault's value is written; −1 for what is shared.
 * @param {Fault} fault
 */
export function caseOf({ at }) {
  return at?.[0] === "cases" && typeof at[1] === "number" ? at[1] : -1;
}

/**
 * The field with this path, or else the nearest that holds it.
 * @param {string | undefined} field
 * @returns {HTMLElement | null}
 */
export function holderOf(field) {
  for (let name = field?.replace(/^cases\[\d+\]\./, "") ?? ""; name; name = name.replace(/(^|[.[])[^.[]*$/, "")) {
    const holder = byId("form").querySelector(`[data-field="${CSS.escape(name)}"]`);
    if (holder instanceof HTMLElement) return holder;
  }
  return null;
}

/**
 * It is about a key that the project has and the form has not, so the only way to mend it here is to remove it.
 * @param {Fault} fault
 */
export function isStray(fault) {
  const own = fault.at?.slice(caseOf(fault) < 0 ? 0 : 2) ?? [];
  const isWritten = own.length > 0 && fault.field?.replace(/^cases\[\d+\]\./, "") === nameOf(own) && get(draft.document, fault.at ?? []) !== undefined;
  const name = CSS.escape(nameOf(own));
  const isShown = byId("form").querySelector(`[data-field="${name}"], [data-field^="${name}."], [data-field^="${name}["]`);
  return isWritten && !isShown && !fault.isMissing && caseOf(fault) === draft.caseIndex && own[0] !== "format";
}

/**
 * @param {Scope} scope
 * @param {Fault[]} faults
 */
export function markFaults(scope, faults) {
  const form = byId("form");
  form.querySelectorAll(".faults").forEach(list => list.replaceChildren());
  form.querySelectorAll("[data-fault]").forEach(holder => holder.removeAttribute("data-fault"));
  form.querySelectorAll("[aria-invalid]").forEach(control => control.removeAttribute("aria-invalid"));
  for (const fault of faults.filter(one => appliesTo(scope, one))) {
    const holder = holderOf(fault.field);
    if (!holder) continue;
    const [name, kind] = [holder.dataset.field ?? "", fault.isWarning ? "warning" : "error"];
    const control = document.getElementById(name);
    const subject = holder.dataset.label ?? (control ? undefined : fault.label);
    const list = holder.querySelector(":scope > .faults") ?? holder.closest(".list")?.querySelector(".faults");
    list?.append(h("p", { class: kind, id: `${name}:fault` }, subject && h("b", {}, `${subject}: `), sentenceOf({ message: fault.message, cure: fault.cure })));
    if (holder.dataset.fault !== "error") holder.dataset.fault = kind;
    if (!fault.isWarning) control?.setAttribute("aria-invalid", "true");
  }
}

/**
 * A fault of a shared value shows in every case that takes that value.
 * @param {Scope} scope
 * @param {Fault} fault
 */
function appliesTo(scope, fault) {
  if (caseOf(fault) >= 0 || scope.index < 0) return caseOf(fault) === scope.index;
  const path = (fault.field ?? "").split("[")[0].split(".");
  return scope.inherits && ["inputs", "overrides", "safety_factors"].includes(path[0]) && scope.own(path) === undefined;
}
