// The head of the form: the ruleset and arithmetic, and the cover or the case's name.
import { button, h } from "../dom.js";
import { draft, reshape } from "../draft.js";
import { say } from "../language.js";
import { attempt, undoably } from "../notice.js";
import { call, formOf } from "../server.js";
import { merged, textOf, withValue } from "../tree.js";
import { removeCase } from "./cases.js";
import { fieldRow, section } from "./controls.js";

/** @import { Edition, Field } from "../types.js" */
/** @import { Scope } from "./scope.js" */

/**
 * @param {Scope} scope
 * @param {Edition[]} editions
 */
export function projectSection(scope, editions) {
  const { form } = scope;
  const swap = (/** @type {string} */ ruleset) => attempt(async () => reshape(await call("swap", { document: draft.document, ruleset })));
  const languages = [{ id: "ja", label: "日本語" }, { id: "en", label: "English" }];
  return section("project", say("プロジェクト", "Project"),
    fieldRow(rulesetField(scope, editions.filter(edition => !form || edition.family === form.family)), { ...scope.bind(["ruleset"]), set: text => text && swap(text) }, true),
    form?.cover.fields?.map(field => fieldRow(field, scope.bind(["project", field.key]), field.key === "title")),
    fieldRow({ key: "language", kind: "choice", label: say("計算書の言語", "Book language"), default: "ja", choices: languages }, scope.bind(["language"])),
    fieldRow(arithmeticField(), scope.bind(["arithmetic"])));
}

/**
 * @param {Scope} scope
 * @param {Edition[]} editions
 */
export function caseSection(scope, editions) {
  const hint = scope.inherits ? say("空欄は共通の条件（灰色の値）を使います", "an empty field takes the shared value, shown in grey") : say("共通の条件を引き継ぎません", "it takes none of the shared inputs");
  const set = (/** @type {string} */ text) => attempt(() => changeRuleset(scope, text));
  const ruleset = { ...scope.bind(["ruleset"]), inherited: textOf(draft.document.ruleset), set };
  return section("case", [say("ケース", "Case"), h("small", {}, hint), button(say("ケースを削除", "Remove case"), () => removeCase(scope.index), { class: "quiet" })],
    fieldRow(rulesetField(scope, editions), ruleset, true),
    fieldRow({ key: "title", kind: "text", label: say("名称", "Title") }, scope.bind(["title"]), true),
    fieldRow({ key: "id", kind: "text", label: "ID", isRequired: true }, scope.bind(["id"])),
    fieldRow(arithmeticField(), { ...scope.bind(["arithmetic"]), inherited: textOf(draft.document.arithmetic) || undefined }));
}

/**
 * A case of another method starts from that method's example; one of another edition, from the inputs that it had.
 * @param {Scope} scope
 * @param {string} reference Empty for the project's.
 */
async function changeRuleset(scope, reference) {
  const [form, shared] = await Promise.all([reference || draft.document.ruleset, draft.document.ruleset].map(formOf));
  const isKin = form.family === scope.form?.family;
  const carried = (/** @type {string} */ key) => (scope.inherits && form.id !== shared.id ? merged(draft.document[key], scope.own([key])) : scope.own([key]));
  const fresh = form.id === shared.id ? undefined : form.example;
  const parts = {
    ruleset: reference || undefined,
    inputs: isKin ? carried("inputs") : fresh,
    overrides: isKin ? carried("overrides") : undefined,
    safety_factors: isKin ? carried("safety_factors") : undefined,
  };
  const own = Object.entries(parts).reduce((tree, [key, value]) => withValue(tree, [key], value), scope.own([]));
  const report = isKin || !fresh
    ? say(`${form.id} に変えました。`, `The case now uses ${form.id}.`)
    : say(`${form.id} に変え、入力をその例の値にしました。`, `The case now uses ${form.id}, with its example's inputs.`);
  undoably([report], () => scope.set([], own));
}

/**
 * @param {Scope} scope
 * @param {Edition[]} editions
 * @returns {Field}
 */
function rulesetField({ form, reference }, editions) {
  const pinned = form && !editions.some(edition => edition.reference === reference) ? [{ reference, title: form.title }] : [];
  const choices = [...pinned, ...editions].map(edition => ({ id: edition.reference, label: `${edition.title} — ${edition.reference}` }));
  return { key: "ruleset", kind: "choice", label: say("ルールセット", "Ruleset"), choices };
}

/** @returns {Field} */
function arithmeticField() {
  const choices = [{ id: "printed", label: say("表示桁で丸める", "As printed") }, { id: "exact", label: say("丸めない", "Exact") }];
  return { key: "arithmetic", kind: "choice", label: say("途中の丸め", "Arithmetic"), default: "printed", choices };
}
