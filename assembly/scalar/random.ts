/**
 * Gaussians by Marsaglia and Tsang's ziggurat, the quickest way to draw them one at a time.
 * Table.Draws holds x, y and z of each particle in turn.
 */
import { Table } from '../layout/index';
import { f32s, newF64s } from '../platform';
import { Purpose, Stream } from '../random';

const LAYERS = 128;
/** Where the tail begins, and the area of each layer. */
const TAIL = 3.442619855899;
const AREA = 9.91256303526217e-3;

/** The right edge of each layer, from the base up, and the curve's height there. */
const edges = newF64s(LAYERS + 1);
const heights = newF64s(LAYERS + 1);

function stackLayers(): void {
  edges[1] = TAIL;
  heights[1] = Math.exp(-0.5 * TAIL * TAIL);
  edges[0] = AREA / heights[1];
  for (let layer = 2; layer < LAYERS; layer++) {
    heights[layer] = heights[layer - 1] + AREA / edges[layer - 1];
    edges[layer] = Math.sqrt(-2 * Math.log(heights[layer]));
  }
  edges[LAYERS] = 0;
  heights[LAYERS] = 1;
}

stackLayers();

export const lane = new Stream();

export function startLanes(purpose: Purpose, cell: i32): void {
  lane.start(purpose, cell);
}

function drawTail(): f64 {
  let beyond = 0.0;
  do beyond = -Math.log(lane.uniform()) / TAIL;
  while (-2 * Math.log(lane.uniform()) < beyond * beyond);
  return TAIL + beyond;
}

/** Settles a point that is not wholly under the curve. */
function drawEdge(layer: i32, x: f64): f64 {
  if (layer == 0) return x < 0 ? -drawTail() : drawTail();
  const height = heights[layer] + lane.uniform() * (heights[layer + 1] - heights[layer]);
  return height < Math.exp(-0.5 * x * x) ? x : gaussian();
}

export function gaussian(): f64 {
  const bits = lane.bits();
  const layer = (bits >> 25) & (LAYERS - 1);
  const x = ((bits << 7) | 64) * (1.0 / 2147483648.0) * edges[layer];
  return Math.abs(x) < edges[layer + 1] ? x : drawEdge(layer, x);
}

export function drawNormals(count: i32): void {
  const draws = f32s(Table.Draws);
  for (let at = 0; at < 3 * count; at++) draws[at] = gaussian();
}
