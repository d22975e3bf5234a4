// The one message at the foot of the page.
import { button, byId, fill, h, signButton } from "./dom.js";
import { draft, on, reshape } from "./draft.js";
import { say } from "./language.js";
import { Refusal } from "./server.js";

/** @import { Fault } from "./types.js" */

const MOST_FAULTS = 5;

/**
 * @param {string[]} lines
 * @param {{isBad?: boolean, action?: {label: string, run: () => void}}} [options]
 */
export function notify(lines, { isBad = false, action } = {}) {
  fill(byId("notice"), h("div", { class: isBad ? "bad" : "" },
    h("div", {}, lines.map(line => h("p", {}, line))),
    action && button(action.label, action.run),
    signButton("×", say("閉じる", "Close"), dismiss)));
}

export function dismiss() {
  fill(byId("notice"));
}

/**
 * Makes a change that throws something away, and offers to undo it until the next edit.
 * @param {string[]} lines
 * @param {() => void} change
 */
export function undoably(lines, change) {
  const { document, caseIndex } = draft;
  change();
  reshape();
  notify(lines, { action: { label: say("元に戻す", "Undo"), run: () => reshape(document, caseIndex) } });
}

/** @param {Fault} fault */
export function sentenceOf(fault) {
  return [fault.place && `${fault.place}:`, fault.label && `${fault.label}:`, fault.message + say("", " ") + (fault.cure ?? "")].filter(Boolean).join(" ").trim();
}

/**
 * Runs what a user asked for, and tells them if it is refused.
 * @param {() => Promise<unknown>} action
 */
export async function attempt(action) {
  document.body.classList.add("busy");
  try {
    await action();
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    notify(error.faults.slice(0, MOST_FAULTS).map(sentenceOf), { isBad: true });
  } finally {
    document.body.classList.remove("busy");
  }
}

on("edited", dismiss);
