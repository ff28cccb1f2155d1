/** The regions into which closed surfaces divide space, however they cross and nest. */
import type { Vec3 } from '../../case/types.ts';
import { Groups } from '../groups.ts';
import { createHierarchy, forEachNear } from '../hierarchy.ts';
import { findNormal, middleOf, type Shell } from '../shell.ts';
import { groupSides, mate, mateBothSides, noMates } from '../sides.ts';
import { forEachRing, oppositeOf } from '../topology.ts';
import { pierces } from './crossings.ts';
import { ExactPoints } from './exact.ts';
import { cutIntoPieces, facingAxisOf, type Pieces } from './pieces.ts';

/** The region that reaches infinity. */
export const OUTSIDE = 0;

export interface Regions {
  pieces: Pieces;
  mates: Int32Array;
  count: number;
  /** The region that each side of a piece faces. */
  regionOf: Int32Array;
}

/** Where two elements cross, each of the four pieces faces two quarters of the space around. */
function mateLips(pieces: Pieces, points: ExactPoints): Int32Array {
  const mates = noMates(pieces);
  const parentAt = (joint: number): number => pieces.parent[Math.floor(joint / pieces.dimension)];
  forEachRing(pieces, (joints) => {
    if (joints.length === 2) return mateBothSides(pieces, mates, joints[0], joints[1]);
    const ones = joints.filter((joint) => parentAt(joint) === parentAt(joints[0]));
    const others = joints.filter((joint) => !ones.includes(joint));
    const isBehind = (own: number[], across: number[]): number =>
      Number(points.side(parentAt(across[0]), oppositeOf(pieces, own[0])) < 0);
    const [one, other] = [isBehind(ones, others), isBehind(others, ones)];
    for (let i = 0; i < 2; i++) {
      for (let j = 0; j < 2; j++) mate(mates, 2 * ones[i] + (other ^ j), 2 * others[j] + (one ^ i));
    }
  });
  return mates;
}

/** For each connected set of surfaces, a point on it at which a line along y crosses it cleanly. */
function targetsOn(pieces: Pieces, spaces: Groups): Vec3[] {
  const count = pieces.parent.length;
  const sets = new Groups(2 * count);
  for (let piece = 0; piece < count; piece++) {
    sets.join(spaces.find(2 * piece), spaces.find(2 * piece + 1));
  }
  const widest = new Map<number, { piece: number; shadow: number }>();
  const normal: Vec3 = [0, 0, 0];
  for (let piece = 0; piece < count; piece++) {
    findNormal(pieces, piece, normal);
    const [set, shadow] = [sets.find(spaces.find(2 * piece)), Math.abs(normal[1])];
    if (shadow > (widest.get(set)?.shadow ?? -1)) widest.set(set, { piece, shadow });
  }
  return [...widest.values()].map(({ piece }) => middleOf(pieces, piece));
}

/** The piece of an element that holds a point of that element. */
function pieceAt(
  shell: Shell,
  pieces: Pieces,
  points: ExactPoints,
  element: number,
  at: number,
): number {
  const axis = facingAxisOf(shell, element);
  const holds = (piece: number): boolean => {
    const [p, q, r] = pieces.elements.subarray(shell.dimension * piece);
    if (shell.dimension === 2)
      return points.compare(p, at, 1 - axis) !== points.compare(q, at, 1 - axis);
    const turn = points.turn(p, q, at, axis);
    return turn === points.turn(q, r, at, axis) && turn === points.turn(r, p, at, axis);
  };
  let piece = pieces.start[element];
  while (piece + 1 < pieces.start[element + 1] && !holds(piece)) piece++;
  return piece;
}

/** Joins the spaces that follow one another on lines from outside. Returns a side that faces outside. */
function joinAlongLines(shell: Shell, pieces: Pieces, points: ExactPoints, spaces: Groups): number {
  const { hierarchy, order } = createHierarchy(shell.points, shell.elements, shell.dimension);
  const { bound, error } = points;
  let outside = -1;
  for (const [x, , z] of targetsOn(pieces, spaces)) {
    const ends = [-bound, bound].map((y) => points.add([x, y, z]));
    const [low, high] = [-1, 1].map((way): Vec3 => [
      x + 4 * way * error,
      way * bound,
      z + 4 * way * error,
    ]);
    const met: { point: number; side: number }[] = [];
    forEachNear(hierarchy, { low, high }, (place) => {
      const element = order[place];
      if (!pierces(shell, points, ends[0], ends[1], element)) return;
      const point = points.addCrossing(ends[0], ends[1], element);
      const piece = pieceAt(shell, pieces, points, element, point);
      met.push({ point, side: 2 * piece + Number(points.side(element, ends[0]) < 0) });
    });
    met.sort((one, other) => points.compare(one.point, other.point, 1));
    met.forEach(({ side }, k) => {
      if (outside < 0) outside = side;
      spaces.join(side, k === 0 ? outside : met[k - 1].side ^ 1);
    });
  }
  return outside;
}

/**
 * @param given Closed surfaces, whose elements meet edge to edge in pairs.
 * @param hair How far the points are shaken.
 */
export function findRegions(given: Shell, hair: number): Regions {
  const points = new ExactPoints(given, hair);
  const shell = { ...given, points: points.rounded };
  const pieces = cutIntoPieces(shell, points);
  const mates = mateLips(pieces, points);
  const spaces = groupSides(pieces, mates);
  const outside = joinAlongLines(shell, pieces, points, spaces);
  const numbers = new Map([[spaces.find(outside), OUTSIDE]]);
  const regionOf = new Int32Array(2 * pieces.parent.length).map((_, side) => {
    const space = spaces.find(side);
    if (!numbers.has(space)) numbers.set(space, numbers.size);
    return numbers.get(space)!;
  });
  return { pieces, mates, count: numbers.size, regionOf };
}
