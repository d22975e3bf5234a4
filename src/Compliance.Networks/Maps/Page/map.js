// Ties the pointer, the keys and the controls to the map.
import { boxAround, element, featureAt, features, state } from './model.js';
import { canvas, paint } from './painter.js';
import { showDetails, showLegend, showList } from './panels.js';

const holder = /** @type {HTMLElement} */ (canvas.parentElement);
const closest = 2 ** 30;
let isUntouched = true;

/** @param {import('./model.js').Box} box @param {number} largestScale */
function frame(box, largestScale) {
  if (box.left > box.right) return;
  state.x = (box.left + box.right) / 2;
  state.y = (box.top + box.bottom) / 2;
  state.scale = Math.max(256, Math.min(largestScale, 0.84 * state.width / (box.right - box.left), 0.84 * state.height / (box.bottom - box.top)));
}

function frameAll() {
  isUntouched = true;
  frame(boxAround(features), 2 ** 26);
  paint();
}

/** Moves by pixels, then zooms about a pixel. @param {number} dx @param {number} dy */
function move(dx, dy, factor = 1, aboutX = state.width / 2, aboutY = state.height / 2) {
  const scale = Math.max(256, Math.min(closest, state.scale * factor));
  const shift = 1 / state.scale - 1 / scale;
  state.x = Math.max(0, Math.min(1, state.x - dx / state.scale + (aboutX - state.width / 2) * shift));
  state.y = Math.max(0, Math.min(1, state.y - dy / state.scale + (aboutY - state.height / 2) * shift));
  state.scale = scale;
  isUntouched = false;
  paint(true);
}

/** @param {import('./model.js').Feature | null} feature */
function select(feature) {
  state.selected = feature;
  showDetails();
  paint(true);
}

/** @param {import('./model.js').Feature} feature */
function goTo(feature) {
  isUntouched = false;
  frame(boxAround([feature]), Math.max(state.scale, 2 ** 25));
  select(feature);
}

function resize() {
  const { clientWidth: width, clientHeight: height } = holder;
  Object.assign(state, { width, height });
  Object.assign(canvas.style, { width: `${width}px`, height: `${height}px` });
  if (isUntouched) frameAll();
  else paint();
}

/** @type {Map<number, {x: number, y: number}>} */
const pointers = new Map();
let travelled = 0;

canvas.onpointerdown = event => {
  canvas.setPointerCapture(event.pointerId);
  travelled = pointers.size > 0 ? Infinity : 0;
  pointers.set(event.pointerId, { x: event.offsetX, y: event.offsetY });
};
canvas.onpointermove = ({ pointerId, offsetX: x, offsetY: y }) => {
  const last = pointers.get(pointerId);
  if (!last) return;
  const other = [...pointers.values()].find(pointer => pointer !== last);
  pointers.set(pointerId, { x, y });
  travelled += Math.hypot(x - last.x, y - last.y);
  if (other) move(0, 0, Math.hypot(x - other.x, y - other.y) / Math.hypot(last.x - other.x, last.y - other.y) || 1, other.x, other.y);
  else move(x - last.x, y - last.y);
};
canvas.onpointerup = event => {
  if (pointers.delete(event.pointerId) && travelled < 5) select(featureAt(event.offsetX, event.offsetY));
};
canvas.onpointercancel = event => pointers.delete(event.pointerId);
canvas.ondblclick = event => move(0, 0, 2, event.offsetX, event.offsetY);
canvas.addEventListener('wheel', event => {
  event.preventDefault();
  move(0, 0, 2 ** (-event.deltaY / (event.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? 240 : 7)), event.offsetX, event.offsetY);
}, { passive: false });

/** @type {Record<string, [number, number, number?]>} */
const keys = { ArrowLeft: [80, 0], ArrowRight: [-80, 0], ArrowUp: [0, 80], ArrowDown: [0, -80], '+': [0, 0, 2], '=': [0, 0, 2], '-': [0, 0, 0.5] };
canvas.onkeydown = ({ key, ctrlKey, metaKey }) => {
  if (key in keys && !ctrlKey && !metaKey) move(...keys[key]);
};
document.onkeydown = ({ key }) => {
  if (key === 'Escape') select(null);
};

element('zoom-in').onclick = () => move(0, 0, 2);
element('zoom-out').onclick = () => move(0, 0, 0.5);
element('zoom-all').onclick = frameAll;
element('details-close').onclick = () => select(null);
element('search').oninput = () => {
  showList(goTo);
  paint(true);
};
element('tiles').onchange = event => {
  state.showsTiles = /** @type {HTMLInputElement} */ (event.target).checked;
  element('credit').hidden = !state.showsTiles;
  paint();
};

showLegend(() => {
  showList(goTo);
  if (state.selected && !state.shown.has(state.selected.verdict)) select(null);
  paint();
});
showList(goTo);
new ResizeObserver(resize).observe(holder);
matchMedia('print').onchange = resize;
