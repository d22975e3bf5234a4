// The line above the results, which says whether they belong to the form.
import { badge, byId, fill, h } from "../dom.js";
import { say } from "../language.js";
import { outcome } from "./outcome.js";

/** @import { Result } from "../types.js" */

/** As in results.css: an answer that comes sooner replaces the last one without a blink. */
const PATIENCE_MS = 120;

export function drawVerdict() {
  const { state, result } = outcome;
  byId("verdict").dataset.verdict = state === "current" ? (result?.isOk ? "ok" : "ng") : state;
  if (state === "waiting" && result) setTimeout(() => outcome.state === "waiting" && draw(), PATIENCE_MS);
  else draw();
}

function draw() {
  const { state, result, faults, progress } = outcome;
  const earlier = result ? say("下の結果は変更前の入力のものです。", "The results below are for earlier input.") : "";
  const errors = faults.filter(fault => !fault.isWarning).length;
  const [mark, headline, detail] =
    state === "current" && result ? [badge(result.isOk), ...summary(result)]
    : state === "refused" ? [h("span", { class: "badge halted" }, "!"), say(`判定できません（エラー ${errors} 件）`, `No verdict: ${errors} ${errors === 1 ? "error" : "errors"}`), earlier]
    : [h("span", { class: "badge" }, "…"), say("計算しています", "Calculating") + (progress ? ` ${Math.floor(progress * 100)} %` : ""), earlier];
  fill(byId("verdict"),
    mark,
    h("div", {}, h("strong", {}, headline), h("p", {}, detail)),
    progress !== undefined && h("progress", { value: progress || undefined, "aria-label": say("計算の進み", "Progress") }));
}

/** @param {Result} result */
function summary({ cases, isOk }) {
  const checks = cases.flatMap(own => own.checks.map(check => ({ ...check, owner: own.id })));
  const [all, failed] = [checks.length, checks.filter(check => !check.isOk).length];
  const worst = checks.reduce((one, other) => (other.ratio > one.ratio ? other : one));
  const where = [cases.length > 1 && say(`ケース ${worst.owner}`, `case ${worst.owner}`), worst.load, worst.label].filter(Boolean).join(say("、", ", "));
  return [
    isOk ? say(all === 1 ? "照査を満足します" : `${all} 項目すべてを満足します`, all === 1 ? "The check holds" : all === 2 ? "Both checks hold" : `All ${all} checks hold`)
      : say(`${all} 項目のうち ${failed} 項目を満足しません`, `${failed} of ${all} ${all === 1 ? "check" : "checks"} ${failed === 1 ? "fails" : "fail"}`),
    say(`最大の比 ${worst.shownRatio}（${where}）`, `Largest ratio ${worst.shownRatio} (${where})`),
  ];
}
