/**
 * Whether four flights may meet a body. Each one's box is cut down to the grid of voxels. It is clear
 * if nothing is left, or if it fits into the gap that begins at its lowest voxel.
 */
import { all } from '../base/lanes.simd';
import { addressOf, DIMENSION } from '../base/platform';
import { newRows } from '../base/rows.simd';
import { intSetting } from '../base/settings';
import { Setting, Table } from '../layout/index';
import { voxelCount, voxelOf } from './voxels';

/**
 * A row for each axis: the grid's first and last lattice position, and the stride of its voxels. In place
 * of the first stride stands the sum that the grid's first voxel would have.
 */
const grid = newRows(10);
const FIRST = 0;
const LAST = 3;
const STRIDE = 6;
const WITHIN = 9;

function firstVoxel(axis: i32): i32 {
  return intSetting(Setting.FirstVoxel + axis);
}

export function prepareVoxels(): void {
  const bits = intSetting(Setting.VoxelBits);
  for (let axis = 0; axis < DIMENSION; axis++) {
    const first = firstVoxel(axis);
    grid[FIRST + axis] = i32x4.splat(first << bits);
    grid[LAST + axis] = i32x4.splat(((first + voxelCount(axis)) << bits) - 1);
    grid[STRIDE + axis] = i32x4.splat(voxelOf(0, i32(axis == 1), i32(axis == 2)));
  }
  grid[STRIDE] = i32x4.splat(voxelOf(firstVoxel(0), firstVoxel(1), firstVoxel(2)));
  grid[WITHIN] = i32x4.splat((1 << bits) - 1);
}

function lowOf(axis: i32, a: v128, b: v128): v128 {
  return i32x4.max_s(i32x4.min_s(a, b), grid[FIRST + axis]);
}

function highOf(axis: i32, a: v128, b: v128): v128 {
  return i32x4.min_s(i32x4.max_s(a, b), grid[LAST + axis]);
}

function inVoxels(units: v128): v128 {
  return i32x4.shr_u(units, intSetting(Setting.VoxelBits));
}

function gapsAt(voxels: v128): v128 {
  const table = addressOf(Table.Gaps);
  let gaps = v128.load8_lane(table + i32x4.extract_lane(voxels, 0), all(0), 0);
  gaps = v128.load8_lane(table + i32x4.extract_lane(voxels, 1), gaps, 4);
  gaps = v128.load8_lane(table + i32x4.extract_lane(voxels, 2), gaps, 8);
  return v128.load8_lane(table + i32x4.extract_lane(voxels, 3), gaps, 12);
}

function isEveryLane(mask: v128): bool {
  return i32x4.bitmask(mask) == 15;
}

/** Adds those that may to the mask `traced`. The others' flights lie within the domain. */
// prettier-ignore
export function mayMeet(
  traced: v128, x0: v128, x1: v128, y0: v128, y1: v128, z0: v128, z1: v128,
): v128 {
  let x = lowOf(0, x0, x1);
  const highX = highOf(0, x0, x1);
  let decided = v128.or(traced, i32x4.gt_s(x, highX));
  if (isEveryLane(decided)) return traced;
  let y = lowOf(1, y0, y1);
  const highY = highOf(1, y0, y1);
  decided = v128.or(decided, i32x4.gt_s(y, highY));
  if (isEveryLane(decided)) return traced;
  let z = DIMENSION > 2 ? lowOf(2, z0, z1) : all(0);
  const highZ = DIMENSION > 2 ? highOf(2, z0, z1) : all(0);
  if (DIMENSION > 2) decided = v128.or(decided, i32x4.gt_s(z, highZ));
  if (DIMENSION > 2 && isEveryLane(decided)) return traced;

  // A voxel's first position has none of the bits of WITHIN.
  x = v128.andnot(x, grid[WITHIN]);
  y = v128.andnot(y, grid[WITHIN]);
  let widest = i32x4.max_s(i32x4.sub(highX, x), i32x4.sub(highY, y));
  let voxels = i32x4.add(inVoxels(x), i32x4.mul(inVoxels(y), grid[STRIDE + 1]));
  if (DIMENSION > 2) {
    z = v128.andnot(z, grid[WITHIN]);
    widest = i32x4.max_s(widest, i32x4.sub(highZ, z));
    voxels = i32x4.add(voxels, i32x4.mul(inVoxels(z), grid[STRIDE + 2]));
  }
  voxels = v128.andnot(i32x4.sub(voxels, grid[STRIDE]), decided);
  const isClear = i32x4.gt_s(gapsAt(voxels), inVoxels(widest));
  return v128.or(traced, v128.not(v128.or(decided, isClear)));
}
