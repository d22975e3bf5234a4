// The first screen: pick a ruleset, open a file, or go on with a draft.
import { replaceDraft, startProject } from "./actions.js";
import { button, byId, fill, h } from "./dom.js";
import { draft, open, stored } from "./draft.js";
import { say } from "./language.js";
import { editions } from "./server.js";
import { chooseFiles } from "./toolbar.js";
import { get, textOf } from "./tree.js";

/** @import { Edition, Opened } from "./types.js" */

export async function drawStart() {
  const list = h("ul", { class: "editions" });
  const last = stored("localStorage");
  const drafts = [
    draft.document && draftCard("resume", draft, () => open(draft)),
    last && JSON.stringify(last.document) !== JSON.stringify(draft.document) && draftCard("resume-stored", last, () => replaceDraft(last)),
  ].filter(Boolean);
  fill(byId("start"),
    h("section", {}, h("h2", {}, say("新しいプロジェクト", "New project")), list),
    h("section", {},
      drafts.length > 0 && [h("h2", {}, say("続きから", "Continue")), h("ul", { class: "editions" }, drafts)],
      h("h2", {}, say("ファイルを開く", "Open a file")),
      h("div", { class: "drop-zone" },
        h("p", {}, say("このページにファイルをドロップしてください。", "Drop files anywhere on this page.")),
        h("dl", {},
          use(say("プロジェクト", "A project"), say("開いて編集します（YAML、JSON）", "opens for editing (YAML, JSON)")),
          use(say("計算書 1 冊", "One book"), say("検証します。編集もできます（PDF）", "is verified, and can be opened (PDF)")),
          use(say("計算書 2 冊", "Two books"), say("入力と結果を比較します", "are compared, input by input"))),
        button(say("ファイルを選ぶ…", "Choose files…"), chooseFiles)),
      h("p", { class: "hint" }, say("計算はすべてこのパソコンの中で行われ、外部には何も送られません。", "Everything is calculated on this computer. Nothing is sent anywhere."))));
  fill(list, (await editions()).map(editionCard));
}

/**
 * @param {string} id
 * @param {Opened} opened
 * @param {() => unknown} onclick
 */
function draftCard(id, { document, source }, onclick) {
  return card(id, textOf(get(document, ["project", "title"])) || source.name, source.name, onclick);
}

/** @param {Edition} edition */
function editionCard({ reference, title, isBuiltIn }) {
  return card(`start-${reference}`, title, isBuiltIn ? reference : reference + say("（自社）", " (your firm's)"), () => startProject(reference));
}

/**
 * @param {string} id
 * @param {string} title
 * @param {string} detail
 * @param {() => unknown} onclick
 */
function card(id, title, detail, onclick) {
  return h("li", {}, h("button", { type: "button", id, onclick }, h("span", {}, title), h("code", {}, detail)));
}

/**
 * @param {string} what
 * @param {string} happens
 */
function use(what, happens) {
  return h("div", {}, h("dt", {}, what), h("dd", {}, happens));
}
