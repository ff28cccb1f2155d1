import { f32s } from '../../base/platform';
import { VELOCITY } from '../../layout/index';

function squaredRange(axis: i32, first: i32, count: i32): f64 {
  const velocity = f32s(VELOCITY + axis);
  let low = velocity[first];
  let high = low;
  for (let at = first + 1; at < first + count; at++) {
    const value = velocity[at];
    low = value < low ? value : low;
    high = value > high ? value : high;
  }
  return (high - low) * (high - low);
}

export function velocitySpread(start: i32, count: i32): f64 {
  return (
    squaredRange(0, start, count) + squaredRange(1, start, count) + squaredRange(2, start, count)
  );
}
