// Keeps the result in step with the draft. A newer edit cancels the calculation of an older one.
import { draft } from "../draft.js";
import { call, Refusal } from "../server.js";

/** @import { Fault, Result } from "../types.js" */

/**
 * @typedef {object} Outcome
 * @property {"waiting" | "current" | "refused"} state Only while it is current does the result belong to the form.
 * @property {Result} [result] The last that there was.
 * @property {Fault[]} faults
 * @property {number} [progress] Set once a calculation proves slow.
 */

/** Long enough to make one request of a burst of keys, and too short to feel. */
const PAUSE_MS = 15;

/** @type {Outcome} */
export let outcome = { state: "waiting", faults: [] };

/** @type {(() => unknown)[]} */
const listeners = [];
let running = new AbortController();
let isComposing = false;

/** @param {() => unknown} listener */
export function onOutcome(listener) {
  listeners.push(listener);
}

export function forgetOutcome() {
  outcome = { state: "waiting", faults: [] };
}

/** The project as the calls that need no seal's image take it. */
export function formRequest() {
  return { document: draft.document, heldSeals: draft.seals.map(seal => seal.name) };
}

export function recheck() {
  running.abort();
  const { signal } = (running = new AbortController());
  publish({ state: "waiting", progress: undefined });
  // What an IME has not yet converted would only be read as an error.
  if (!isComposing) setTimeout(() => signal.aborted || check(signal), PAUSE_MS);
}

/** @param {AbortSignal} signal */
async function check(signal) {
  try {
    /** @type {Result} */
    const result = await call("check", formRequest(), { signal, onProgress: progress => publish({ progress }) });
    if (!signal.aborted) publish({ state: "current", result, faults: result.warnings, progress: undefined });
  } catch (error) {
    if (signal.aborted) return;
    if (!(error instanceof Refusal)) throw error;
    publish({ state: "refused", faults: error.faults.sort((one, other) => Number(one.isWarning) - Number(other.isWarning)), progress: undefined });
  }
}

/** @param {Partial<Outcome>} change */
function publish(change) {
  outcome = { ...outcome, ...change };
  listeners.forEach(listener => listener());
}

window.addEventListener("compositionstart", () => (isComposing = true));
for (const ending of ["compositionend", "focusout"]) {
  window.addEventListener(ending, () => {
    if (!isComposing) return;
    isComposing = false;
    recheck();
  });
}
