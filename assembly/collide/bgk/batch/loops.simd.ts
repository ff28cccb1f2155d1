/** The loops of `localize.simd.ts`, `sums.simd.ts` and `transform.simd.ts`, over the slots of four cells. */
import { Triangulars } from '../../../base/algebra/triangular.simd';
import { Vectors } from '../../../base/algebra/vector.simd';
import { all, drawn, GROUP, mad, minus, plus, setDrawn } from '../../../base/lanes.simd';
import { square, times, toFloat, VECTOR } from '../../../base/lanes.simd';
import { DIMENSION } from '../../../base/platform';
import { Rows } from '../../../base/rows.simd';
import { Local } from '../../../layout/index';
import { centres, slopes } from '../../../moments/profiles.simd';
import { Power } from '../../../moments/sample';
import { LEAST_THETA } from '../limits';
import { endOf, positions, trim } from './particles.simd';

/** So many bytes of slots are summed before they join the total, which keeps its rounding small. */
const BLOCK = 32 * GROUP;

/** v² for each slot of a block. */
const SQUARES = memory.data(32 * 16, 16);

/** z becomes L z (spread + tail w) + skew w, with w = z² − 3. `tails` has the spread and the tail. */
export function stretch(draws: usize, factor: Triangulars, skew: Vectors, tails: Rows): void {
  for (let at = draws, end = endOf(draws); at < end; at += GROUP) {
    const x = drawn(at, 0);
    const y = drawn(at, 1);
    const z = drawn(at, 2);
    const excess = minus(square(x, y, z), all(3));
    const gain = mad(tails[1], excess, tails[0]);
    const alongY = mad(factor.yx, x, times(factor.yy, y));
    const alongZ = mad(factor.zx, x, mad(factor.zy, y, times(factor.zz, z)));
    setDrawn(
      at,
      mad(skew.x, excess, times(gain, times(factor.xx, x))),
      mad(skew.y, excess, times(gain, alongY)),
      mad(skew.z, excess, times(gain, alongZ)),
    );
  }
}

function fromCentre(position: usize, axis: i32): v128 {
  return axis < DIMENSION ? toFloat(i32x4.sub(drawn(position, axis), centres[axis])) : all(0);
}

function change(field: i32, dx: v128, dy: v128, dz: v128): v128 {
  let sum = times(slopes[field], dx);
  if (DIMENSION > 1) sum = mad(slopes[Local.Size + field], dy, sum);
  if (DIMENSION > 2) sum = mad(slopes[2 * Local.Size + field], dz, sum);
  return sum;
}

/** c becomes δu + √θ c, with δu and θ those at each particle. `theta` is that at the centres. */
export function place(draws: usize, theta: v128): void {
  const least = times(theta, all(LEAST_THETA));
  let position = positions;
  for (let at = draws, end = endOf(draws); at < end; at += GROUP, position += GROUP) {
    const dx = fromCentre(position, 0);
    const dy = fromCentre(position, 1);
    const dz = fromCentre(position, 2);
    const speed = f32x4.sqrt(f32x4.pmax(least, plus(theta, change(Local.Theta, dx, dy, dz))));
    setDrawn(
      at,
      mad(speed, drawn(at, 0), change(Local.Velocity, dx, dy, dz)),
      mad(speed, drawn(at, 1), change(Local.Velocity + 1, dx, dy, dz)),
      mad(speed, drawn(at, 2), change(Local.Velocity + 2, dx, dy, dz)),
    );
  }
}

function addThree(sums: Rows, first: i32, kept: v128, a: v128, b: v128, c: v128): void {
  sums[first] = plus(v128.and(kept, sums[first]), a);
  sums[first + 1] = plus(v128.and(kept, sums[first + 1]), b);
  sums[first + 2] = plus(v128.and(kept, sums[first + 2]), c);
}

