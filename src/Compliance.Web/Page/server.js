import { language, say } from "./language.js";

/** @import { Edition, Fault, Form } from "./types.js" */

/** The server could not do what was asked, and says why. */
export class Refusal extends Error {
  /** @param {Fault[]} faults */
  constructor(faults) {
    super(faults[0]?.message);
    this.faults = faults;
  }
}

/**
 * @param {string} name One of Api/Routes.cs.
 * @param {object} [request]
 * @param {{signal?: AbortSignal, onProgress?: (share: number) => void}} [options]
 * @returns {Promise<any>}
 */
export async function call(name, request = {}, { signal, onProgress } = {}) {
  const body = JSON.stringify({ language: language(), ...request });
  try {
    const response = await fetch(`api/${name}`, { method: "POST", headers: { "Content-Type": "application/json" }, body, signal });
    for await (const line of linesOf(response)) {
      signal?.throwIfAborted();
      if (line.faults) throw new Refusal(line.faults);
      if ("answer" in line) return line.answer;
      onProgress?.(line.progress);
    }
  } catch (error) {
    if (error instanceof Refusal || signal?.aborted) throw error;
  }
  throw new Refusal([{
    message: say("compliance serve から応答がありません。", "There is no answer from compliance serve."),
    cure: say("起動し直してから、このページを再読み込みしてください。入力は残っています。", "Start it again and reload this page. What you typed is kept."),
  }]);
}

/** @returns {Promise<Edition[]>} */
export function editions() {
  return remembered("rulesets", {});
}

/**
 * @param {string} ruleset
 * @returns {Promise<Form>}
 */
export function formOf(ruleset) {
  return remembered("form", { ruleset });
}

/** @type {Map<string, Promise<any>>} */
const answers = new Map();

/**
 * @param {string} name
 * @param {object} request
 */
function remembered(name, request) {
  const key = JSON.stringify([name, request, language()]);
  const answer = answers.get(key) ?? call(name, request);
  answers.set(key, answer);
  answer.catch(() => answers.delete(key));
  return answer;
}

/** @param {Response} response */
async function* linesOf(response) {
  if (!response.ok || !response.body) return;
  const reader = response.body.pipeThrough(new TextDecoderStream()).getReader();
  let rest = "";
  for (let chunk = await reader.read(); !chunk.done; chunk = await reader.read()) {
    const lines = chunk.value.split("\n");
    lines[0] = rest + lines[0];
    rest = lines.pop() ?? "";
    yield* lines.map(line => JSON.parse(line));
  }
}
