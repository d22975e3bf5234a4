// The legend, the list and the details. Users' text only ever goes in as textContent.
import { about, byGrade, element, features, grades, state } from './model.js';

/** @typedef {import('./model.js').Feature} Feature */

/**
 * @template {keyof HTMLElementTagNameMap} Tag
 * @param {Tag} tag @param {string} className @param {...(Node | string)} children
 */
function make(tag, className, ...children) {
  const made = document.createElement(tag);
  made.className = className;
  made.append(...children);
  return made;
}

/** @param {number} count */
const counted = count => count.toLocaleString('en');

/** One NG among thousands never reads as none. @param {number} share */
const shownShare = share => `${share > 0 && share < 0.001 ? '< 0.1' : share < 1 && share > 0.999 ? '> 99.9' : (100 * share).toFixed(1)} %`;

/** A ratio that fails never reads 1.000. @param {number} ratio */
const shownRatio = ratio => (ratio > 1 ? Math.max(ratio, 1.001) : ratio).toFixed(3);

/** @param {Feature} feature */
const governingLabel = ({ cells }) => about.checks.find(check => check.id === cells[about.governing])?.label ?? '';

/** @param {number} grade */
function swatch(grade) {
  const { colour, width, verdict } = grades[grade];
  const dimension = features.find(feature => feature.shape)?.shape?.dimension ?? 1;
  const sample = make('span', `swatch ${['point', 'line', 'area'][dimension]} ${verdict}`);
  sample.style.setProperty('--colour', colour);
  sample.style.setProperty('--weight', `${width}px`);
  return sample;
}

/** @param {() => void} onFilter */
export function showLegend(onFilter) {
  for (const verdict of ['ng', 'ok', 'error']) {
    const members = features.filter(feature => feature.verdict === verdict);
    const box = Object.assign(make('input', ''), { type: 'checkbox', checked: true, id: `show-${verdict}` });
    box.onchange = () => {
      state.shown[box.checked ? 'add' : 'delete'](verdict);
      onFilter();
    };
    const share = make('span', 'share', shownShare(members.length / features.length));
    const group = make('div', 'group', make('label', 'entry', box, make('b', '', about.text[verdict]), share, make('b', 'count', counted(members.length))));
    for (let grade = grades.length - 1; grade >= 0; grade--) {
      if (grades[grade].verdict !== verdict) continue;
      const count = counted(members.filter(feature => feature.grade === grade).length);
      group.append(make('div', 'entry', swatch(grade), make('span', '', grades[grade].label || about.text.unchecked), make('span', 'count', count)));
    }
    group.hidden = verdict === 'error' && members.length === 0;
    element('legend').append(group);
  }
  const unplaced = features.length - byGrade.reduce((sum, members) => sum + members.length, 0);
  element('unplaced').textContent = unplaced > 0 ? `${about.text.unplaced}: ${counted(unplaced)}` : '';
  for (const [id, dimension] of /** @type {const} */ ([['key-zones', 2], ['key-points', 0]]))
    element(id).hidden = !about.backdrop.some(({ shape }) => shape[0] === dimension);
}

const ranked = [...features].sort((a, b) => b.grade - a.grade || b.ratio - a.ratio);

/** The worst of the rows that the filter and the search let through. @param {(feature: Feature) => void} onChoose */
export function showList(onChoose) {
  const sought = /** @type {HTMLInputElement} */ (element('search')).value.trim().normalize('NFKC').toLowerCase();
  const found = ranked.filter(({ verdict, name }) => state.shown.has(verdict) && (sought === '' || name.normalize('NFKC').toLowerCase().includes(sought)));
  state.listed = found.slice(0, 10);
  element('list').replaceChildren(...state.listed.map((feature, index) => {
    const ratio = feature.verdict === 'error' ? about.text.error : shownRatio(feature.ratio);
    const rank = make('span', 'rank', String(index + 1));
    rank.style.setProperty('--colour', grades[feature.grade].colour);
    const button = make('button', 'entry', rank, make('span', 'name', feature.name), make('span', 'why', governingLabel(feature)), make('b', 'count', ratio));
    button.onclick = () => onChoose(feature);
    return button;
  }));
}

export function showDetails() {
  const feature = state.selected;
  element('details').hidden = !feature;
  if (!feature) return;
  const { cells, verdict } = feature;
  element('details-name').textContent = feature.name;
  Object.assign(element('details-verdict'), { textContent: about.text[verdict], className: `badge ${verdict}` });
  element('details-message').textContent = cells[about.message];

  const book = /** @type {HTMLAnchorElement} */ (element('details-book'));
  book.hidden = !cells[about.book];
  book.href = book.hidden ? '' : about.bookFolder + encodeURIComponent(cells[about.book]);

  element('details-checks').replaceChildren(...about.checks.filter(check => cells[check.column]).map(({ id, label, column }) => {
    const ratio = Number(cells[column]);
    const governs = id === cells[about.governing];
    const bar = make('span', ratio > 1 || (governs && verdict === 'ng') ? 'ng' : 'ok');
    bar.style.width = `${Math.min(100, ratio * 50)}%`;
    return make('tr', governs ? 'governs' : '', make('th', '', label), make('td', '', make('span', 'bar', bar)), make('td', 'count', shownRatio(ratio)));
  }));
  element('details-values').replaceChildren(...about.values.filter(column => cells[column]).map(column => about.columns[column]
    ? make('tr', '', make('th', '', about.columns[column]), make('td', '', cells[column]))
    : make('tr', '', Object.assign(make('td', 'remark', cells[column]), { colSpan: 2 }))));
}
