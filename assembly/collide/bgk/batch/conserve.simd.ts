/** The shift and the scale that give four cells their momentum and energy back, once some particles are new. */
import { vectorsAt } from '../../../base/algebra/vector.simd';
import { addLanes, all, choose, gapTo, isAbove, lastLanes, minus } from '../../../base/lanes.simd';
import {
  particleAt,
  plus,
  setRow,
  square,
  times,
  VECTOR,
  vectorsFor,
} from '../../../base/lanes.simd';
import { f32s, I32s, newF32s } from '../../../base/platform';
import { newRows } from '../../../base/rows.simd';
import { LANES, VELOCITY } from '../../../layout/index';
import { Plan, plan } from '../plan';
import { rescale } from '../transform.simd';
import { batch, velocities } from './cells.simd';
import { countOf, startOf } from './particles.simd';

/** Σ v and Σ v², as a record for each lane and as rows. */
const records = newF32s(LANES * 4);
const sums = newRows(4);

/** About the cell's first particle, so that a variance is never a small difference of large sums. */
function sumVelocities(start: i32, count: i32): v128 {
  const first = particleAt(VELOCITY, start);
  const toY = gapTo(VELOCITY, 1);
  const toZ = gapTo(VELOCITY, 2);
  const originX = v128.load32_splat(first);
  const originY = v128.load32_splat(first + toY);
  const originZ = v128.load32_splat(first + toZ);
  let present = lastLanes(count);
  let sumX = all(0);
  let sumY = all(0);
  let sumZ = all(0);
  let squares = all(0);
  for (let at = first + vectorsFor(count) * VECTOR; at > first; present = i32x4.splat(-1)) {
    at -= VECTOR;
    const x = v128.and(present, minus(v128.load(at), originX));
    const y = v128.and(present, minus(v128.load(at + toY), originY));
    const z = v128.and(present, minus(v128.load(at + toZ), originZ));
    sumX = plus(sumX, x);
    sumY = plus(sumY, y);
    sumZ = plus(sumZ, z);
    squares = plus(squares, square(x, y, z));
  }
  return addLanes(sumX, sumY, sumZ, squares);
}

/** `energy` is Nθ. */
export function conserve(cells: I32s, energy: v128): void {
  for (let lane = 0; lane < LANES; lane++) {
    setRow(records, 4 * lane, sumVelocities(startOf(lane), countOf(lane)));
  }
  sums.take(records, 4);
  const momenta = vectorsAt(sums, 0);
  const scatter = minus(sums[3], f32x4.div(momenta.square(), batch.count));
  const wanted = f32x4.sqrt(f32x4.div(times(all(3), energy), scatter));
  sums[3] = choose(isAbove(scatter, 0), wanted, all(1));
  velocities.add(momenta, f32x4.neg(f32x4.div(sums[3], batch.count)));
  for (let lane = 0; lane < LANES; lane++) {
    if (lane > 0 && cells[lane] == cells[lane - 1]) return;
    const start = startOf(lane);
    plan[Plan.Pivot] = f32s(VELOCITY)[start];
    plan[Plan.Pivot + 1] = f32s(VELOCITY + 1)[start];
    plan[Plan.Pivot + 2] = f32s(VELOCITY + 2)[start];
    velocities.store(lane, plan, Plan.Offset);
    rescale(start, countOf(lane), sums.lane(3, lane));
  }
}
