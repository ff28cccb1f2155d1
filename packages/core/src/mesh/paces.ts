/** Local steps on a mesh. A cell's pace is its step over the case's, and all of a base cell has one pace. */
import { Box } from '@rarefy/kernels/layout';
import type { Grid } from './grid.ts';
import type { Mesh } from './types.ts';

/** By so many base cells in turn, an even box tries to grow. */
const STRIDES = [1, 1, 2, 4];
/** More than twice what the halvings of any such box add up to. */
const SPLIT = 2 ** 20;

/** A `Box` in base cells, around a cell. */
export function baseBox({ box, grid: { bits, dimension } }: Mesh, cell: number): number[] {
  const bounds = [0, 0, 0, 1, 1, 1];
  for (let axis = 0, at = cell * Box.Size; axis < dimension; axis++, at++) {
    bounds[Box.Low + axis] = box[at + Box.Low] >> bits;
    bounds[Box.High + axis] = ((box[at + Box.High] - 1) >> bits) + 1;
  }
  return bounds;
}

/** The base cell at the lowest corner of a cell's box. */
export function baseOf({ box, grid: { bits, cells, dimension } }: Mesh, cell: number): number {
  let base = 0;
  for (let axis = dimension - 1; axis >= 0; axis--) {
    base = base * cells[axis] + (box[cell * Box.Size + Box.Low + axis] >> bits);
  }
  return base;
}

export function paceAfter(halvings: number): number {
  return halvings < 0 ? 1 << -halvings : 1 / (1 << halvings);
}

export function paceOf(mesh: Mesh, cell: number, halvings = mesh.grading?.halvings): number {
  return halvings ? paceAfter(halvings[baseOf(mesh, cell)]) : 1;
}

export function cellPaces(mesh: Mesh, halvings?: Int8Array): Float32Array {
  const paces = new Float32Array(mesh.cellCount);
  for (let cell = 0; cell < paces.length; cell++) paces[cell] = paceOf(mesh, cell, halvings);
  return paces;
}

/** Tells whether a box has so many halvings throughout: only then do its Σh and Σh² both fit. */
function evenness({ cells }: Grid, halvings: Int8Array): (box: number[], h: number) => boolean {
  const [row, layer] = [cells[0] + 1, (cells[0] + 1) * (cells[1] + 1)];
  const sums = new Float64Array(layer * (cells[2] + 1));
  const slice = (at: number, dx: number, dy: number): number =>
    sums[at] - sums[at - dx] - sums[at - dy] + sums[at - dx - dy];
  for (let z = 1, base = 0; z <= cells[2]; z++) {
    for (let y = 1; y <= cells[1]; y++) {
      for (let x = 1, at = z * layer + y * row + 1; x <= cells[0]; x++, at++) {
        const h = halvings[base++];
        sums[at] = h * (1 + SPLIT * h) - slice(at, 1, row) + slice(at - layer, 1, row);
      }
    }
  }
  return (box, h) => {
    const nx = box[3] - box[0];
    const ny = box[4] - box[1];
    const nz = box[5] - box[2];
    const at = box[3] + box[4] * row + box[5] * layer;
    const sum = slice(at, nx, ny * row) - slice(at - nz * layer, nx, ny * row);
    return sum === nx * ny * nz * h * (1 + SPLIT * h);
  };
}

/** Each side grows in turn, while the box keeps one pace. */
function grow(box: number[], ends: number[], isEven: (box: number[]) => boolean): void {
  for (const stride of STRIDES) {
    for (let side = 0; side < Box.Size; side++) {
      const before = box[side];
      box[side] =
        side < Box.High ? Math.max(0, before - stride) : Math.min(ends[side], before + stride);
      if (box[side] !== before && !isEven(box)) box[side] = before;
    }
  }
}

/** Table.EvenBoxes */
export function evenBoxes(mesh: Mesh, halvings: Int8Array): Float32Array {
  const { grid, cellCount } = mesh;
  const isEven = evenness(grid, halvings);
  const isAlike = halvings.every((h) => h === halvings[0]);
  const boxes = new Float32Array(cellCount * Box.Size);
  const ends = [0, 0, 0, ...grid.cells];
  let [own, box] = [ends, ends];
  for (let cell = 0; cell < cellCount; cell++) {
    const next = isAlike ? ends : baseBox(mesh, cell);
    // The cells of a base cell follow one another.
    if (next.some((bound, side) => bound !== own[side])) {
      const h = halvings[baseOf(mesh, cell)];
      [own, box] = [next, [...next]];
      grow(box, ends, (grown) => isEven(grown, h));
    }
    for (let side = 0; side < Box.Size; side++) {
      const open = side < Box.High ? -Infinity : Infinity;
      boxes[cell * Box.Size + side] =
        box[side] === ends[side] ? open : box[side] * (1 << grid.bits);
    }
  }
  return boxes;
}
