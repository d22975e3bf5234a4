// The page's data, with positions in Web Mercator: the world is the unit square, and y runs south.

/**
 * @typedef {[dimension: number, ...parts: number[][]]} PackedShape Millionths of a degree, each pair relative to the one before.
 * @typedef {'ok' | 'ng' | 'error'} Verdict
 * @typedef {[verdict: Verdict, ratio: number | null, shape: PackedShape | null, cells: string[]]} PackedRow
 * @typedef {{left: number, top: number, right: number, bottom: number}} Box
 * @typedef {Box & {dimension: number, parts: number[][]}} Shape
 * @typedef {{verdict: Verdict, ratio: number, grade: number, shape: Shape | null, cells: string[], name: string}} Feature
 * @typedef {{
 *   columns: string[], ids: number, governing: number, message: number, book: number, bookFolder: string, values: number[],
 *   checks: {id: string, label: string, column: number}[], backdrop: {shape: PackedShape, anchor: PackedShape, label: string}[],
 *   text: Record<string, string>
 * }} About
 */

/** Blue through amber to dark red stays in order for the colour-blind, and NG is also drawn heavier. */
export const grades = [
  { verdict: 'ok', upTo: 0.5, label: '≤ 0.5', colour: '#2166ac', width: 2.2 },
  { verdict: 'ok', upTo: 0.8, label: '0.5 – 0.8', colour: '#62aed6', width: 2.2 },
  { verdict: 'ok', upTo: Infinity, label: '0.8 – 1.0', colour: '#f0b429', width: 2.6 },
  { verdict: 'error', upTo: Infinity, label: '', colour: '#555c66', width: 2.2 },
  { verdict: 'ng', upTo: 1.5, label: '1.0 – 1.5', colour: '#d7431c', width: 4.2 },
  { verdict: 'ng', upTo: Infinity, label: '> 1.5', colour: '#6e0b25', width: 4.8 },
];

/** @param {string} id */
export const element = id => /** @type {HTMLElement} */ (document.getElementById(id));

/** @param {number} longitude */
export const xOf = longitude => (longitude + 180) / 360;

/** @param {number} latitude */
export const yOf = latitude => 0.5 - Math.asinh(Math.tan(Math.max(-85, Math.min(85, latitude)) * Math.PI / 180)) / (2 * Math.PI);

/** @param {number} y */
export const latitudeOf = y => Math.atan(Math.sinh((0.5 - y) * 2 * Math.PI)) * 180 / Math.PI;

/** @param {PackedShape} packed @returns {Shape} */
function unpack([dimension, ...parts]) {
  const shape = { dimension, parts, left: 1, top: 1, right: 0, bottom: 0 };
  for (const part of parts) {
    for (let at = 0, east = 0, north = 0; at < part.length; at += 2) {
      const x = part[at] = xOf((east += part[at]) / 1e6);
      const y = part[at + 1] = yOf((north += part[at + 1]) / 1e6);
      shape.left = Math.min(shape.left, x);
      shape.right = Math.max(shape.right, x);
      shape.top = Math.min(shape.top, y);
      shape.bottom = Math.max(shape.bottom, y);
    }
  }
  return shape;
}

/** @type {About} */
export const about = JSON.parse(element('about').textContent ?? '');

/** @type {Feature[]} */
export const features = /** @type {(PackedRow | null)[]} */ (JSON.parse(element('rows').textContent ?? ''))
  .filter(row => row !== null)
  .map(([verdict, ratio, shape, cells], index) => ({
    verdict,
    ratio: ratio ?? 0,
    grade: grades.findIndex(grade => grade.verdict === verdict && (ratio ?? 0) <= grade.upTo),
    shape: shape && unpack(shape),
    cells,
    name: cells[about.ids] || `#${index + 1}`,
  }));

/** The shapes of each grade, in the order of drawing: the worst end up on top. */
export const byGrade = grades.map((_, grade) => features.filter(feature => feature.grade === grade && feature.shape));

export const backdrop = about.backdrop.map(({ shape, anchor, label }) => ({ shape: unpack(shape), anchor: unpack(anchor), label }));

/** What the user has chosen. The view's centre is (x, y), and scale is the world's width in pixels. */
export const state = {
  x: 0.5, y: 0.5, scale: 512, width: 1, height: 1,
  shown: new Set(['ok', 'ng', 'error']),
  showsTiles: false,
  /** @type {Feature | null} */
  selected: null,
  /** @type {Feature[]} */
  listed: [],
};

/** The pixel of a position. @param {number} x */
export const across = x => (x - state.x) * state.scale + state.width / 2;

/** @param {number} y */
export const down = y => (y - state.y) * state.scale + state.height / 2;

/** @param {Feature[]} among @returns {Box} */
export function boxAround(among) {
  const box = { left: 1, top: 1, right: 0, bottom: 0 };
  for (const { shape } of among) {
    if (!shape) continue;
    box.left = Math.min(box.left, shape.left);
    box.right = Math.max(box.right, shape.right);
    box.top = Math.min(box.top, shape.top);
    box.bottom = Math.max(box.bottom, shape.bottom);
  }
  return box;
}

/** @param {Shape} shape @param {number} x @param {number} y */
function distanceTo({ dimension, parts }, x, y) {
  let nearest = Infinity;
  let isInside = false;
  for (const part of parts) {
    nearest = Math.min(nearest, Math.hypot(part[0] - x, part[1] - y));
    for (let at = 2; at < part.length; at += 2) {
      const [fromX, fromY, dx, dy] = [part[at - 2], part[at - 1], part[at] - part[at - 2], part[at + 1] - part[at - 1]];
      const along = Math.max(0, Math.min(1, ((x - fromX) * dx + (y - fromY) * dy) / (dx * dx + dy * dy) || 0));
      nearest = Math.min(nearest, Math.hypot(fromX + along * dx - x, fromY + along * dy - y));
      if ((fromY > y) !== (part[at + 1] > y) && x < fromX + dx * (y - fromY) / dy) isInside = !isInside;
    }
  }
  return dimension === 2 && isInside ? 0 : nearest;
}

/** The visible feature under a pixel; of equally near ones, that on top. @param {number} pixelX @param {number} pixelY */
export function featureAt(pixelX, pixelY) {
  const x = state.x + (pixelX - state.width / 2) / state.scale;
  const y = state.y + (pixelY - state.height / 2) / state.scale;
  let reach = 9 / state.scale;
  let found = null;
  for (const feature of byGrade.flatMap((members, grade) => state.shown.has(grades[grade].verdict) ? members : [])) {
    const shape = /** @type {Shape} */ (feature.shape);
    if (x < shape.left - reach || x > shape.right + reach || y < shape.top - reach || y > shape.bottom + reach) continue;
    const distance = distanceTo(shape, x, y);
    if (distance <= reach) [found, reach] = [feature, distance];
  }
  return found;
}
