// Draws the map on its canvas.
import { drawGraticule, drawRanks, drawTiles, showScale, writeWithHalo } from './furniture.js';
import { across, backdrop, byGrade, down, element, grades, state } from './model.js';

export const canvas = /** @type {HTMLCanvasElement} */ (element('map'));
const screen2d = /** @type {CanvasRenderingContext2D} */ (canvas.getContext('2d'));

// The features are kept as a picture, which can be moved at once while a large network is dragged or zoomed.
const picture = document.createElement('canvas');
const picture2d = /** @type {CanvasRenderingContext2D} */ (picture.getContext('2d'));
let pictured = { x: 0, y: 0, scale: 1, width: 1, height: 1, isSlow: false };
let settling = 0;

/** @param {import('./model.js').Shape} shape */
const isInView = shape => across(shape.right) > -9 && across(shape.left) < state.width + 9 && down(shape.bottom) > -9 && down(shape.top) < state.height + 9;

/** @param {CanvasRenderingContext2D} pen @param {import('./model.js').Shape} shape @param {number} radius */
function trace(pen, shape, radius) {
  for (const part of shape.parts) {
    pen.moveTo(across(part[0]) + (shape.dimension === 0 ? radius : 0), down(part[1]));
    if (shape.dimension === 0) pen.arc(across(part[0]), down(part[1]), radius, 0, 2 * Math.PI);
    for (let at = 2; at < part.length; at += 2) pen.lineTo(across(part[at]), down(part[at + 1]));
  }
}

/** @param {HTMLCanvasElement} surface @param {CanvasRenderingContext2D} pen */
function clear(surface, pen) {
  // Paper needs more pixels than a screen. Chromium prints a canvas true to scale only at an exact power of two.
  const density = matchMedia('print').matches ? 4 : devicePixelRatio;
  surface.width = Math.max(1, Math.round(state.width * density));
  surface.height = Math.max(1, Math.round(state.height * density));
  pen.scale(density, density);
  pen.lineCap = pen.lineJoin = 'round';
  pen.font = `11px ${getComputedStyle(canvas).fontFamily}`;
}

/** @param {CanvasRenderingContext2D} pen @param {boolean} isOnTop Zones lie under the features; points and names lie over them. */
function drawBackdrop(pen, isOnTop) {
  const visible = backdrop.filter(({ shape }) => isInView(shape));
  for (const { shape, anchor, label } of visible) {
    const isZone = shape.dimension === 2;
    Object.assign(pen, { strokeStyle: isZone ? '#a9a391' : '#30363d', fillStyle: isZone ? '#b9ad8522' : '#fff', lineWidth: 1.1 });
    if (isZone !== isOnTop) {
      pen.beginPath();
      trace(pen, shape, 4);
      pen.fill('evenodd');
      if (!isZone) trace(pen, shape, 1.4);
      pen.stroke();
    }
    if (!isOnTop || visible.length > 60) continue;
    pen.textAlign = isZone ? 'center' : 'left';
    writeWithHalo(pen, label, across(anchor.left) + (isZone ? 0 : 8), down(anchor.top) - (isZone ? 0 : 6));
  }
}

function drawPicture() {
  const pen = picture2d;
  clear(picture, pen);
  drawBackdrop(pen, false);
  // A name could hide a whole point, but only a stretch of a line.
  const hasPoints = byGrade.some(members => members[0]?.shape?.dimension === 0);
  if (hasPoints) drawBackdrop(pen, true);
  const visible = byGrade.map((members, grade) => state.shown.has(grades[grade].verdict) ? members.flatMap(({ shape }) => shape && isInView(shape) ? shape : []) : []);
  const count = visible.reduce((sum, shapes) => sum + shapes.length, 0);
  const thinning = Math.max(0.4, Math.min(1, (2000 / count) ** 0.3));
  grades.forEach(({ colour, width, verdict }, grade) => {
    const weight = width * thinning;
    pen.fillStyle = colour;
    for (const shape of visible[grade]) {
      const size = Math.max(shape.right - shape.left, shape.bottom - shape.top) * state.scale;
      if (count > 5000 && size < 2.5) {
        const side = Math.max(weight * 1.4, size);
        pen.fillRect(across((shape.left + shape.right) / 2) - side / 2, down((shape.top + shape.bottom) / 2) - side / 2, side, side);
        continue;
      }
      const isLine = shape.dimension === 1 || (shape.dimension === 2 && size < 4);
      pen.beginPath();
      trace(pen, shape, (2.6 + width) * thinning);
      if (!isLine) {
        pen.globalAlpha = shape.dimension === 2 && state.showsTiles ? 0.65 : 1;
        pen.fill('evenodd');
        pen.globalAlpha = 1;
      }
      pen.strokeStyle = isLine ? colour : '#fff';
      pen.lineWidth = isLine ? weight : 0.8 * thinning;
      if (isLine && verdict === 'error') pen.setLineDash([1, 4]);
      pen.stroke();
      if (verdict === 'error') pen.setLineDash([]);
    }
  });
  if (!hasPoints) drawBackdrop(pen, true);
  pictured = { ...state, isSlow: count + backdrop.length > 2000 };
  canvas.dataset.drawn = String(count);
}

function compose() {
  const pen = screen2d;
  clear(canvas, pen);
  if (state.showsTiles) drawTiles(pen, compose);
  drawGraticule(pen, false);
  const zoom = state.scale / pictured.scale;
  const [width, height] = [pictured.width * zoom, pictured.height * zoom];
  pen.drawImage(picture, across(pictured.x) - width / 2, down(pictured.y) - height / 2, width, height);
  if (state.selected?.shape) {
    pen.beginPath();
    trace(pen, state.selected.shape, 7);
    for (const [strokeStyle, lineWidth] of /** @type {const} */ ([['#111', 10], ['#fff', 7], [grades[state.selected.grade].colour, 4]])) {
      Object.assign(pen, { strokeStyle, lineWidth });
      pen.stroke();
    }
  }
  drawGraticule(pen, true);
  drawRanks(pen);
  showScale();
}

/** @param {boolean} isMoving More changes are about to come, so a slow picture is redrawn only once they stop. */
export function paint(isMoving = false) {
  clearTimeout(settling);
  if (isMoving && pictured.isSlow) settling = setTimeout(paint, 150);
  else drawPicture();
  compose();
}
