/** Finds where surfaces cross or touch, themselves or each other. */
import { Bound, Box } from '@rarefy/kernels/layout';
import type { Vec3 } from '../case/types.ts';
import { approach } from './mend.ts';
import { covers, crossing } from './rays.ts';
import { pointAt } from './shell.ts';
import { heightAbove, type Solids } from './solids.ts';

export interface Contact {
  elements: [number, number];
  point: Vec3;
}

function between(from: Vec3, to: Vec3, share: number): Vec3 {
  const along = (a: number): number => from[a] + share * (to[a] - from[a]);
  return [along(0), along(1), along(2)];
}

function segmentMeets(solids: Solids, one: number, other: number, gap: number): Vec3 | undefined {
  const { points, elements } = solids;
  const ends = [elements[2 * one], elements[2 * one + 1]];
  const [from, to] = ends.map((p) => pointAt(points, p));
  const share = crossing(solids, other, from, to);
  const isAcross =
    Math.abs(heightAbove(solids, other, from) - heightAbove(solids, other, to)) > gap;
  if (share < Infinity && isAcross) return between(from, to, share);
  return [from, to].find(
    (_, k) => approach(points, ends[k], elements[2 * other], elements[2 * other + 1])[1] <= gap,
  );
}

/** Whether a triangle lies to one side of another's plane, or wholly in it. */
function staysOffPlane(solids: Solids, one: number, other: number, gap: number): boolean {
  const { points, elements, normal } = solids;
  const origin = 3 * elements[3 * other];
  let lowest = Infinity;
  let highest = -Infinity;
  for (let k = 0; k < 3; k++) {
    const corner = 3 * elements[3 * one + k];
    const height =
      normal[3 * other] * (points[corner] - points[origin]) +
      normal[3 * other + 1] * (points[corner + 1] - points[origin + 1]) +
      normal[3 * other + 2] * (points[corner + 2] - points[origin + 2]);
    if (height < lowest) lowest = height;
    if (height > highest) highest = height;
  }
  return lowest > gap || highest < -gap || highest - lowest <= gap;
}

/** Edges in the other's plane are passed over: where closed surfaces touch, some edge leaves it. */
function triangleMeets(solids: Solids, one: number, other: number, gap: number): Vec3 | undefined {
  if (staysOffPlane(solids, one, other, gap) || staysOffPlane(solids, other, one, gap)) return;
  for (let k = 0; k < 3; k++) {
    const from = pointAt(solids.points, solids.elements[3 * one + k]);
    const to = pointAt(solids.points, solids.elements[3 * one + ((k + 1) % 3)]);
    const start = heightAbove(solids, other, from);
    const end = heightAbove(solids, other, to);
    if (Math.min(start, end) > gap || Math.max(start, end) < -gap) continue;
    if (Math.abs(start - end) <= gap) continue;
    const point = between(from, to, Math.min(1, Math.max(0, start / (start - end))));
    if (covers(solids, other, point, gap / 16)) return point;
  }
  return undefined;
}

/** Whether two elements share no point, and yet their boxes come within the gap. */
function areNearStrangers(solids: Solids, one: number, other: number, gap: number): boolean {
  const { dimension, points, elements } = solids;
  const [first, second, last] = [dimension * one, dimension * other, dimension - 1];
  const [p, q, r] = [elements[first], elements[first + 1], elements[first + last]];
  const [u, v, w] = [elements[second], elements[second + 1], elements[second + last]];
  if (p === u || p === v || p === w || q === u || q === v || q === w) return false;
  if (r === u || r === v || r === w) return false;
  for (let a = 0; a < dimension; a++) {
    const [pa, qa, ra] = [points[3 * p + a], points[3 * q + a], points[3 * r + a]];
    const [ua, va, wa] = [points[3 * u + a], points[3 * v + a], points[3 * w + a]];
    if (Math.min(pa, qa, ra) > Math.max(ua, va, wa) + gap) return false;
    if (Math.min(ua, va, wa) > Math.max(pa, qa, ra) + gap) return false;
  }
  return true;
}

/** Visits the pairs of elements that are not neighbours, and come within the gap of each other. */
export function findContacts(solids: Solids, gap: number, visit: (contact: Contact) => void): void {
  const { bounds, boundBoxes: boxes } = solids;
  const meets = solids.dimension === 2 ? segmentMeets : triangleMeets;
  const first = (node: number): number => bounds[node * Bound.Size + Bound.FirstElement];
  const count = (node: number): number => bounds[node * Bound.Size + Bound.ElementCount];
  const skip = (node: number): number => bounds[node * Bound.Size + Bound.Skip];

  function inLeaves(m: number, n: number): void {
    for (let one = first(m); one < first(m) + count(m); one++) {
      for (let other = m === n ? one + 1 : first(n); other < first(n) + count(n); other++) {
        if (!areNearStrangers(solids, one, other, gap)) continue;
        const point = meets(solids, one, other, gap) ?? meets(solids, other, one, gap);
        if (point) visit({ elements: [one, other], point });
      }
    }
  }

  function across(m: number, n: number): void {
    for (let a = 0; a < 3; a++) {
      const [u, v] = [m * Box.Size + a, n * Box.Size + a];
      if (boxes[u + Box.Low] > boxes[v + Box.High] + gap) return;
      if (boxes[v + Box.Low] > boxes[u + Box.High] + gap) return;
    }
    if (count(m) > 0 && count(n) > 0) return inLeaves(m, n);
    if (skip(m) - m < skip(n) - n) return across(n, m);
    across(m + 1, n);
    across(skip(m + 1), n);
  }

  for (let node = 0; node * Bound.Size < bounds.length; node++) {
    if (count(node) > 0) inLeaves(node, node);
    else across(node + 1, skip(node + 1));
  }
}
