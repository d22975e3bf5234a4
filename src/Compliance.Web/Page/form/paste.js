// Cells copied from a spreadsheet into a table.
import { say } from "../language.js";
import { attempt, undoably } from "../notice.js";
import { call } from "../server.js";
import { nameOf } from "../tree.js";

/** @import { Field } from "../types.js" */
/** @import { Rows } from "./rows.js" */

/**
 * With a row of headings the cells replace the table; without, they fill it from the cell that has the focus.
 * @param {ClipboardEvent} event
 * @param {Rows} rows
 * @param {Field[]} columns
 */
export function paste(event, rows, columns) {
  const text = event.clipboardData?.getData("text/plain") ?? "";
  if (!/[\t\n]/.test(text.replace(/\r?\n$/, ""))) return;
  event.preventDefault();
  const cell = document.activeElement?.closest("td");
  const [top, left] = cell ? [/** @type {HTMLTableRowElement} */ (cell.parentElement).sectionRowIndex, cell.cellIndex - 1] : [rows.items.length, 0];
  attempt(async () => {
    const keys = columns.slice(left).map(column => column.key);
    /** @type {{hasHeader: boolean, rows: Record<string, string>[], totals: number, skipped: string[]}} */
    const pasted = await call("rows", { ruleset: rows.scope.reference, list: nameOf(rows.path.slice(1)), text, columns: keys });
    const [count, skipped] = [pasted.rows.length, pasted.skipped.join(", ")];
    const kept = pasted.hasHeader ? 0 : rows.items.length - top - count;
    const report = [
      say(`${count} 行を貼り付けました。`, `Rows pasted: ${count}.`),
      kept > 0 ? say(`その下の ${kept} 行は元のままです。`, `Rows below them, left as they were: ${kept}.`) : "",
      pasted.totals > 0 ? say("合計の行は除きました。", "A row of totals was left out.") : "",
      skipped && say(`次の列は入力にないため読んでいません: ${skipped}`, `These columns are no input, and were left out: ${skipped}`),
    ];
    undoably(report.filter(Boolean), () => {
      if (pasted.hasHeader) rows.items = pasted.rows.map(row => Object.fromEntries(Object.entries(row).filter(([, value]) => value)));
      else pasted.rows.forEach((row, index) => rows.change(top + index, row));
    });
  });
}
