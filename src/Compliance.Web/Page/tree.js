// A project is never changed in place, so an earlier one can be kept for undoing.

/** @import { Path, Tree } from "./types.js" */

/** @param {Tree} value */
export function isMap(value) {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

/**
 * @param {Tree} value
 * @returns {Tree[]}
 */
export function itemsOf(value) {
  return Array.isArray(value) ? value : [];
}

/** @param {Tree} value */
export function textOf(value) {
  return typeof value === "string" ? value : "";
}

/**
 * @param {Tree} tree
 * @param {Path} path
 * @returns {Tree}
 */
export function get(tree, path) {
  return path.reduce((node, step) => (typeof node === "object" && node !== null && Object.hasOwn(node, step) ? node[step] : undefined), tree);
}

/**
 * The tree with one value changed. Undefined removes it, and with it any map that it leaves empty; an item stays in its list.
 * @param {Tree} tree
 * @param {Path} path
 * @param {Tree} value
 * @returns {Tree}
 */
export function withValue(tree, path, value) {
  if (path.length === 0) return value;
  const [step, ...rest] = path;
  const child = withValue(get(tree, [step]), rest, value);
  if (typeof step === "number") return Object.assign([...itemsOf(tree)], { [step]: child ?? {} });
  const map = { ...(isMap(tree) ? tree : {}), [step]: child };
  if (child === undefined) delete map[step];
  return Object.keys(map).length > 0 ? map : undefined;
}

/**
 * As the engine writes a path: `inputs.ground.layers[0].n`.
 * @param {Path} path
 */
export function nameOf(path) {
  return path.map((step, index) => (typeof step === "number" ? `[${step}]` : index > 0 ? `.${step}` : step)).join("");
}

/**
 * One tree laid over another, as a case is over its project: maps merge, and all else replaces.
 * @param {Tree} below
 * @param {Tree} above
 * @returns {Tree}
 */
export function merged(below, above) {
  if (!isMap(below) || !isMap(above)) return above === undefined ? below : above;
  return { ...below, ...Object.fromEntries(Object.entries(above).map(([key, value]) => [key, merged(get(below, [key]), value)])) };
}
