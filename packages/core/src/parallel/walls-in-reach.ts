/** The cells at walls, in other partitions, whose moments a partition's flights may read. */
import { BoundaryKind, Box, Piece, Setting, Source, Table } from '@rarefy/kernels/layout';
import type { Tables } from '../kernel/tables.ts';
import { sourceSize } from '../model/shares.ts';
import type { Setup } from '../model/types.ts';
import type { Assignment } from '../solver/messages.ts';
import { Bins } from './bins.ts';

/** Lattice units that cover the lifts off a source and off a wall, and their rounding. */
const LIFTS = 8;

/** Those within Setting.WallReach of its cells and its sources, in ascending order. */
export function wallsInReach(
  tables: Pick<Tables, 'i32' | 'f64'>,
  { firstCells, wallCells, sources }: Assignment,
  rank: number,
  { settings, dimension, shareCount }: Setup,
): number[] {
  const values = new Map(settings);
  const setting = (name: Setting): number => values.get(name)!;
  const [first, end] = firstCells.subarray(rank);
  const isOwn = (cell: number): boolean => cell >= first && cell < end;
  const bins = new Bins(tables.i32(Table.CellBox), firstCells.at(-1)!, dimension);

  function boxOf(element: number): Int32Array {
    const piece = element - setting(Setting.FaceStart);
    if (piece >= 0) return tables.i32(Table.Pieces).subarray(piece * Piece.Size + Piece.Low);
    const corners = tables.f64(Table.Corners).subarray(3 * dimension * element);
    const box = new Int32Array(Box.Size);
    for (let axis = 0; axis < dimension; axis++) {
      const places = Array.from({ length: dimension }, (_, corner) => {
        const metres = corners[3 * corner + axis] - setting(Setting.Min + axis);
        return Math.max(0, Math.min(bins.extents[axis] - 1, metres / setting(Setting.Unit + axis)));
      });
      box[Box.Low + axis] = Math.min(...places);
      box[Box.High + axis] = Math.max(...places) + 1;
    }
    return box;
  }

  for (let cell = first; cell < end; cell++) bins.markCell(cell, 0);
  // A source belongs to one cell, but its element may lie along several.
  for (let at = 0; at < sources.length; at += sourceSize(shareCount)) {
    if (isOwn(sources[at + Source.Cell])) bins.markBox(boxOf(sources[at + Source.Element]));
  }
  for (let axis = 0; axis < dimension; axis++) {
    const reach = setting(Setting.WallReach) / setting(Setting.Unit + axis) + LIFTS;
    bins.spread(axis, reach, values.get(Setting.FaceKind + 2 * axis) === BoundaryKind.Periodic);
  }
  return wallCells.filter((cell) => !isOwn(cell) && bins.isMarked(cell));
}
