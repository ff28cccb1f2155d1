import type { Vec3 } from '../case/types.ts';
import { dot } from '../math/vectors.ts';
import { createHierarchy, type Hierarchy } from './hierarchy.ts';
import { between, distance, findNormal, norm, type Shell } from './shell.ts';
import { findTwins } from './topology.ts';

export interface Owned extends Shell {
  /** The body of each element; once patches are laid, its place in `Surface.names`. */
  owner: Int32Array;
  /** Whether all is solid that the surfaces do not enclose. */
  isWalledIn?: boolean;
}

/** The closed surfaces of all bodies, with their elements in the order of the hierarchy. */
export interface Solids extends Owned, Hierarchy {
  /** Three numbers an element: the unit normal, which points into the gas. */
  normal: Float64Array;
  /** See `findTwins`. */
  twins: Int32Array;
}

/** Elements with their unit normals. */
export type Faced = Shell & Pick<Solids, 'normal'>;

export function concatenate(dimension: 2 | 3, shells: Shell[]): Owned {
  const points = new Float64Array(shells.reduce((sum, shell) => sum + shell.points.length, 0));
  const elements = new Int32Array(shells.reduce((sum, shell) => sum + shell.elements.length, 0));
  const owner = new Int32Array(elements.length / dimension);
  let pointCount = 0;
  let end = 0;
  for (const [body, shell] of shells.entries()) {
    points.set(shell.points, 3 * pointCount);
    owner.fill(body, end / dimension, (end + shell.elements.length) / dimension);
    for (let i = 0; i < shell.elements.length; i++)
      elements[end++] = shell.elements[i] + pointCount;
    pointCount += shell.points.length / 3;
  }
  return { dimension, points, elements, owner };
}

/** A triangle is a sliver if its width is under this share of its length. */
const SLIVER = 1e-6;

/** Rounding tilts a sliver's normal along it, which would lift its plane off its far end. */
function trueUp({ points, elements }: Shell, triangle: number, normal: Vec3): void {
  const [p, q, r] = [
    elements[3 * triangle],
    elements[3 * triangle + 1],
    elements[3 * triangle + 2],
  ];
  const [first, second] = [distance(points, p, q), distance(points, p, r)];
  const length = Math.max(first, second);
  if (norm(normal[0], normal[1], normal[2]) >= SLIVER * length * length) return;
  const edge = between(points, p, first > second ? q : r);
  const tilt = dot(normal, edge) / (length * length);
  for (let a = 0; a < 3; a++) normal[a] -= tilt * edge[a];
}

/** Three numbers an element; zeros for one without area. */
export function unitNormals(shell: Shell): Float64Array {
  const count = shell.elements.length / shell.dimension;
  const normal = new Float64Array(3 * count);
  const n: Vec3 = [0, 0, 0];
  for (let element = 0; element < count; element++) {
    findNormal(shell, element, n);
    if (shell.dimension === 3) trueUp(shell, element, n);
    const length = norm(n[0], n[1], n[2]) || 1;
    // Adding zero turns -0 into 0.
    for (let a = 0; a < 3; a++) normal[3 * element + a] = n[a] / length + 0;
  }
  return normal;
}

/** What follows from the way the elements face. */
export function describeFacing(shell: Shell): Pick<Solids, 'normal' | 'twins'> {
  return { normal: unitNormals(shell), twins: findTwins(shell) };
}

export function indexSolids(all: Owned): Solids {
  const { dimension } = all;
  const { hierarchy, order } = createHierarchy(all.points, all.elements, dimension);
  const elements = all.elements.map(
    (_, at) => all.elements[dimension * order[Math.floor(at / dimension)] + (at % dimension)],
  );
  const shell = { dimension, points: all.points, elements };
  const owner = order.map((element) => all.owner[element]);
  return { ...shell, ...hierarchy, ...describeFacing(shell), owner, isWalledIn: all.isWalledIn };
}

/** How far a point is in front of an element's plane. */
export function heightAbove(solids: Faced, element: number, point: Vec3): number {
  const { points, normal } = solids;
  const corner = 3 * solids.elements[solids.dimension * element];
  return (
    normal[3 * element] * (point[0] - points[corner]) +
    normal[3 * element + 1] * (point[1] - points[corner + 1]) +
    normal[3 * element + 2] * (point[2] - points[corner + 2])
  );
}
