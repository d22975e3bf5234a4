// The seal boxes. A project names a seal's image, but the page must be handed the file.
import { button, h, signButton } from "../dom.js";
import { draft, edit, holdSeal, reshape } from "../draft.js";
import { choose, uploadOf } from "../files.js";
import { say } from "../language.js";
import { attempt } from "../notice.js";
import { call, Refusal } from "../server.js";
import { get, itemsOf, textOf } from "../tree.js";
import { section } from "./controls.js";
import { Rows } from "./rows.js";
import { listTable } from "./table.js";

/** @import { Field } from "../types.js" */
/** @import { Scope } from "./scope.js" */

/**
 * @param {Scope} scope
 * @param {Field} field
 */
export function approvalsSection(scope, field) {
  const rows = new Rows(scope, ["approvals"], field);
  return section("", field.label, listTable(field, rows, { cell: (column, row) => (column.key === "seal" ? sealCell(rows, row) : undefined) }));
}

/**
 * Gives each dropped image to the boxes that name a file of its name.
 * @param {File[]} files
 */
export async function takeSeals(files) {
  for (const file of files) {
    const names = namedSeals().filter(name => name.split(/[\\/¥]/).pop()?.normalize() === file.name.normalize());
    if (names.length === 0) {
      const cure = say("押印欄の「画像を選ぶ」から指定してください。", "Use 'Choose image' in its seal box.");
      throw new Refusal([{ place: file.name, message: say("この名前の印影はプロジェクトにありません。", "The project names no seal like this."), cure }]);
    }
    const bytes = await checked(file);
    names.forEach(name => holdSeal({ name, bytes }));
  }
}

function namedSeals() {
  return itemsOf(get(draft.document, ["approvals"])).map(box => textOf(get(box, ["seal"])));
}

/** @param {File} file */
async function checked(file) {
  const upload = await uploadOf(file);
  await call("seal", { file: upload });
  return upload.bytes;
}

/**
 * @param {Rows} rows
 * @param {number} row
 */
function sealCell(rows, row) {
  const { name, text, set } = rows.bind(row, "seal");
  const held = draft.seals.find(seal => seal.name === text);
  const pick = () => choose(".png,.jpg,.jpeg", ([file]) => attempt(() => pickSeal(row, text, file)));
  const clear = () => {
    set("");
    reshape();
  };
  return h("span", { class: "seal" },
    held && h("img", { src: `data:image/${held.bytes.startsWith("/9j/") ? "jpeg" : "png"};base64,${held.bytes}`, alt: "" }),
    text && h("span", { title: text }, text),
    !held && button(say("画像を選ぶ…", "Choose image…"), pick, { id: name, "aria-describedby": `${name}:fault` }),
    text && signButton("×", say("印影を外す", "Remove the seal"), clear));
}

/**
 * @param {number} row
 * @param {string} named What the project already calls it, if anything.
 * @param {File} file
 */
async function pickSeal(row, named, file) {
  const bytes = await checked(file);
  // Two people's images may have one file name, and neither may land in the other's box.
  const isTaken = namedSeals().includes(file.name) && !draft.seals.some(seal => seal.name === file.name && seal.bytes === bytes);
  const name = named || (isTaken ? `${row + 1}-${file.name}` : file.name);
  edit(["approvals", row, "seal"], name);
  holdSeal({ name, bytes });
}
