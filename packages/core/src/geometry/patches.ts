/** Lays patches on the bodies: cuts the elements along their edges, and gives them their owners. */
import { AXES } from '../case/axes.ts';
import type { Place, Vec3 } from '../case/types.ts';
import { countUp, middleOf } from './shell.ts';
import type { Owned } from './solids.ts';

export interface BodyPatch extends Place {
  body: number;
  /** The owner that its elements get. */
  surface: number;
  /** A point this close to the end of a range lies on it. */
  tolerance: number;
  /** Of an element before patches cut it. */
  isOnPart: (element: number) => boolean;
}

interface Level {
  axis: number;
  level: number;
  tolerance: number;
}

/**
 * Divides a body's elements where they cross a plane. Whether an edge is divided depends on that
 * edge alone, so neighbours stay joined edge to edge.
 */
function cutAt(
  shell: Owned,
  isCut: (owner: number) => boolean,
  { axis, level, tolerance }: Level,
): Owned {
  const { dimension } = shell;
  const points = Array.from(shell.points);
  const elements: number[] = [];
  const owner: number[] = [];
  const crossings = new Map<number, number>();
  const height = (point: number): number => points[3 * point + axis] - level;
  const side = (point: number): number =>
    Math.abs(height(point)) > tolerance ? Math.sign(height(point)) : 0;

  function crossingOf(p: number, q: number): number {
    const key = Math.min(p, q) * 2 ** 26 + Math.max(p, q);
    if (!crossings.has(key)) {
      const share = height(p) / (height(p) - height(q));
      crossings.set(key, points.length / 3);
      for (let a = 0; a < 3; a++) {
        const from = points[3 * p + a];
        points.push(a === axis ? level : from + share * (points[3 * q + a] - from));
      }
    }
    return crossings.get(key)!;
  }

  function add(corners: number[]): void {
    const next = (k: number): number => (k + 1) % dimension;
    const edge = corners.findIndex((p, k) => side(p) * side(corners[next(k)]) < 0);
    if (edge < 0) return void elements.push(...corners);
    const crossing = crossingOf(corners[edge], corners[next(edge)]);
    add(corners.with(next(edge), crossing));
    add(corners.with(edge, crossing));
  }

  shell.owner.forEach((own, element) => {
    const corners = [...shell.elements.subarray(dimension * element, dimension * (element + 1))];
    if (isCut(own)) add(corners);
    else elements.push(...corners);
    while (dimension * owner.length < elements.length) owner.push(own);
  });
  return {
    dimension,
    points: new Float64Array(points),
    elements: new Int32Array(elements),
    owner: new Int32Array(owner),
  };
}

function holds(patch: BodyPatch, point: Vec3): boolean {
  return point.every((x, axis) => {
    const [from, to] = patch[AXES[axis]] ?? [x, x];
    return x >= from - patch.tolerance && x <= to + patch.tolerance;
  });
}

/** Later patches win. Returns the same object if there are none. */
export function layPatches(whole: Owned, patches: BodyPatch[]): Owned {
  if (patches.length === 0) return whole;
  // While they are cut, pieces are owned by the element that they were.
  let shell: Owned = { ...whole, owner: countUp(whole.owner.length) };
  for (const { body, tolerance, ...place } of patches) {
    const isCut = (element: number): boolean => whole.owner[element] === body;
    for (const [axis, name] of AXES.entries()) {
      for (const level of place[name] ?? [])
        shell = cutAt(shell, isCut, { axis, level, tolerance });
    }
  }
  const owner = shell.owner.map((element, piece) => {
    const [body, middle] = [whole.owner[element], middleOf(shell, piece)];
    const isOver = (one: BodyPatch): boolean =>
      one.body === body && holds(one, middle) && one.isOnPart(element);
    return patches.findLast(isOver)?.surface ?? body;
  });
  return { ...shell, owner };
}
