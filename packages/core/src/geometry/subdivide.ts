import type { Vec3 } from '../case/types.ts';
import { type Extent, norm } from './shell.ts';
import type { Owned } from './solids.ts';

/** Elements that subdivision may add; it coarsens until they suffice. */
const MOST_ADDED = 500_000;

/**
 * Halves edges until they fit `longest` (a length along each axis), or are far outside the domain.
 * Whether an edge is halved depends on that edge alone, so neighbours stay joined edge to edge.
 * Returns the same object if no edge is too long.
 */
export function subdivide(shell: Owned, longest: Vec3, domain: Extent): Owned {
  const { dimension } = shell;
  const points = Array.from(shell.points);
  const elements: number[] = [];
  const owner: number[] = [];
  const middles = new Map<number, number>();
  const limit = shell.elements.length + dimension * MOST_ADDED;
  const span: Vec3 = [0, 0, 0];

  /** The edge's length in units of `longest` if it is to be halved, or else 0. */
  function excess(p: number, q: number): number {
    let outside = 0;
    for (let a = 0; a < dimension; a++) {
      const middle = (points[3 * p + a] + points[3 * q + a]) / 2;
      const beyond = Math.max(domain.low[a] - middle, middle - domain.high[a]);
      outside = Math.max(outside, beyond / longest[a]);
      span[a] = (points[3 * p + a] - points[3 * q + a]) / longest[a];
    }
    const length = norm(span[0], span[1], span[2]);
    return length > 1.000001 && length > outside ? length : 0;
  }

  function middleOf(p: number, q: number): number {
    const key = Math.min(p, q) * 2 ** 26 + Math.max(p, q);
    let middle = middles.get(key);
    if (middle === undefined) {
      middle = points.length / 3;
      middles.set(key, middle);
      for (let a = 0; a < 3; a++) points.push((points[3 * p + a] + points[3 * q + a]) / 2);
    }
    return middle;
  }

  function addSegment(p: number, q: number): void {
    if (excess(p, q) === 0 || elements.length > limit) return void elements.push(p, q);
    const middle = middleOf(p, q);
    addSegment(p, middle);
    addSegment(middle, q);
  }

  function halve(p: number, q: number, opposite: number): void {
    const middle = middleOf(p, q);
    addTriangle(p, middle, opposite);
    addTriangle(middle, q, opposite);
  }

  function addTriangle(p: number, q: number, r: number): void {
    const [pq, qr, rp] = [excess(p, q), excess(q, r), excess(r, p)];
    const most = Math.max(pq, qr, rp);
    if (most === 0 || elements.length > limit) elements.push(p, q, r);
    else if (pq === most) halve(p, q, r);
    else if (qr === most) halve(q, r, p);
    else halve(r, p, q);
  }

  for (let at = 0; at < shell.elements.length; at += dimension) {
    if (dimension === 2) addSegment(shell.elements[at], shell.elements[at + 1]);
    else addTriangle(shell.elements[at], shell.elements[at + 1], shell.elements[at + 2]);
    while (dimension * owner.length < elements.length) owner.push(shell.owner[at / dimension]);
  }
  if (elements.length > limit) {
    return subdivide(shell, [2 * longest[0], 2 * longest[1], 2 * longest[2]], domain);
  }
  if (middles.size === 0) return shell;
  return {
    dimension,
    points: new Float64Array(points),
    elements: new Int32Array(elements),
    owner: new Int32Array(owner),
  };
}
