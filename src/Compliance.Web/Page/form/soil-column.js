// The layers to scale, with their N values and the water table.
import { fill, svg } from "../dom.js";
import { on } from "../draft.js";
import { say } from "../language.js";
import { call } from "../server.js";

/** @import { Scope } from "./scope.js" */
/** @typedef {{waterTable?: number, layers: {thickness?: number, n?: number, soil?: string}[]}} Ground In metres. */

const [WIDTH, TOP, LEFT, RIGHT, N_WIDTH, LARGEST_N, LINE] = [132, 24, 36, 76, 46, 50, 12];

let refresh = () => {};

/**
 * @param {Scope} scope
 * @param {number} rowCount
 */
export function soilColumn(scope, rowCount) {
  const height = Math.min(Math.max(rowCount * 29 + 76, 180), 560);
  const figure = svg("svg", { class: "soil-column", width: WIDTH, height, role: "img", "aria-label": say("柱状図", "Soil column") });
  let drawn = "";
  refresh = async () => {
    const ground = { layers: scope.value(["inputs", "ground", "layers"]), water_table: scope.value(["inputs", "ground", "water_table"]) };
    const wanted = JSON.stringify(ground);
    if (wanted === drawn) return;
    drawn = wanted;
    const read = await call("column", { ruleset: scope.reference, ground }).catch(() => ({ layers: [] }));
    if (wanted === drawn) fill(figure, shapes(read, height - TOP - 8));
  };
  refresh();
  return figure;
}

/**
 * @param {Ground} ground
 * @param {number} height
 */
function shapes({ layers, waterTable }, height) {
  // Below a layer without a thickness no depth is known.
  const unknown = layers.findIndex(layer => layer.thickness === undefined);
  const known = unknown < 0 ? layers : layers.slice(0, unknown);
  const total = known.reduce((sum, layer) => sum + (layer.thickness ?? 0), 0);
  if (total === 0) return [];
  const y = (/** @type {number} */ depth) => TOP + (depth / total) * height;
  const parts = [patterns(), label(LEFT - 5, TOP - 10, "m", "end"), label(LEFT - 5, TOP + 4, "0", "end")];
  let [depth, labelled] = [0, TOP];
  known.forEach(({ thickness = 0, n, soil }, index) => {
    const [top, bottom] = [y(depth), y((depth += thickness))];
    const box = { y: top, height: bottom - top };
    parts.push(svg("rect", { ...box, x: LEFT, width: RIGHT - LEFT, class: "layer", fill: soil === "sand" || soil === "clay" ? `url(#${soil})` : "#eef2f6" }));
    if (n !== undefined) parts.push(svg("rect", { ...box, x: RIGHT + 4, width: (Math.min(n, LARGEST_N) / LARGEST_N) * N_WIDTH, class: "n" }));
    if (box.height >= LINE) parts.push(label((LEFT + RIGHT) / 2, (top + bottom) / 2 + 4, String(index + 1), "middle"));
    if (index < known.length - 1 && Math.min(bottom - labelled, y(total) - bottom) < LINE) return;
    parts.push(label(LEFT - 5, (labelled = bottom) + 4, String(Number(depth.toFixed(2))), "end"));
  });
  if (known.some(layer => layer.n !== undefined)) {
    parts.push(label(RIGHT + 4, TOP - 5, "N", "start"), label(RIGHT + 4 + N_WIDTH, TOP - 5, String(LARGEST_N), "middle"));
    parts.push(svg("path", { d: `M${RIGHT + 4} ${TOP}h${N_WIDTH}v${height}`, class: "scale" }));
  }
  if (waterTable !== undefined && waterTable <= total)
    parts.push(svg("path", { d: `M${LEFT} ${y(waterTable)}H${RIGHT}m-7 0l-4 -7h8z`, class: "water" }));
  return parts;
}

/**
 * @param {number} x
 * @param {number} y
 * @param {string} text
 * @param {string} anchor
 */
function label(x, y, text, anchor) {
  return svg("text", { x, y, "text-anchor": anchor }, text);
}

function patterns() {
  const tile = { width: 6, height: 6 };
  return svg("defs", {},
    svg("pattern", { id: "sand", ...tile, patternUnits: "userSpaceOnUse" },
      svg("rect", { ...tile, fill: "#f6ebc8" }), svg("circle", { cx: 3, cy: 3, r: 0.8, fill: "#b39a55" })),
    svg("pattern", { id: "clay", ...tile, patternUnits: "userSpaceOnUse" },
      svg("rect", { ...tile, fill: "#d9e6ee" }), svg("path", { d: "M0 3h4", stroke: "#8aa6b8" })));
}

on("edited", () => refresh());
