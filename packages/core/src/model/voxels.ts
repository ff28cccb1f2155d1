/** A fine grid around the bodies, from which the kernels tell that a flight is clear of them. */
import { Box, Setting, Table } from '@rarefy/kernels/layout';
import type { Vec3 } from '../case/types.ts';
import { perAxis } from '../mesh/grid.ts';
import { settingsFrom } from './settings.ts';
import { beyond, type Bodies, type Boxes, forEachTouch, STRAY } from './touches.ts';
import type { Payload } from './types.ts';

/** Voxels for each base cell, up to a number that stays in the cache. A larger mesh has the fewest. */
const MOST_A_CELL = 128;
const FEWEST_A_CELL = 8;
const CACHED = 1 << 19;

const WIDEST_GAP = 255;

function countOf(counts: Vec3): number {
  return counts[0] * counts[1] * counts[2];
}

/** The finest that are allowed, over the part of the domain that the bodies span. */
function chooseVoxels(bodies: Bodies): Boxes {
  const baseCells = countOf(bodies.grid.cells);
  const most = Math.max(FEWEST_A_CELL * baseCells, Math.min(MOST_A_CELL * baseCells, CACHED));
  const box = bodies.surface.boundBoxes;
  for (let bits = 0; ; bits++) {
    const first = perAxis((axis) => beyond(bodies, axis, box[Box.Low + axis], -STRAY) >> bits);
    const counts = perAxis(
      (axis) => (beyond(bodies, axis, box[Box.High + axis], STRAY) >> bits) + 1 - first[axis],
    );
    if (countOf(counts) <= most) return { bits, first, counts };
  }
}

/**
 * A cube is one wider than the narrowest of those that begin at its other first corners. The end of a
 * row counts as a neighbour of the next one's start, which can only understate a gap.
 */
function widen(gaps: Uint8Array, [columns, rows]: Vec3): void {
  const layer = columns * rows;
  const at = (voxel: number): number => (voxel < gaps.length ? gaps[voxel] : WIDEST_GAP);
  let next = WIDEST_GAP;
  for (let voxel = gaps.length - 1; voxel >= 0; voxel--) {
    const others = Math.min(at(voxel + columns), at(voxel + layer), at(voxel + layer + columns));
    gaps[voxel] = Math.min(gaps[voxel], 1 + Math.min(others, next));
    next = Math.min(others, gaps[voxel]);
  }
}

export function voxelPayload(bodies: Bodies): Payload {
  const voxels = chooseVoxels(bodies);
  const { bits, first, counts } = voxels;
  const words = new Int32Array(Math.ceil(countOf(counts) / 4));
  const gaps = new Uint8Array(words.buffer, 0, countOf(counts)).fill(WIDEST_GAP);
  forEachTouch(bodies, voxels, STRAY, (_, voxel) => (gaps[voxel] = 0));
  widen(gaps, counts);
  return {
    settings: [
      [Setting.VoxelBits, bits],
      ...settingsFrom(Setting.FirstVoxel, first),
      ...settingsFrom(Setting.Voxels, counts),
    ],
    tables: [[Table.Gaps, words]],
  };
}
