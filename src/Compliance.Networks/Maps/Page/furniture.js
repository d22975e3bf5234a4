// What surrounds the features: background tiles, graticule, scale bar and numbers.
import { across, down, element, grades, latitudeOf, state, xOf, yOf } from './model.js';

/** @type {Map<string, HTMLImageElement>} */
const tiles = new Map();

/** @param {CanvasRenderingContext2D} pen @param {string} text @param {number} x @param {number} y */
export function writeWithHalo(pen, text, x, y) {
  Object.assign(pen, { strokeStyle: '#fff', lineWidth: 3, fillStyle: '#4d5560' });
  pen.strokeText(text, x, y);
  pen.fillText(text, x, y);
}

/** @param {CanvasRenderingContext2D} pen @param {() => void} onload */
export function drawTiles(pen, onload) {
  const zoom = Math.max(5, Math.min(18, Math.round(Math.log2(state.scale / 256))));
  const [count, size] = [2 ** zoom, state.scale / 2 ** zoom];
  if (size < 64) return;
  if (tiles.size > 600) tiles.clear();
  for (let x = Math.max(0, Math.floor(-across(0) / size)); x < count && across(x / count) < state.width; x++) {
    for (let y = Math.max(0, Math.floor(-down(0) / size)); y < count && down(y / count) < state.height; y++) {
      const address = `https://cyberjapandata.gsi.go.jp/xyz/pale/${zoom}/${x}/${y}.png`;
      const tile = tiles.get(address) ?? Object.assign(new Image(), { referrerPolicy: 'no-referrer', onload, src: address });
      tiles.set(address, tile);
      if (tile.naturalWidth > 0) pen.drawImage(tile, across(x / count), down(y / count), size + 0.5, size + 0.5);
    }
  }
}

/** The largest of 1, 2, 5, 10, 20… that is not above the limit. @param {number} limit */
function roundBelow(limit) {
  const power = 10 ** Math.floor(Math.log10(limit));
  return power * (limit >= 5 * power ? 5 : limit >= 2 * power ? 2 : 1);
}

/** @param {CanvasRenderingContext2D} pen @param {boolean} isLabelling The lines lie under the features, and their labels over them. */
export function drawGraticule(pen, isLabelling) {
  const step = roundBelow(330 * 360 / state.scale);
  /** @param {number} degrees @param {string} signs */
  const name = (degrees, signs) => `${Math.abs(degrees).toFixed(Math.max(0, -Math.floor(Math.log10(step) + 1e-9)))}°${signs[degrees < 0 ? 1 : 0]}`;
  Object.assign(pen, { fillStyle: '#0000001a', textAlign: 'left' });
  for (let index = Math.ceil((-across(0) / state.scale * 360 - 180) / step); across(xOf(index * step)) < state.width; index++) {
    const x = Math.round(across(xOf(index * step)));
    if (!isLabelling) pen.fillRect(x, 0, 1, state.height);
    else if (x > 60) writeWithHalo(pen, name(index * step, 'EW'), x + 4, 14);
  }
  for (let index = Math.floor(latitudeOf(-down(0) / state.scale) / step); index * step > -85 && down(yOf(index * step)) < state.height; index--) {
    const y = Math.round(down(yOf(index * step)));
    if (!isLabelling) pen.fillRect(0, y, state.width, 1);
    else if (y > 16 && y < state.height - 50) writeWithHalo(pen, name(index * step, 'NS'), 5, y - 4);
  }
}

export function showScale() {
  const latitude = latitudeOf(state.y) * Math.PI / 180;
  const metresPerPixel = 40075016.686 * Math.cos(latitude) / Math.sqrt(1 - 0.00669438 * Math.sin(latitude) ** 2) / state.scale;
  const metres = roundBelow(170 * metresPerPixel);
  element('scale-bar').style.width = `${metres / metresPerPixel}px`;
  element('scale-length').textContent = metres >= 1000 ? `${metres / 1000} km` : `${metres} m`;
}

/** Numbers the features of the list, so that a printed map tells where they are. @param {CanvasRenderingContext2D} pen */
export function drawRanks(pen) {
  Object.assign(pen, { font: `bold 10px ${getComputedStyle(pen.canvas).fontFamily}`, textAlign: 'center' });
  for (const [index, { shape, grade }] of [...state.listed.entries()].reverse()) {
    if (!shape) continue;
    const [part] = shape.parts;
    const [from, to] = [2 * Math.floor((part.length - 2) / 4), 2 * Math.ceil((part.length - 2) / 4)];
    const [x, y] = [across((part[from] + part[to]) / 2), down((part[from + 1] + part[to + 1]) / 2)];
    pen.beginPath();
    pen.moveTo(x + 2, y - 2);
    pen.arc(x + 13, y - 13, 8, 0.75 * Math.PI, 2.75 * Math.PI);
    Object.assign(pen, { fillStyle: '#fff', strokeStyle: grades[grade].colour, lineWidth: 1.5 });
    pen.fill();
    pen.stroke();
    pen.fillStyle = '#1d232b';
    pen.fillText(String(index + 1), x + 13, y - 9.5);
  }
}
