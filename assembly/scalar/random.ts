/** Table.Draws holds x, y and z of each particle in turn. */
import { Table } from '../layout/index';
import { F32s, f32s, i32s } from '../platform';
import { QUANTILE_BITS, quantiles } from '../quantiles';
import { Purpose, Stream } from '../random';

export const lane = new Stream();

export function startLanes(purpose: Purpose, cell: i32): void {
  lane.start(purpose, cell);
}

/** From the top twelve bits: the sign, then the place in the table. */
function signedQuantile(bits: i32): f64 {
  const place = (bits >> (31 - QUANTILE_BITS)) & ((1 << QUANTILE_BITS) - 1);
  return ((bits >> 31) | 1) * quantiles[place];
}

/** Writes at least this many standard Gaussians, in fours, as `../quantiles.ts` describes. */
export function drawQuartets(out: F32s, count: i32): void {
  for (let at = 0; at < count; at += 4) {
    const first = lane.bits();
    const second = lane.bits();
    const a = signedQuantile(first);
    const b = signedQuantile(first << (QUANTILE_BITS + 1));
    const c = signedQuantile(second);
    const d = signedQuantile(second << (QUANTILE_BITS + 1));
    out[at] = a + b + (c + d);
    out[at + 1] = a - b + (c - d);
    out[at + 2] = a + b - (c + d);
    out[at + 3] = a - b - (c - d);
  }
}

export function drawNormals(count: i32): void {
  drawQuartets(f32s(Table.Draws), 3 * count);
}

export function drawNoise(count: i32): void {
  const noise = i32s(Table.Noise);
  for (let slot = 0; slot < count; slot++) noise[slot] = lane.bits();
}
