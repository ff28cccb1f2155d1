/** Where closed surfaces cross: the points on their edges, and the cuts through their triangles. */
import type { Vec3 } from '../../case/types.ts';
import { appendTo } from '../../math/arrays.ts';
import { cross, dot } from '../../math/vectors.ts';
import { Fault } from '../fault.ts';
import { forEachNearPair } from '../near-pairs.ts';
import { between, findNormal, norm, pointAt, type Shell } from '../shell.ts';
import { findTwins, jointEnd } from '../topology.ts';
import type { ExactPoints } from './exact.ts';

/** Beyond this many, the tables would outgrow the memory of a browser. */
const MOST_CROSSINGS = 4_000_000;

/** The segment in which two triangles cross, and the points at which further ones cross that. */
export interface Cut {
  from: number;
  to: number;
  stops: number[];
}

export interface Crossings {
  /** The points within the edge that starts at a joint, or within the segment that does; in no order. */
  onEdge: (joint: number) => number[];
  /** For each triangle that is cut, the cut that each other one makes in it. */
  cuts: Map<number, Map<number, Cut>>;
}

/** Whether the line between two points that are no crossings passes through an element. */
export function pierces(
  { dimension, elements }: Shell,
  points: ExactPoints,
  p: number,
  q: number,
  element: number,
): boolean {
  if (points.side(element, p) === points.side(element, q)) return false;
  const at = dimension * element;
  const [u, v, w] = [elements[at], elements[at + 1], elements[at + dimension - 1]];
  if (dimension === 2) return points.turn(p, q, u, 2) !== points.turn(p, q, v, 2);
  const twist = points.twist(p, q, u, v);
  return twist === points.twist(p, q, v, w) && twist === points.twist(p, q, w, u);
}

function cornerOf({ dimension, elements }: Shell, element: number, point: number): boolean {
  const at = dimension * element;
  return (
    elements[at] === point || elements[at + 1] === point || elements[at + dimension - 1] === point
  );
}

/** Whether doubles show that the other element keeps to one side of this one, but for shared points. */
function isAbove(shell: Shell, points: ExactPoints, element: number, other: number): boolean {
  let side = 0;
  for (let at = shell.dimension * other; at < shell.dimension * (other + 1); at++) {
    if (cornerOf(shell, element, shell.elements[at])) continue;
    const own = points.roughSide(element, shell.elements[at]);
    if (own === 0 || own === -side) return false;
    side = own;
  }
  return true;
}

const normal: Vec3 = [0, 0, 0];

/** The same beyond one of a triangle's edges. This spares neighbours in a plane the exact tests. */
function isBeside(shell: Shell, error: number, element: number, other: number): boolean {
  const { points, elements } = shell;
  findNormal(shell, element, normal);
  const doubt = 32 * error * norm(...normal);
  for (let k = 0; k < 3; k++) {
    const [p, q] = [elements[3 * element + k], jointEnd(shell, 3 * element + k)];
    const edge = between(points, p, q);
    const inward = cross(normal, edge);
    const isClear = (point: number, sign: number): boolean => {
      if (point === p || point === q) return true;
      const way = between(points, p, point);
      return sign * dot(inward, way) > doubt * (norm(...edge) + norm(...way) + error);
    };
    if (!isClear(elements[3 * other], -1) || !isClear(elements[3 * other + 1], -1)) continue;
    if (isClear(elements[3 * other + 2], -1) && isClear(elements[3 * element + ((k + 2) % 3)], 1)) {
      return true;
    }
  }
  return false;
}

/** Three triangles that cut one another may share a point, which then lies on all three cuts. */
function findStops(points: ExactPoints, cuts: Crossings['cuts']): void {
  for (const [first, ofFirst] of cuts) {
    for (const [second, cut] of ofFirst) {
      if (second < first) continue;
      const ofSecond = cuts.get(second)!;
      for (const third of (ofFirst.size < ofSecond.size ? ofFirst : ofSecond).keys()) {
        const [one, other] = [ofFirst.get(third), ofSecond.get(third)];
        if (third < second || !one || !other) continue;
        const ends = new Set([cut, one, other].flatMap(({ from, to }) => [from, to]));
        const spans = ({ from, to }: Cut, element: number): boolean =>
          points.side(element, from) * points.side(element, to) < 0;
        if (ends.size < 6 || !spans(cut, third) || !spans(one, second)) continue;
        const stop = points.addCrossing(cut.from, cut.to, third);
        for (const { stops } of [cut, one, other]) stops.push(stop);
        checkCount(points, stop);
      }
    }
  }
}

function checkCount(points: ExactPoints, latest: number): void {
  if (points.crossings <= MOST_CROSSINGS) return;
  throw new Fault(
    `surfaces cross in more than ${MOST_CROSSINGS / 1e6} million points, as at @; export a coarser surface, or leave out inner parts`,
    pointAt(points.rounded, latest),
  );
}

/** @param shell With the points as `points` has rounded them. */
export function findCrossings(shell: Shell, points: ExactPoints): Crossings {
  const { dimension, elements } = shell;
  const twins = findTwins(shell);
  const edgeOf = (joint: number): number =>
    dimension === 2 ? joint : Math.min(joint, twins[joint]);
  const onEdges = new Map<number, number[]>();
  const known = new Map<number, number>();
  const cuts: Crossings['cuts'] = new Map();

  function crossSegments(one: number, other: number): void {
    const [p, q] = [elements[2 * one], elements[2 * one + 1]];
    if (!pierces(shell, points, p, q, other)) return;
    const point = points.addCrossing(p, q, other);
    for (const segment of [one, other]) appendTo(onEdges, 2 * segment, point);
    checkCount(points, point);
  }

  /** Adds the points at which one triangle's edges pass through another. */
  function addPiercings(ends: number[], element: number, other: number): void {
    for (let k = 0; k < 3; k++) {
      const edge = edgeOf(3 * element + k);
      const [p, q] = [elements[edge], jointEnd(shell, edge)];
      if (cornerOf(shell, other, p) || cornerOf(shell, other, q)) continue;
      if (!pierces(shell, points, p, q, other)) continue;
      const key = edge * elements.length + other;
      if (!known.has(key)) {
        known.set(key, points.addCrossing(p, q, other));
        appendTo(onEdges, edge, known.get(key)!);
        checkCount(points, known.get(key)!);
      }
      ends.push(known.get(key)!);
    }
  }

  function crossTriangles(one: number, other: number, shared: number): void {
    if (isBeside(shell, points.error, one, other) || isBeside(shell, points.error, other, one))
      return;
    const ends: number[] = [];
    addPiercings(ends, one, other);
    addPiercings(ends, other, one);
    if (ends.length === 0) return;
    const cut = { from: ends[0], to: ends.at(1) ?? shared, stops: [] };
    cuts.set(one, (cuts.get(one) ?? new Map<number, Cut>()).set(other, cut));
    cuts.set(other, (cuts.get(other) ?? new Map<number, Cut>()).set(one, cut));
  }

  forEachNearPair(shell, 8 * points.error, (one, other) => {
    let [count, shared] = [0, -1];
    for (let at = dimension * one; at < dimension * (one + 1); at++) {
      if (cornerOf(shell, other, elements[at])) [count, shared] = [count + 1, elements[at]];
    }
    if (count >= dimension - 1) return;
    if (isAbove(shell, points, one, other) || isAbove(shell, points, other, one)) return;
    if (dimension === 2) crossSegments(one, other);
    else crossTriangles(one, other, shared);
  });
  findStops(points, cuts);
  return { onEdge: (joint) => onEdges.get(edgeOf(joint)) ?? [], cuts };
}
