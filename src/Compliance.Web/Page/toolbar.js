import { savePdf, saveProject, takeFiles } from "./actions.js";
import { button, byId, fill, h } from "./dom.js";
import { draft } from "./draft.js";
import { choose } from "./files.js";
import { say } from "./language.js";

/**
 * @param {boolean} isEditing
 * @param {{showStart: () => unknown, switchLanguage: () => unknown}} page
 */
export function drawToolbar(isEditing, page) {
  fill(byId("toolbar"),
    h("h1", {}, h("img", { src: "icon.svg", alt: "" }), "compliance"),
    h("span", { id: "file-name" }, isEditing && draft.source.name),
    isEditing && button(say("新規", "New"), page.showStart, { id: "new" }),
    button(say("開く・検証・比較…", "Open, verify, compare…"), chooseFiles, { id: "open" }),
    isEditing && button(say("プロジェクトを保存", "Save project"), saveProject, { id: "save" }),
    isEditing && button(say("計算書 PDF", "Download PDF"), savePdf, { id: "pdf", class: "primary" }),
    button(say("English", "日本語"), page.switchLanguage, { id: "switch-language", class: "quiet", lang: say("en", "ja") }));
}

export function chooseFiles() {
  choose(".yaml,.yml,.json,.pdf,.xml,.png,.jpg,.jpeg", takeFiles, true);
}
