import { button, byId, fill, h } from "../dom.js";
import { say } from "../language.js";
import { dismiss } from "../notice.js";

/** @import { Child } from "../dom.js" */

/**
 * Shows a report over the page.
 * @param {string} title
 * @param {Child[]} body
 * @param {{label: string, run: () => unknown}} action What may be done next; it closes the report.
 */
export function showReport(title, body, action) {
  const dialog = /** @type {HTMLDialogElement} */ (byId("report"));
  const act = () => {
    dialog.close();
    action.run();
  };
  dismiss();
  fill(dialog,
    h("h2", { id: "report-title" }, title),
    h("div", { class: "report-body", tabindex: 0 }, body),
    h("div", { class: "buttons" },
      button(action.label, act, { id: "report-action" }),
      button(say("閉じる", "Close"), () => dialog.close(), { class: "primary", autofocus: true })));
  if (!dialog.open) dialog.showModal();
}
