/**
 * Whether four flights may meet a body. Each one's box is cut down to the grid of voxels. It is clear
 * if nothing is left, or if the gap of its middle voxel reaches beyond it on every side.
 */
import { all } from '../base/lanes.simd';
import { addressOf, DIMENSION } from '../base/platform';
import { newRows } from '../base/rows.simd';
import { intSetting } from '../base/settings';
import { Setting, Table } from '../layout/index';
import { voxelCount, voxelOf } from './voxels';

/** A row for each axis: the grid's first and last lattice position, and the stride of its voxels. */
const grid = newRows(9);
const FIRST = 0;
const LAST = 3;
const STRIDE = 6;

export function prepareVoxels(): void {
  const bits = intSetting(Setting.VoxelBits);
  for (let axis = 0; axis < DIMENSION; axis++) {
    const first = intSetting(Setting.FirstVoxel + axis);
    grid[FIRST + axis] = i32x4.splat(first << bits);
    grid[LAST + axis] = i32x4.splat(((first + voxelCount(axis)) << bits) - 1);
    grid[STRIDE + axis] = i32x4.splat(voxelOf(0, i32(axis == 1), i32(axis == 2)));
  }
}

function lowOf(axis: i32, a: v128, b: v128): v128 {
  return i32x4.max_s(i32x4.min_s(a, b), grid[FIRST + axis]);
}

function highOf(axis: i32, a: v128, b: v128): v128 {
  return i32x4.min_s(i32x4.max_s(a, b), grid[LAST + axis]);
}

function voxelsAlong(axis: i32, position: v128): v128 {
  return i32x4.shr_u(i32x4.sub(position, grid[FIRST + axis]), intSetting(Setting.VoxelBits));
}

function gapsAt(voxels: v128): v128 {
  const table = addressOf(Table.Gaps);
  let gaps = v128.load8_lane(table + i32x4.extract_lane(voxels, 0), all(0), 0);
  gaps = v128.load8_lane(table + i32x4.extract_lane(voxels, 1), gaps, 4);
  gaps = v128.load8_lane(table + i32x4.extract_lane(voxels, 2), gaps, 8);
  return v128.load8_lane(table + i32x4.extract_lane(voxels, 3), gaps, 12);
}

function middleOf(low: v128, width: v128): v128 {
  return i32x4.add(low, i32x4.shr_u(width, 1));
}

/** Adds those that may to the mask `traced`. The others' flights lie within the domain. */
// prettier-ignore
export function mayMeet(
  traced: v128, x0: v128, x1: v128, y0: v128, y1: v128, z0: v128, z1: v128,
): v128 {
  let x = lowOf(0, x0, x1);
  let y = lowOf(1, y0, y1);
  let z = DIMENSION > 2 ? lowOf(2, z0, z1) : all(0);
  const highX = highOf(0, x0, x1);
  const highY = highOf(1, y0, y1);
  const highZ = DIMENSION > 2 ? highOf(2, z0, z1) : all(0);
  let decided = v128.or(traced, v128.or(i32x4.gt_s(x, highX), i32x4.gt_s(y, highY)));
  if (DIMENSION > 2) decided = v128.or(decided, i32x4.gt_s(z, highZ));
  if (i32x4.bitmask(decided) == 15) return traced;

  x = voxelsAlong(0, x);
  y = voxelsAlong(1, y);
  const width = i32x4.sub(voxelsAlong(0, highX), x);
  const height = i32x4.sub(voxelsAlong(1, highY), y);
  let widest = i32x4.max_s(width, height);
  let voxels = i32x4.add(middleOf(x, width), i32x4.mul(middleOf(y, height), grid[STRIDE + 1]));
  if (DIMENSION > 2) {
    z = voxelsAlong(2, z);
    const depth = i32x4.sub(voxelsAlong(2, highZ), z);
    widest = i32x4.max_s(widest, depth);
    voxels = i32x4.add(voxels, i32x4.mul(middleOf(z, depth), grid[STRIDE + 2]));
  }
  const reach = i32x4.sub(widest, i32x4.shr_u(widest, 1));
  const isClear = i32x4.gt_s(gapsAt(v128.andnot(voxels, decided)), reach);
  return v128.or(traced, v128.not(v128.or(decided, isClear)));
}
