import { showInFrame } from "../book-frame.js";
import { button, h } from "../dom.js";
import { download } from "../files.js";
import { say } from "../language.js";
import { attempt, notify } from "../notice.js";
import { call } from "../server.js";
import { showReport } from "./dialog.js";

/** @import { Upload } from "../types.js" */

/**
 * Shows the report that `diff` writes.
 * @param {Upload} older
 * @param {Upload} newer
 */
export async function showComparison(older, newer) {
  notify([say("比較しています…", "Comparing…")]);
  /** @type {{differs: boolean, html: string}} */
  const found = await call("compare", { older, newer });
  const title = say("2 つの版の比較", "Comparison of two revisions");
  const frame = h("iframe", { id: "comparison", src: "blank.html", sandbox: "allow-same-origin", title });
  showReport(title, [
    h("div", { class: "banner" },
      h("div", {},
        h("strong", {}, found.differs ? say("相違があります。", "They differ.") : say("相違はありません。", "They do not differ.")),
        h("p", {}, say(`旧: ${older.name} → 新: ${newer.name}`, `Old: ${older.name} → New: ${newer.name}`))),
      button(say("新旧を入れ替える", "Swap old and new"), () => attempt(() => showComparison(newer, older)), { id: "swap" })),
    frame,
    h("p", { class: "hint" }, say(
      "計算書は、添付のプロジェクトを再計算して比べます。ページを検証するには 1 冊ずつ開いてください。",
      "Books are compared by the projects that they carry. To verify a book's pages, open it alone.")),
  ], { label: say("PDF をダウンロード", "Download as PDF"), run: () => attempt(async () => download(await call("compare-pdf", { older, newer }))) });
  await showInFrame(frame, found.html, "hgroup { display: none }");
}
