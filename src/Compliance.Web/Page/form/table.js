// A list of the project as a table, which behaves enough like a spreadsheet to take cells pasted from one.
import { button, h, signButton, symbol } from "../dom.js";
import { reshape } from "../draft.js";
import { say } from "../language.js";
import { attempt, undoably } from "../notice.js";
import { call } from "../server.js";
import { nameOf } from "../tree.js";
import { control } from "./controls.js";

/** @import { Child } from "../dom.js" */
/** @import { Field } from "../types.js" */
/** @import { Rows } from "./rows.js" */

/**
 * @param {Field} list
 * @param {Rows} rows
 * @param {{buttons?: Child[], beside?: Child, below?: Child, cell?: (column: Field, row: number) => Child}} [extras]
 */
export function listTable(list, rows, { buttons = [], beside, below, cell } = {}) {
  const { scope, path } = rows;
  const columns = rows.fields.filter(field => !field.isCarried || rows.items.some((_, index) => rows.at(index)[field.key]));
  const isInput = path[0] === "inputs";
  const cellOf = (/** @type {Field} */ column, /** @type {number} */ row) => {
    const [binding, label] = [rows.bind(row, column.key), `${column.label} ${row + 1}`];
    return h("td", { class: column.kind, "data-field": binding.name, "data-label": label }, cell?.(column, row) ?? control(column, binding, label));
  };
  const table = h("table", { "aria-label": list.label, onkeydown: moveBetweenRows },
    h("thead", {}, h("tr", {}, h("th", { class: "number" }, "#"), columns.map(heading), h("td", { class: "tools" }))),
    h("tbody", {}, rows.items.map((_, row) => h("tr", {}, h("th", { scope: "row" }, String(row + 1)), columns.map(column => cellOf(column, row)), rowTools(rows, row)))));
  return h("div", { class: "list wide", "data-field": nameOf(path), onpaste: event => isInput && paste(event, rows, columns) },
    h("div", { class: "beside" },
      h("div", {},
        rows.items.length > 0 && h("div", { class: "scroller" }, table),
        h("div", { class: "buttons" },
          button(say("＋ 行を追加", "+ Add row"), () => insert(rows, rows.items.length), { id: `${nameOf(path)}:add` }),
          buttons,
          scope.inherits && button(say("共通の表に戻す", "Use the shared table"), () => undoably([say("共通の表に戻しました。", "The shared table applies again.")], () => scope.set(path, undefined))),
          isInput && h("span", { class: "hint" }, say("Excel の行を貼り付けられます", "Rows can be pasted from Excel"))),
        h("div", { class: "faults" })),
      beside),
    below);
}

/** @param {Field} column */
function heading(column) {
  const title = column.isCarried ? say("このルールセットでは使いません", "Not used by this ruleset") : column.note;
  return h("th", { scope: "col", class: `${column.kind}${column.isCarried ? " carried" : ""}`, title },
    column.label,
    (column.symbol || column.unit) && h("small", {}, symbol(column.symbol), column.unit && ` (${column.unit.display})`));
}

/**
 * @param {Rows} rows
 * @param {number} row
 */
function rowTools(rows, row) {
  const remove = () => {
    undoably([say(`${row + 1} 行目を削除しました。`, `Removed row ${row + 1}.`)], () => rows.splice(row, 1));
    document.getElementById(`${nameOf(rows.path)}:add`)?.focus({ preventScroll: true });
  };
  const insertAbove = signButton("+", say(`${row + 1} 行目の上に挿入`, `Insert above row ${row + 1}`), () => insert(rows, row));
  insertAbove.id = `${nameOf([...rows.path, row])}:insert`;
  return h("td", { class: "tools" }, insertAbove, signButton("×", say(`${row + 1} 行目を削除`, `Remove row ${row + 1}`), remove));
}

/**
 * @param {Rows} rows
 * @param {number} row
 */
function insert(rows, row) {
  rows.splice(row, 0, {});
  reshape();
}

/** @param {KeyboardEvent} event */
function moveBetweenRows(event) {
  const cell = /** @type {Element} */ (event.target).closest("td");
  const step = event.key === "Enter" ? (event.shiftKey ? -1 : 1) : event.key === "ArrowDown" ? 1 : event.key === "ArrowUp" ? -1 : 0;
  // An IME takes these keys to pick a word; Safari says so only by the key code.
  if (!cell || step === 0 || event.isComposing || event.keyCode === 229 || !(event.target instanceof HTMLInputElement)) return;
  const row = step > 0 ? cell.parentElement?.nextElementSibling : cell.parentElement?.previousElementSibling;
  const next = row?.children[cell.cellIndex].querySelector("input");
  event.preventDefault();
  next?.focus();
  next?.select();
}

/**
 * With a row of headings the cells replace the table; without, they fill it from the cell that has the focus.
 * @param {ClipboardEvent} event
 * @param {Rows} rows
 * @param {Field[]} columns
 */
function paste(event, rows, columns) {
  const text = event.clipboardData?.getData("text/plain") ?? "";
  if (!/[\t\n]/.test(text.replace(/\r?\n$/, ""))) return;
  event.preventDefault();
  const cell = document.activeElement?.closest("td");
  const [top, left] = cell ? [/** @type {HTMLTableRowElement} */ (cell.parentElement).sectionRowIndex, cell.cellIndex - 1] : [rows.items.length, 0];
  attempt(async () => {
    const keys = columns.slice(left).map(column => column.key);
    /** @type {{hasHeader: boolean, rows: Record<string, string>[], skipped: string[]}} */
    const pasted = await call("rows", { ruleset: rows.scope.reference, list: nameOf(rows.path.slice(1)), text, columns: keys });
    const [count, skipped] = [pasted.rows.length, pasted.skipped.join(", ")];
    const kept = pasted.hasHeader ? 0 : rows.items.length - top - count;
    const report = [
      say(`${count} 行を貼り付けました。`, `Rows pasted: ${count}.`),
      kept > 0 ? say(`その下の ${kept} 行は元のままです。`, `Rows below them, left as they were: ${kept}.`) : "",
      skipped && say(`次の列は入力にないため読んでいません: ${skipped}`, `These columns are no input, and were left out: ${skipped}`),
    ];
    undoably(report.filter(Boolean), () => {
      if (pasted.hasHeader) rows.items = pasted.rows.map(row => Object.fromEntries(Object.entries(row).filter(([, value]) => value)));
      else pasted.rows.forEach((row, index) => rows.change(top + index, row));
    });
  });
}
