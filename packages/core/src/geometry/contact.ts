/** Finds where surfaces cross or touch, themselves or each other. */
import type { Vec3 } from '../case/types.ts';
import { forEachNearPair } from './near-pairs.ts';
import { approach } from './repair/mend.ts';
import { covers, crossing } from './rays.ts';
import { areaOf, pointAt } from './shell.ts';
import { type Faced, heightAbove, type Owned } from './solids.ts';
import { groupPoints } from './topology.ts';

export interface Contact {
  elements: [number, number];
  point: Vec3;
}

function between(from: Vec3, to: Vec3, share: number): Vec3 {
  const along = (a: number): number => from[a] + share * (to[a] - from[a]);
  return [along(0), along(1), along(2)];
}

function segmentMeets(solids: Faced, one: number, other: number, gap: number): Vec3 | undefined {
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
function staysOffPlane(solids: Faced, one: number, other: number, gap: number): boolean {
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
function triangleMeets(solids: Faced, one: number, other: number, gap: number): Vec3 | undefined {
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

function areNeighbours({ dimension, elements }: Faced, one: number, other: number): boolean {
  const [first, second, last] = [dimension * one, dimension * other, dimension - 1];
  const [p, q, r] = [elements[first], elements[first + 1], elements[first + last]];
  const [u, v, w] = [elements[second], elements[second + 1], elements[second + last]];
  return (
    p === u || p === v || p === w || q === u || q === v || q === w || r === u || r === v || r === w
  );
}

/** How wide the film of gas is between two elements that lie on one another; else 0. */
function filmBetween(solids: Faced, pair: number[], reach: number, hasSheet: boolean): number {
  const { dimension, points, elements, normal } = solids;
  let cosine = 0;
  for (let a = 0; a < 3; a++) cosine += normal[3 * pair[0] + a] * normal[3 * pair[1] + a];
  if ((hasSheet ? Math.abs(cosine) : -cosine) < 0.999) return 0;
  const [large, small] = areaOf(solids, pair[0]) < areaOf(solids, pair[1]) ? pair.reverse() : pair;
  const heights = Array.from(elements.subarray(dimension * small, dimension * (small + 1)), (p) =>
    heightAbove(solids, large, pointAt(points, p)),
  );
  const furthest = Math.max(...heights.map(Math.abs));
  return furthest > reach ? 0 : hasSheet ? furthest : Math.max(0, ...heights);
}

export interface Survey {
  /** Elements that are not neighbours, and come within the gap. In 3D one pair for two owners. */
  contacts: Contact[];
  /** The widest gap within reach between parts that lie on one another. */
  film: number;
}

export function surveyContacts(
  solids: Faced & Owned,
  gap: number,
  reach = 0,
  isSheet: (element: number) => boolean = () => false,
): Survey {
  const { dimension, elements, owner } = solids;
  const meets = dimension === 2 ? segmentMeets : triangleMeets;
  const parts = groupPoints(solids);
  const met = new Set<number>();
  const survey: Survey = { contacts: [], film: 0 };
  forEachNearPair(solids, Math.max(2 * gap, reach), (one, other) => {
    if (areNeighbours(solids, one, other)) return;
    if (parts.find(elements[dimension * one]) !== parts.find(elements[dimension * other])) {
      const film = filmBetween(solids, [one, other], reach, isSheet(one) || isSheet(other));
      survey.film = Math.max(survey.film, film);
    }
    const owners = owner[one] * 2 ** 26 + owner[other];
    if (met.has(owners)) return;
    const point = meets(solids, one, other, gap) ?? meets(solids, other, one, gap);
    if (point) survey.contacts.push({ elements: [one, other], point });
    if (point && dimension === 3) met.add(owners);
  });
  return survey;
}
