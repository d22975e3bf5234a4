// Files into and out of the browser. The server never reads or writes one for the page.
import { h } from "./dom.js";
import { say } from "./language.js";
import { Refusal } from "./server.js";

/** @import { Upload } from "./types.js" */

const MOST_MEGABYTES = 20;

/**
 * @param {File} file
 * @returns {Promise<Upload>}
 */
export function uploadOf(file) {
  return new Promise((resolve, reject) => {
    const refuse = (/** @type {string} */ message) => reject(new Refusal([{ place: file.name, message }]));
    if (file.size > MOST_MEGABYTES * 2 ** 20) return refuse(say(`ファイルが上限の ${MOST_MEGABYTES} MB を超えています。`, `The file is larger than the limit of ${MOST_MEGABYTES} MB.`));
    const reader = new FileReader();
    reader.onload = () => resolve({ name: file.name, bytes: String(reader.result).split("base64,")[1] ?? "" });
    reader.onerror = () => refuse(say("ファイルを読めません。", "The file cannot be read."));
    reader.readAsDataURL(file);
  });
}

/**
 * @param {string} accept
 * @param {(files: File[]) => unknown} take
 * @param {boolean} [multiple]
 */
export function choose(accept, take, multiple = false) {
  const input = h("input", { type: "file", accept, multiple });
  input.addEventListener("change", () => input.files?.length && take([...input.files]));
  input.click();
}

/** @param {Upload} file */
export function download(file) {
  const address = URL.createObjectURL(new Blob([Uint8Array.from(atob(file.bytes), letter => letter.charCodeAt(0))], { type: "application/octet-stream" }));
  h("a", { href: address, download: file.name }).click();
  setTimeout(() => URL.revokeObjectURL(address), 60_000);
}

/** @param {(files: File[]) => unknown} take */
export function acceptDrops(take) {
  const show = (/** @type {boolean} */ isOver) => document.body.classList.toggle("dropping", isOver);
  const hasFiles = (/** @type {DragEvent} */ event) => event.dataTransfer?.types.includes("Files");
  window.addEventListener("dragover", event => {
    if (!hasFiles(event)) return;
    event.preventDefault();
    show(true);
  });
  window.addEventListener("dragleave", event => event.relatedTarget || show(false));
  window.addEventListener("drop", event => {
    show(false);
    if (!hasFiles(event)) return;
    event.preventDefault();
    take([...(event.dataTransfer?.files ?? [])]);
  });
}
