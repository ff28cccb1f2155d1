/**
 * The table from which Gaussians are drawn.
 *
 * It holds the root mean square of |z| over each of 2048 equally likely intervals, so its variance
 * is exact and its kurtosis 2.997. Four entries with random signs, mixed by a Hadamard matrix, give
 * four uncorrelated Gaussians with a quarter of that error and tails out to 7.5. The table is
 * shuffled, so that a SIMD loop can take four neighbours at once.
 */
import { LANES } from '../layout/index';
import { F32s, newF32s, toInt } from './platform';
import { Stream } from './random';
import { erf } from './special';

export const QUANTILE_BITS = 11;
const COUNT = 1 << QUANTILE_BITS;

/** Halved, which is the Hadamard matrix's factor. The first few are repeated at the end. */
export const quantiles = newF32s(COUNT + LANES);

const shuffling = new Stream();

/** Of |z|. */
function density(z: f64): f64 {
  return Math.sqrt(2 / Math.PI) * Math.exp(-0.5 * z * z);
}

export function fillQuantiles(): void {
  let edge = 0.0;
  for (let interval = 0; interval < COUNT; interval++) {
    const below = edge * density(edge);
    const share = (interval + 1.0) / COUNT;
    for (let step = 1.0; share < 1 && Math.abs(step) > 1e-6; edge += step) {
      step = (share - erf(edge / Math.SQRT2)) / density(edge);
    }
    const above = share < 1 ? edge * density(edge) : 0.0;
    quantiles[interval] = 0.5 * Math.sqrt(1 + (below - above) * COUNT);
  }
  shuffling.startFrom(0, 0, 0, 0);
  for (let last = COUNT - 1; last > 0; last--) {
    const other = toInt(shuffling.uniform() * (last + 1));
    const kept = quantiles[last];
    quantiles[last] = quantiles[other];
    quantiles[other] = kept;
  }
  for (let lane = 0; lane < LANES; lane++) quantiles[COUNT + lane] = quantiles[lane];
}

/** From the top twelve bits: the sign, then the place in the table. */
function signedQuantile(bits: i32): f64 {
  const place = (bits >> (31 - QUANTILE_BITS)) & ((1 << QUANTILE_BITS) - 1);
  return ((bits >> 31) | 1) * quantiles[place];
}

/** Writes at least this many standard Gaussians, in fours. */
export function drawGaussians(stream: Stream, out: F32s, count: i32): void {
  for (let at = 0; at < count; at += 4) {
    const first = stream.bits();
    const second = stream.bits();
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
