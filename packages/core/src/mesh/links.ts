import { Link } from '@rarefy/kernels/layout';
import { weighLinks } from './gradient.ts';
import type { Grid } from './grid.ts';
import type { Mesh } from './types.ts';

/** How a cell sees a neighbour: directly, or through the domain's face of that number. */
export const DIRECT = 6;

/** Stands for the neighbour where a cell sees its own mirror image. */
export const MIRROR = -1;

/** Calls `join` for all that cells touch. A pair may come in either order, and more than once. */
export type Neighbourhood = (join: (cell: number, other: number, via: number) => void) => void;

interface Adjacency {
  start: Int32Array;
  other: Int32Array;
  via: Uint8Array;
}

function gather(cellCount: number, neighbourhood: Neighbourhood): Adjacency {
  function inBothDirections(add: (cell: number, other: number, via: number) => void): void {
    neighbourhood((cell, other, via) => {
      if (cell === other && via === DIRECT) return;
      add(cell, other, via);
      if (other !== MIRROR) add(other, cell, via === DIRECT ? DIRECT : via ^ 1);
    });
  }

  const start = new Int32Array(cellCount + 1);
  inBothDirections((cell) => start[cell + 1]++);
  for (let cell = 0; cell < cellCount; cell++) start[cell + 1] += start[cell];
  const other = new Int32Array(start[cellCount]);
  const via = new Uint8Array(start[cellCount]);
  const end = start.slice();
  inBothDirections((cell, neighbour, face) => {
    for (let i = start[cell]; i < end[cell]; i++) {
      if (other[i] === neighbour && via[i] === face) return;
    }
    other[end[cell]] = neighbour;
    via[end[cell]++] = face;
  });

  let kept = 0;
  for (let cell = 0; cell < cellCount; cell++) {
    const first = start[cell];
    start[cell] = kept;
    for (let i = first; i < end[cell]; i++, kept++) {
      other[kept] = other[i];
      via[kept] = via[i];
    }
  }
  start[cellCount] = kept;
  return { start, other: other.subarray(0, kept), via };
}

export function createLinks(
  grid: Grid,
  centroid: Float64Array,
  neighbourhood: Neighbourhood,
): Pick<Mesh, 'linkStart' | 'linkCell' | 'links'> {
  const cellCount = centroid.length / 3;
  const { start, other, via } = gather(cellCount, neighbourhood);
  const links = new Float32Array(other.length * Link.Size);
  for (let cell = 0; cell < cellCount; cell++) {
    for (let link = start[cell]; link < start[cell + 1]; link++) {
      const offset = link * Link.Size + Link.Offset;
      const axis = via[link] >> 1;
      const upper = (via[link] & 1) === 1;
      if (other[link] === MIRROR) {
        const plane = upper ? grid.max[axis] : grid.min[axis];
        links[offset + axis] = 2 * (plane - centroid[3 * cell + axis]);
        other[link] = -1 - axis;
        continue;
      }
      for (let a = 0; a < grid.dimension; a++) {
        const period = a === axis ? (grid.max[a] - grid.min[a]) * (upper ? 1 : -1) : 0;
        links[offset + a] = centroid[3 * other[link] + a] + period - centroid[3 * cell + a];
      }
    }
  }
  weighLinks(start, links, grid.cellSize);
  return { linkStart: start, linkCell: other, links };
}
