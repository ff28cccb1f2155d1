/** `near.simd.ts`, which explains it, for one flight. */
import { DIMENSION } from '../base/platform';
import { gapAt, voxelAlong, voxelCount, voxelOf } from './voxels';

function lowOf(axis: i32, a: i32, b: i32): i32 {
  const low = voxelAlong(axis, a < b ? a : b);
  return low > 0 ? low : 0;
}

function highOf(axis: i32, a: i32, b: i32): i32 {
  const high = voxelAlong(axis, a < b ? b : a);
  return high < voxelCount(axis) ? high : voxelCount(axis) - 1;
}

export function mayMeet(x0: i32, x1: i32, y0: i32, y1: i32, z0: i32, z1: i32): bool {
  const x = lowOf(0, x0, x1);
  const width = highOf(0, x0, x1) - x;
  if (width < 0) return false;
  const y = lowOf(1, y0, y1);
  const height = highOf(1, y0, y1) - y;
  const z = DIMENSION > 2 ? lowOf(2, z0, z1) : 0;
  const depth = DIMENSION > 2 ? highOf(2, z0, z1) - z : 0;
  if ((height | depth) < 0) return false;
  const gap = gapAt(voxelOf(x, y, z));
  return width >= gap || height >= gap || depth >= gap;
}
