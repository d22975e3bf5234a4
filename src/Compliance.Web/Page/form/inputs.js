// The form of a ruleset's inputs: a section for each group.
import { h } from "../dom.js";
import { say } from "../language.js";
import { nameOf } from "../tree.js";
import { boreholeButton, boreholeRemarks } from "./borehole.js";
import { fieldRow, section } from "./controls.js";
import { Rows } from "./rows.js";
import { soilColumn } from "./soil-column.js";
import { listTable } from "./table.js";

/** @import { Field, Path } from "../types.js" */
/** @import { Scope } from "./scope.js" */

/** What fits a box of the usual width, in half-width letters. */
const WIDEST_CHOICE = 18;

/**
 * @param {Scope} scope
 * @param {Field} group
 * @param {Path} path
 * @returns {HTMLElement[]}
 */
export function inputSections(scope, group, path) {
  const shown = (group.fields ?? []).filter(field => isShown(scope, field, [...path, field.key]));
  const values = shown.filter(field => field.kind !== "group" && field.kind !== "list");
  const own = [
    ...values.map(field => fieldRow(field, scope.bind([...path, field.key]), isLong(field))),
    ...shown.filter(field => field.kind === "list").flatMap(field => list(scope, field, [...path, field.key])),
  ];
  const title = [group.label, group.isOptional && h("small", {}, say("使わないときは空欄", "leave empty if it does not apply"))];
  return [
    ...(own.length > 0 ? [section(nameOf(path), title, own)] : []),
    ...shown.filter(field => field.kind === "group").flatMap(field => inputSections(scope, field, [...path, field.key])),
  ];
}

/** @param {Field} field */
function isLong(field) {
  const width = (/** @type {string} */ text) => text.replace(/[^ -~]/g, "..").length;
  return field.kind === "text" || Boolean(field.choices?.some(choice => width(choice.label) > WIDEST_CHOICE));
}

/**
 * What the ruleset does not read is shown only if the project has it.
 * @param {Scope} scope
 * @param {Field} field
 * @param {Path} path
 */
function isShown(scope, field, path) {
  return !field.isCarried || Boolean(scope.value(path));
}

/**
 * @param {Scope} scope
 * @param {Field} field
 * @param {Path} path
 */
function list(scope, field, path) {
  const rows = new Rows(scope, path, field);
  if (nameOf(path) === "inputs.ground.layers")
    return [listTable(field, rows, { buttons: [boreholeButton()], beside: soilColumn(scope, rows.items.length), below: boreholeRemarks(scope) })];
  return [h("h3", { class: "wide" }, field.label, field.note && h("small", {}, field.note)), listTable(field, rows)];
}
