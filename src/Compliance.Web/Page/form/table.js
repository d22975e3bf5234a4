// A list of the project as a table, which behaves enough like a spreadsheet to take cells pasted from one.
import { button, h, signButton, symbol } from "../dom.js";
import { reshape } from "../draft.js";
import { say } from "../language.js";
import { notify, undoably } from "../notice.js";
import { nameOf } from "../tree.js";
import { control } from "./controls.js";
import { paste } from "./paste.js";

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
    const onchange = () => column.kind === "choice" && offerToFillDown(rows, row, column.key);
    return h("td", { class: column.kind, "data-field": binding.name, "data-label": label, onchange }, cell?.(column, row) ?? control(column, binding, label));
  };
  const isShared = scope.inherits && scope.own(path) === undefined;
  const share = () => undoably([say("共通の表に戻しました。", "The shared table applies again.")], () => scope.set(path, undefined));
  const takeOver = (/** @type {Event} */ event) => /** @type {Element} */ (event.currentTarget).classList.remove("shared");
  const table = h("table", { class: isShared && "shared", "aria-label": list.label, onkeydown: moveBetweenRows, oninput: takeOver },
    h("thead", {}, h("tr", {}, h("th", { class: "number" }, "#"), columns.map(heading), h("td", { class: "tools" }))),
    h("tbody", {}, rows.items.map((_, row) => h("tr", { "data-field": nameOf([...path, row]) },
      h("th", { scope: "row" }, String(row + 1)),
      columns.map(column => cellOf(column, row)),
      rowTools(rows, row)))));
  return h("div", { class: "list wide", "data-field": nameOf(path), onpaste: event => isInput && paste(event, rows, columns) },
    h("div", { class: "beside" },
      h("div", {},
        rows.items.length > 0 && h("div", { class: "scroller" }, table),
        h("div", { class: "buttons" },
          button(say("＋ 行を追加", "+ Add row"), () => insert(rows, rows.items.length), { id: `${nameOf(path)}:add` }),
          buttons,
          scope.inherits && button(say("共通の表に戻す", "Use the shared table"), share),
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

/**
 * A borehole log seldom gives the layers' age, and most of them share one.
 * @param {Rows} rows
 * @param {number} row
 * @param {string} key
 */
function offerToFillDown(rows, row, key) {
  const text = rows.at(row)[key];
  const blanks = rows.items.map((_, index) => index).filter(index => index > row && !rows.at(index)[key]);
  if (!text || blanks.length < 2) return;
  const run = () => undoably([say("入力しました。", "Filled in.")], () => blanks.forEach(index => rows.change(index, { [key]: text })));
  notify([say(`この列の下に空欄が ${blanks.length} 個あります。`, `There are ${blanks.length} empty cells below.`)], { action: { label: say("同じ値を入れる", "Fill them alike"), run } });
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
