// The project being edited. Every change is stored at once: for this tab, so that a reload loses nothing, and for the
// browser, so that the start screen can offer it after the tab was closed.
import { keep, recall } from "./storage.js";
import { withValue } from "./tree.js";

/** @import { Opened, Path, Tree, Upload } from "./types.js" */
/** @typedef {Opened & {isDirty: boolean, caseIndex: number}} Draft The case shown is −1 for what all cases share. */
/** @typedef {"opened" | "edited" | "reshaped"} Change Typing edits; only a change that reshapes needs the form drawn again. */

/** @type {Draft} */
export let draft = { document: undefined, source: { name: "", bytes: "" }, seals: [], isDirty: false, caseIndex: -1 };

const changes = new EventTarget();
let isKept = true;

/**
 * @param {Change} change
 * @param {() => unknown} listener
 */
export function on(change, listener) {
  changes.addEventListener(change, () => listener());
}

/** @param {Opened | Draft} opened */
export function open(opened) {
  update({ isDirty: false, caseIndex: -1, ...opened }, "opened", "edited", "reshaped");
}

/**
 * @param {Path} path
 * @param {Tree} value
 */
export function edit(path, value) {
  update({ document: withValue(draft.document, path, value) ?? {}, isDirty: true }, "edited");
}

/**
 * @param {Tree} document
 * @param {number} [caseIndex]
 */
export function reshape(document = draft.document, caseIndex = draft.caseIndex) {
  update({ document, caseIndex, isDirty: true }, "edited", "reshaped");
}

/** @param {number} caseIndex */
export function showCase(caseIndex) {
  update({ caseIndex }, "reshaped");
}

/** @param {Upload} seal Under the name that the project gives it. */
export function holdSeal(seal) {
  update({ seals: [...draft.seals.filter(held => held.name !== seal.name), seal] }, "edited", "reshaped");
}

export function markSaved() {
  update({ isDirty: false });
}

/**
 * @param {"sessionStorage" | "localStorage"} shelf
 * @returns {Draft | null}
 */
export function stored(shelf) {
  return recall(shelf, "draft");
}

/**
 * @param {Partial<Draft>} part
 * @param {...Change} kinds
 */
function update(part, ...kinds) {
  const wasDirty = draft.isDirty;
  draft = { ...draft, ...part };
  // Without its images a draft is still whole: the page asks for them again.
  const store = (/** @type {"sessionStorage" | "localStorage"} */ shelf) => keep(shelf, "draft", draft) || keep(shelf, "draft", { ...draft, seals: [] });
  isKept = store("sessionStorage");
  if (draft.isDirty || (wasDirty && !kinds.includes("opened"))) store("localStorage");
  kinds.forEach(kind => changes.dispatchEvent(new Event(kind)));
}

window.addEventListener("beforeunload", event => {
  if (draft.isDirty && !isKept) event.preventDefault();
});