/** Σ v, and the diagonals of Σ v v and Σ v v v². Nine sums at a time stay in registers. */
function sumSquares(first: usize, end: usize, kept: v128, sums: Rows): void {
  let sumX = all(0);
  let sumY = all(0);
  let sumZ = all(0);
  let secondX = all(0);
  let secondY = all(0);
  let secondZ = all(0);
  let fourthX = all(0);
  let fourthY = all(0);
  let fourthZ = all(0);
  for (let at = first, to = SQUARES; at < end; at += GROUP, to += VECTOR) {
    const x = drawn(at, 0);
    const y = drawn(at, 1);
    const z = drawn(at, 2);
    sumX = plus(sumX, x);
    sumY = plus(sumY, y);
    sumZ = plus(sumZ, z);
    const xx = times(x, x);
    const yy = times(y, y);
    const zz = times(z, z);
    const vv = plus(plus(xx, yy), zz);
    v128.store(to, vv);
    secondX = plus(secondX, xx);
    secondY = plus(secondY, yy);
    secondZ = plus(secondZ, zz);
    fourthX = mad(vv, xx, fourthX);
    fourthY = mad(vv, yy, fourthY);
    fourthZ = mad(vv, zz, fourthZ);
  }
  addThree(sums, Power.First, kept, sumX, sumY, sumZ);
  addThree(sums, Power.Second, kept, secondX, secondY, secondZ);
  addThree(sums, Power.Fourth, kept, fourthX, fourthY, fourthZ);
}

/** Σ v v², and the other entries of those tensors. */
function sumProducts(first: usize, end: usize, kept: v128, sums: Rows): void {
  let thirdX = all(0);
  let thirdY = all(0);
  let thirdZ = all(0);
  let secondXy = all(0);
  let secondXz = all(0);
  let secondYz = all(0);
  let fourthXy = all(0);
  let fourthXz = all(0);
  let fourthYz = all(0);
  for (let at = first, from = SQUARES; at < end; at += GROUP, from += VECTOR) {
    const x = drawn(at, 0);
    const y = drawn(at, 1);
    const z = drawn(at, 2);
    const vv = v128.load(from);
    thirdX = mad(vv, x, thirdX);
    thirdY = mad(vv, y, thirdY);
    thirdZ = mad(vv, z, thirdZ);
    const xy = times(x, y);
    const xz = times(x, z);
    const yz = times(y, z);
    secondXy = plus(secondXy, xy);
    secondXz = plus(secondXz, xz);
    secondYz = plus(secondYz, yz);
    fourthXy = mad(vv, xy, fourthXy);
    fourthXz = mad(vv, xz, fourthXz);
    fourthYz = mad(vv, yz, fourthYz);
  }
  addThree(sums, Power.Third, kept, thirdX, thirdY, thirdZ);
  addThree(sums, Power.Second + 3, kept, secondXy, secondXz, secondYz);
  addThree(sums, Power.Fourth + 3, kept, fourthXy, fourthXz, fourthYz);
}

/** Sets rows of `Power` sums. */
export function sumPowers(draws: usize, sums: Rows): void {
  trim(draws);
  let kept = all(0);
  for (let first = draws, end = endOf(draws); first < end; first += BLOCK) {
    sumSquares(first, min(first + BLOCK, end), kept, sums);
    sumProducts(first, min(first + BLOCK, end), kept, sums);
    kept = i32x4.splat(-1);
  }
}

/** v becomes matrix (v + bend v²) + offset. */
export function map(draws: usize, matrix: Triangulars, bend: Vectors, offset: Vectors): void {
  for (let at = draws, end = endOf(draws); at < end; at += GROUP) {
    const vv = square(drawn(at, 0), drawn(at, 1), drawn(at, 2));
    const x = mad(bend.x, vv, drawn(at, 0));
    const y = mad(bend.y, vv, drawn(at, 1));
    const z = mad(bend.z, vv, drawn(at, 2));
    setDrawn(
      at,
      mad(matrix.xx, x, offset.x),
      mad(matrix.yx, x, mad(matrix.yy, y, offset.y)),
      mad(matrix.zx, x, mad(matrix.zy, y, mad(matrix.zz, z, offset.z))),
    );
  }
}
