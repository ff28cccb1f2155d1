/** The fine grid around the bodies, whose Table.Gaps tells how much room there is at each voxel. */
import { DIMENSION, i32s } from '../base/platform';
import { intSetting } from '../base/settings';
import { Setting, Table } from '../layout/index';

/** Counted from the grid's first, and not always within it. */
export function voxelAlong(axis: i32, position: i32): i32 {
  if (axis >= DIMENSION) return 0;
  return (position >> intSetting(Setting.VoxelBits)) - intSetting(Setting.FirstVoxel + axis);
}

export function voxelCount(axis: i32): i32 {
  return intSetting(Setting.Voxels + axis);
}

export function voxelOf(column: i32, row: i32, layer: i32): i32 {
  return column + (row + layer * voxelCount(1)) * voxelCount(0);
}

export function gapAt(voxel: i32): i32 {
  return (i32s(Table.Gaps)[voxel >> 2] >> (8 * (voxel & 3))) & 255;
}
