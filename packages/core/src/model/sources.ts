/** The parts of open faces through which gas enters. */
import { Node, Source } from '@rarefy/kernels/layout';
import { FACES } from '../case/axes.ts';
import { suppliedState } from '../case/openings.ts';
import type { Case, Vec3 } from '../case/types.ts';
import { joined } from '../math/arrays.ts';
import { type Grid, perAxis } from '../mesh/grid.ts';
import type { Mesh, Surface } from '../mesh/types.ts';

/** The cell at a lattice point; or, if that is solid, the first with gas under the same entry. */
function cellNear(mesh: Mesh, entry: number, point: Vec3, bit: number): number | undefined {
  const { tree, grid, splitStart, splitPairs } = mesh;
  const kind: Node = entry & 3;
  if (kind === Node.Cell) return entry >> 2;
  if (kind === Node.Split) return splitPairs[2 * splitStart[entry >> 2] + 1];
  if (kind === Node.Solid) return undefined;
  const children = 1 << grid.dimension;
  const own = point.reduce((child, x, axis) => child | (((x >> bit) & 1) << axis), 0) % children;
  for (let flips = 0; flips < children; flips++) {
    const cell = cellNear(mesh, tree[(entry >> 2) + (own ^ flips)], point, bit - 1);
    if (cell !== undefined) return cell;
  }
  return undefined;
}

function wholeArea({ axisymmetric, cellSize, min, max }: Grid, face: number, index: Vec3): number {
  const axis = face >> 1;
  const flat = cellSize[(axis + 1) % 3] * cellSize[(axis + 2) % 3];
  if (!axisymmetric) return flat;
  const radius = axis === 0 ? min[1] + (index[1] + 0.5) * cellSize[1] : (face & 1 ? max : min)[1];
  return 2 * Math.PI * radius * flat;
}

function sourceAt(mesh: Mesh, surface: Surface, face: number, element: number): Float64Array[] {
  const { grid } = mesh;
  const point = perAxis((axis) => {
    const position = (surface.centroid[3 * element + axis] - grid.min[axis]) / grid.unit[axis];
    return Math.max(0, Math.min((grid.cells[axis] << grid.bits) - 1, Math.floor(position)));
  });
  const index = perAxis((axis) => point[axis] >> grid.bits);
  const base = (index[2] * grid.cells[1] + index[1]) * grid.cells[0] + index[0];
  const cell = cellNear(mesh, mesh.tree[base], point, grid.bits - 1);
  if (cell === undefined) return [];
  const record = new Float64Array(Source.Size);
  record[Source.Element] = element;
  record[Source.Face] = face;
  record[Source.Cell] = cell;
  record[Source.Area] = wholeArea(grid, face, index);
  record.set(index, Source.Index);
  return [record];
}

/**
 * The `Source` records of a mesh, in the order of their cells. Those of an earlier mesh pass on
 * the velocity that their gas has taken on.
 */
export function sourceRecords(
  { boundaries, initial }: Case,
  surface: Surface,
  mesh: Mesh,
  earlier: Float64Array = new Float64Array(0),
): Float64Array {
  const velocities = new Map<number, ArrayLike<number>>();
  for (let at = 0; at < earlier.length; at += Source.Size) {
    const velocity = earlier.subarray(at + Source.Velocity, at + Source.Velocity + 3);
    velocities.set(earlier[at + Source.Element], velocity);
  }
  const records: Float64Array[] = [];
  for (let element = surface.bodyElementCount; element < surface.elementCount; element++) {
    const face = surface.owner[element] - surface.names.length + FACES.length;
    const boundary = boundaries[FACES[face]];
    const supplied = suppliedState(boundary);
    if (!supplied || surface.area[element] === 0) continue;
    const starting =
      boundary?.type === 'pressure'
        ? perAxis((axis) => (axis === face >> 1 ? initial.velocity[axis] : 0))
        : supplied.velocity;
    for (const record of sourceAt(mesh, surface, face, element)) {
      record.set(velocities.get(element) ?? starting, Source.Velocity);
      records.push(record);
    }
  }
  return joined(records.sort((a, b) => a[Source.Cell] - b[Source.Cell]));
}
