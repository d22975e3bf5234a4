// What can be done with a whole project or file.
import { draft, markSaved, open } from "./draft.js";
import { download, uploadOf } from "./files.js";
import { takeSeals } from "./form/approvals.js";
import { importBorehole } from "./form/borehole.js";
import { say } from "./language.js";
import { attempt, notify, sentenceOf } from "./notice.js";
import { showComparison } from "./reports/comparison.js";
import { showVerification } from "./reports/verification.js";
import { call, Refusal } from "./server.js";

/** @import { Opened, Upload } from "./types.js" */

/** @param {string} ruleset */
export function startProject(ruleset) {
  return attempt(async () => {
    if (replaceDraft(await call("new", { ruleset }))) notify([say("入力欄の値は例です。すべて設計の値に書き換えてください。", "The values in the form are an example. Replace each with your own.")]);
  });
}

/** @param {Opened} opened */
export function replaceDraft(opened) {
  const question = say(`${draft.source.name} の変更は保存されていません。破棄しますか。`, `The changes to ${draft.source.name} are not saved. Discard them?`);
  const isAgreed = !draft.isDirty || confirm(question);
  if (isAgreed) open(opened);
  return isAgreed;
}

/**
 * Does with dropped or chosen files what their kinds suggest.
 * @param {File[]} files
 */
export function takeFiles(files) {
  return attempt(async () => {
    const images = files.filter(file => /\.(png|jpe?g)$/i.test(file.name));
    const others = files.filter(file => !images.includes(file)).sort((one, other) => one.lastModified - other.lastModified);
    if (others.length > 2) throw new Refusal([{ message: say("一度に扱えるのは 2 ファイルまでです。", "Give one file, or two to compare.") }]);
    const [first, second] = await Promise.all(others.map(uploadOf));
    if (second) await showComparison(first, second);
    else if (first && /\.xml$/i.test(first.name)) await importBorehole(first);
    else if (first && /\.pdf$/i.test(first.name)) await showVerification(first, () => attempt(() => openFile(first)));
    else if (first) await openFile(first);
    await takeSeals(images);
  });
}

export function saveProject() {
  return attempt(async () => {
    const { document, source, seals } = draft;
    const saved = await call("save", { document, source });
    download(saved.file);
    if (draft.document === document) markSaved();
    notify([
      say(`${saved.file.name} をダウンロードしました。`, `Downloaded ${saved.file.name}.`),
      saved.lostComments && say("ファイル全体を書き直したため、元のコメントは残っていません。", "The file had to be written anew, so its comments are gone."),
      seals.length > 0 && say("印影の画像は含まれません。プロジェクトに書かれた場所に置いてください。", "Seal images are not in it: keep them where the project names them."),
    ].filter(Boolean));
  });
}

export function savePdf() {
  return attempt(async () => {
    notify([say("計算書を作成しています…", "Writing the book…")]);
    const book = await call("pdf", draft);
    download(book.file);
    notify([say(`${book.file.name} をダウンロードしました。`, `Downloaded ${book.file.name}.`), ...book.warnings.map(sentenceOf)]);
  });
}

/** @param {Upload} file */
async function openFile(file) {
  replaceDraft(await call("open", { file }));
}
