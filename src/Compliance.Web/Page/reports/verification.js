import { badge, h } from "../dom.js";
import { say } from "../language.js";
import { notify } from "../notice.js";
import { call } from "../server.js";
import { showReport } from "./dialog.js";

/** @import { Upload } from "../types.js" */

/**
 * @typedef {object} Verification
 * @property {boolean} isVerified
 * @property {string} [title]
 * @property {boolean} [designIsOk] A true book may well show a design that fails.
 * @property {string} headline
 * @property {string[]} findings
 * @property {string[]} proved
 * @property {string[]} signatures
 * @property {string[]} notProved
 */

/**
 * @param {Upload} file
 * @param {() => unknown} openProject
 */
export async function showVerification(file, openProject) {
  notify([say(`${file.name} を検証しています…`, `Verifying ${file.name}…`)]);
  /** @type {Verification} */
  const found = await call("verify", { file });
  showReport(say("計算書の検証", "Verification of a book"), [
    h("div", { class: `banner ${found.isVerified ? "good" : "bad"}` },
      h("div", {}, h("strong", {}, found.headline), h("p", {}, [file.name, found.title].filter(Boolean).join(" — "))),
      found.designIsOk !== undefined && h("span", {}, say("設計の判定 ", "Design "), badge(found.designIsOk))),
    list(say("問題点", "Faults"), found.findings),
    list(say("確認できたこと", "Proved"), found.proved),
    list(say("署名", "Signatures"), found.signatures),
    list(say("確認していないこと", "Not proved"), found.notProved),
  ], { label: say("プロジェクトを開く", "Open its project"), run: openProject });
}

/**
 * @param {string} heading
 * @param {string[]} lines
 */
function list(heading, lines) {
  return lines.length > 0 && h("section", {}, h("h3", {}, heading), h("ul", {}, lines.map(line => h("li", {}, line))));
}
