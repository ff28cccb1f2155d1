/**
 * Puts a skin on parts, a hair outside them. Parts that touch then overlap, and a sheet becomes a
 * very thin solid, so that nothing after this has to know of sheets.
 */
import type { Vec3 } from '../../case/types.ts';
import { cross, dot } from '../../math/vectors.ts';
import { between, countOf, extend, norm, select, type Shell } from '../shell.ts';
import { mateBothSides, NO_MATE, noMates, type Peeled, peelSides } from '../sides.ts';
import { unitNormals } from '../solids.ts';
import { endCorner, findTwins, forEachRing, jointEnd, oppositeOf } from '../topology.ts';

/** A closed surface, and for each point the way to go for its elements to rise by about 1. */
export interface Skin extends Shell {
  lifts: Float64Array;
}

/** At a sharp corner, a point moves at most this many times as far as the elements rise. */
export const LONGEST_LIFT = 4;
const PASSES = 12;
const PASSES_AT_TIPS = 200;
/** Where a sheet's side rises less, the sheet is cut at that point's creases, the sharpest first. */
const LEAST_RISE = 0.02;
/** In each round of that, elements are parted if the cosine of the angle between them is greater. */
const SHARPEST_CREASE = [0.87, -0.5, -Infinity];

/** Points, and for each a unit vector along which it should move by 1. */
type Wishes = (visit: (point: number, vectors: Float64Array, at: number) => void) => void;

/**
 * Kaczmarz's method: first for the wishes as equations, then as bounds from below. Returns with the
 * lifts the least that each point moves along one of its vectors.
 */
function grant(pointCount: number, wishes: Wishes): { lifts: Float64Array; least: Float64Array } {
  const lifts = new Float64Array(3 * pointCount);
  const along = (point: number, vectors: Float64Array, at: number): number =>
    lifts[3 * point] * vectors[at] +
    lifts[3 * point + 1] * vectors[at + 1] +
    lifts[3 * point + 2] * vectors[at + 2];
  const meet = (point: number, vectors: Float64Array, at: number, isBound: boolean): void => {
    const short = 1 - along(point, vectors, at);
    if (short < 0 && isBound) return;
    for (let a = 0; a < 3; a++) lifts[3 * point + a] += short * vectors[at + a];
  };
  const findLeast = (): Float64Array => {
    const least = new Float64Array(pointCount).fill(1);
    wishes(
      (point, vectors, at) => (least[point] = Math.min(least[point], along(point, vectors, at))),
    );
    return least;
  };

  for (let pass = 0; pass < PASSES; pass++) {
    wishes((point, vectors, at) => meet(point, vectors, at, 2 * pass >= PASSES));
  }
  const atFirst = findLeast();
  const sharp: Parameters<Parameters<Wishes>[0]>[] = [];
  wishes((point, vectors, at) => atFirst[point] < 0.5 && sharp.push([point, vectors, at]));
  for (let pass = 0; pass < PASSES_AT_TIPS; pass++) {
    for (const [point, vectors, at] of sharp) meet(point, vectors, at, true);
  }
  for (let at = 0; at < lifts.length; at += 3) {
    const excess = norm(lifts[at], lifts[at + 1], lifts[at + 2]) / LONGEST_LIFT;
    for (let a = 0; a < 3 && excess > 1; a++) lifts[at + a] /= excess;
  }
  return { lifts, least: findLeast() };
}

function liftAlongNormals(shell: Shell): ReturnType<typeof grant> {
  const { dimension, elements } = shell;
  const normals = unitNormals(shell);
  return grant(shell.points.length / 3, (visit) => {
    for (let at = 0, corner = 0; at < normals.length; at += 3) {
      const hasArea = normals[at] !== 0 || normals[at + 1] !== 0 || normals[at + 2] !== 0;
      for (let k = 0; k < dimension; k++, corner++)
        if (hasArea) visit(elements[corner], normals, at);
    }
  });
}

