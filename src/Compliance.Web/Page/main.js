// Starts the page, and ties its parts to the draft's changes.
import { saveProject, takeFiles } from "./actions.js";
import { byId } from "./dom.js";
import { draft, on, open, stored } from "./draft.js";
import { acceptDrops } from "./files.js";
import { drawForm } from "./form/form.js";
import { language, say } from "./language.js";
import { attempt, dismiss } from "./notice.js";
import { forgetOutcome, recheck } from "./results/outcome.js";
import { drawPanel } from "./results/panel.js";
import { call } from "./server.js";
import { drawStart } from "./start.js";
import { keep, recall } from "./storage.js";
import { drawToolbar } from "./toolbar.js";
import { get, textOf } from "./tree.js";

/** @param {boolean} isEditing */
function show(isEditing) {
  byId("start").hidden = isEditing;
  byId("workspace").hidden = !isEditing;
  document.body.dataset.drop = say("ドロップして開く", "Drop to open");
  drawToolbar(isEditing, { showStart: () => show(false), switchLanguage });
  if (!isEditing) attempt(drawStart);
}

function switchLanguage() {
  document.documentElement.lang = language() === "ja" ? "en" : "ja";
  keep("sessionStorage", "language", language());
  keep("localStorage", "language", language());
  const isEditing = !byId("workspace").hidden;
  dismiss();
  show(isEditing);
  if (!isEditing) return;
  attempt(drawForm);
  recheck();
}

async function begin() {
  const start = await call("start");
  const preferred = navigator.language.startsWith("ja") ? "ja" : "en";
  document.documentElement.lang = recall("sessionStorage", "language") ?? start.language ?? recall("localStorage", "language") ?? preferred;
  const isReload = !start.draft || recall("sessionStorage", "start") === start.key;
  keep("sessionStorage", "start", start.key);
  const first = (isReload && stored("sessionStorage")) || start.draft;
  if (first) open(first);
  else show(false);
}

on("opened", () => {
  forgetOutcome();
  show(true);
  byId("form").replaceChildren();
});
on("edited", () => {
  document.title = [textOf(get(draft.document, ["project", "title"])), "compliance"].filter(Boolean).join(" – ");
  recheck();
});
on("reshaped", () => {
  attempt(drawForm);
  drawPanel();
});
window.addEventListener("keydown", event => {
  if (!(event.ctrlKey || event.metaKey) || event.key !== "s" || byId("workspace").hidden) return;
  event.preventDefault();
  saveProject();
});
byId("form").addEventListener("submit", event => event.preventDefault());
acceptDrops(takeFiles);
attempt(begin);
