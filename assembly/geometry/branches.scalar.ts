import { Vector } from '../base/algebra/vector';
import { AXISYMMETRIC, DIMENSION, f32s, newF64s, newI32s } from '../base/platform';
import { Fork, LANES, SHORTEST_SPAN, Table } from '../layout/index';

const starts = newF64s(3);
const overSpans = newF64s(3);
/** The slack, and what is left, as shares of the span. */
const shares = newF64s(2);
/** Words from a fork to the sides by which the segment enters, and then to those by which it leaves. */
const sides = newI32s(6);

function aimAxis(axis: i32, start: f64, span: f64): void {
  starts[axis] = start;
  overSpans[axis] = 1 / (Math.abs(span) > SHORTEST_SPAN ? span : SHORTEST_SPAN);
  const falls = overSpans[axis] < 0;
  sides[axis] = LANES * axis + (falls ? Fork.High : Fork.Low);
  sides[3 + axis] = LANES * axis + (falls ? Fork.Low : Fork.High);
}

export function aimAtBranches(start: Vector, span: Vector, slack: f64): void {
  aimAxis(0, start.x, span.x);
  aimAxis(1, start.y, span.y);
  if (DIMENSION > 2) aimAxis(2, start.z, span.z);
  shares[0] = slack * Math.abs(overSpans[1]);
  shares[1] = 1;
}

export function shortenAim(share: f64): void {
  shares[1] = share;
}

export function enteredBranches(at: i32): i32 {
  const forks = f32s(Table.Forks);
  let entered = 0;
  for (let lane = 0; lane < LANES; lane++) {
    let enters = 0.0;
    let leaves = shares[1];
    for (let axis = 0; axis < DIMENSION && enters <= leaves; axis++) {
      const slack = AXISYMMETRIC && axis == 1 ? shares[0] : 0.0;
      const first = (forks[at + sides[axis] + lane] - starts[axis]) * overSpans[axis] - slack;
      const last = (forks[at + sides[3 + axis] + lane] - starts[axis]) * overSpans[axis] + slack;
      if (first > enters) enters = first;
      if (last < leaves) leaves = last;
    }
    if (enters <= leaves) entered |= 1 << lane;
  }
  return entered;
}