export function skinOfSolid(shell: Shell): Skin {
  const { lifts, least } = liftAlongNormals(shell);
  least.forEach((rise, point) => rise < 0 && lifts.fill(0, 3 * point, 3 * point + 3));
  return { ...shell, lifts };
}

/** The elements of a solid that lie back to back with a neighbour, and so have no thickness. */
export function foldsOf(shell: Shell): Shell {
  const [twins, normals] = [findTwins(shell), unitNormals(shell)];
  const isFolded = new Uint8Array(countOf(shell));
  twins.forEach((twin, joint) => {
    const [one, other] = [joint, twin].map((at) => Math.floor(at / shell.dimension));
    let cosine = 0;
    for (let a = 0; a < 3; a++) cosine += normals[3 * one + a] * normals[3 * other + a];
    if (cosine < 1e-10 - 1) isFolded[one] = 1;
  });
  return select(shell, (element) => isFolded[element] === 1);
}

/** In its element's plane, the unit vector that leads out over a joint. */
function outOver(shell: Shell, joint: number): Vec3 {
  const { dimension, points, elements } = shell;
  const away = between(points, oppositeOf(shell, joint), elements[joint]);
  const edge = between(points, elements[joint], jointEnd(shell, joint));
  const out = dimension === 2 ? away : cross(edge, cross(away, edge));
  const length = norm(...out) || 1;
  return out.map((value) => value / length) as Vec3;
}

/** The two sides of sheets, which are cut apart where they branch or fold sharply. */
function sidesOf(shell: Shell): { sides: Peeled; mates: Int32Array; lifts: Float64Array } {
  const { elements } = shell;
  const rounds = new Uint8Array(shell.points.length / 3);
  for (;;) {
    const mates = noMates(shell);
    forEachRing(shell, (joints) => {
      if (joints.length !== 2) return;
      const [one, other] = joints;
      const round = Math.max(rounds[elements[one]], rounds[jointEnd(shell, one)]);
      if (dot(outOver(shell, one), outOver(shell, other)) > SHARPEST_CREASE[round]) return;
      mateBothSides(shell, mates, one, other);
    });
    const sides = peelSides(shell, mates, () => true);
    const { lifts, least } = liftAlongNormals(sides);
    const rise = (corner: number): number =>
      Math.min(least[sides.pointOf(2 * corner)], least[sides.pointOf(2 * corner + 1)]);
    const thin = elements.filter(
      (point, at) => rise(at) < LEAST_RISE && rounds[point] < SHARPEST_CREASE.length - 1,
    );
    if (thin.length === 0) return { sides, mates, lifts };
    for (const point of new Set(thin)) rounds[point]++;
  }
}

/** Strips join the two sides along the rims. These reach out, to overlap where sheets were cut. */
export function skinOfSheets(shell: Shell): Skin {
  const { dimension, elements } = shell;
  const { sides, mates, lifts } = sidesOf(shell);
  const rim = [...elements.keys()].filter((joint) => mates[2 * joint] === NO_MATE);
  // Each joint's start in front and behind, then its end.
  const corners = rim.map((joint) => {
    const end = endCorner(shell, joint);
    return [2 * joint, 2 * joint + 1, 2 * end, 2 * end + 1].map(sides.pointOf);
  });
  const outs = Float64Array.from(rim.flatMap((joint) => outOver(shell, joint)));
  const reach = grant(lifts.length / 3, (visit) =>
    corners.forEach((points, k) => points.forEach((point) => visit(point, outs, 3 * k))),
  );
  const strips = corners.flatMap(([front, back, endFront, endBack], k) => {
    if (dimension === 2) return rim[k] & 1 ? [front, back] : [back, front];
    return [endFront, front, back, endFront, back, endBack];
  });
  return { ...extend(sides, [], strips), lifts: lifts.map((lift, at) => lift + reach.lifts[at]) };
}
