// A borehole log into the soil table, with the judgements that reading it took.
import { button, h } from "../dom.js";
import { draft, on } from "../draft.js";
import { choose, uploadOf } from "../files.js";
import { say } from "../language.js";
import { attempt, sentenceOf, undoably } from "../notice.js";
import { call, Refusal } from "../server.js";
import { itemsOf } from "../tree.js";
import { Scope } from "./scope.js";

/** @import { Field, Upload } from "../types.js" */

const LAYERS = ["inputs", "ground", "layers"];

/** @type {{caseIndex: number, name: string, lines: string[], replaced: unknown} | undefined} Undoing brings the replaced layers back. */
let imported;

export function boreholeButton() {
  return button(say("柱状図 XML を読む…", "Import borehole XML…"), () => choose(".xml", ([file]) => attempt(async () => importBorehole(await uploadOf(file)))));
}

/** @param {Scope} scope */
export function boreholeRemarks(scope) {
  return imported?.caseIndex === scope.index && imported.replaced !== scope.value(LAYERS) && h("details", { class: "remarks", open: true },
    h("summary", {}, say(`${imported.name} の読み取りで判断した点`, `Judgements made in reading ${imported.name}`)),
    h("ul", {}, imported.lines.map(line => h("li", {}, line))));
}

/** @param {Upload} file */
export async function importBorehole(file) {
  const scope = draft.document && (await Scope.current());
  const ground = fieldOf(scope?.form?.inputs, "ground");
  const layers = fieldOf(ground, "layers");
  if (!layers) throw new Refusal([{ message: say("柱状図を入れるには、地層の表のあるプロジェクトを先に開いてください。", "To take in a borehole log, first open a project that has a soil table.") }]);

  const log = await call("borehole", { file });
  const lineOf = (/** @type {{layer?: number, key: string, text: string}} */ { layer, key, text }) => {
    const field = fieldOf(layer === undefined ? ground : layers, key);
    return field && `${field.label}${layer === undefined ? "" : ` ${layer + 1}`} — ${text}`;
  };
  const items = itemsOf(log.ground.layers).map(layer => Object.fromEntries(Object.entries(layer).filter(([key, value]) => value !== null && fieldOf(layers, key))));
  const lines = [...log.warnings.map(sentenceOf), ...log.remarks.map(lineOf)].filter(Boolean);
  imported = { caseIndex: scope.index, name: log.name || file.name, lines, replaced: scope.value(LAYERS) };
  const report = say(
    `${items.length} 層を読みました。空欄を埋め、基盤と、表の下の判断を確かめてください。`,
    `Layers read: ${items.length}. Fill in the blanks, and review the base and the remarks under the table.`);
  undoably([report], () => {
    scope.set(LAYERS, items);
    // The water table of the ground before must not outlive it.
    if (fieldOf(ground, "water_table")) scope.set(["inputs", "ground", "water_table"], log.ground.water_table ?? (scope.inherits ? null : undefined));
  });
  document.getElementById("inputs.ground.layers:add")?.closest("section")?.scrollIntoView();
}

/**
 * @param {Field | undefined} owner
 * @param {string} key
 */
function fieldOf(owner, key) {
  return owner?.fields?.find(field => field.key === key);
}

on("opened", () => (imported = undefined));
