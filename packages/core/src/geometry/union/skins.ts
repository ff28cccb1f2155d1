/**
 * Puts a skin on parts, a hair outside them. Parts that touch then overlap, and a sheet becomes a
 * very thin solid, so that nothing after this has to know of sheets.
 */
import type { Vec3 } from '../../case/types.ts';
import { cross } from '../../math/vectors.ts';
import { between, countOf, extend, norm, select, type Shell } from '../shell.ts';
import { mateBothSides, NO_MATE, noMates, peelSides } from '../sides.ts';
import { unitNormals } from '../solids.ts';
import { findTwins, forEachRing, jointEnd, oppositeOf } from '../topology.ts';

/** A closed surface, and for each point the way to go for its elements to rise by about 1. */
export interface Skin extends Shell {
  lifts: Float64Array;
}

/** At a sharp corner, a point moves at most this many times as far as the elements rise. */
export const LONGEST_LIFT = 4;
const PASSES = 12;

/** Points, and for each a unit vector along which it should move by 1. */
type Wishes = (visit: (point: number, vectors: Float64Array, at: number) => void) => void;

/** Kaczmarz's method: first for the wishes as equations, then as bounds from below. */
function grant(pointCount: number, wishes: Wishes): { lifts: Float64Array; least: Float64Array } {
  const lifts = new Float64Array(3 * pointCount);
  const along = (point: number, vectors: Float64Array, at: number): number =>
    lifts[3 * point] * vectors[at] +
    lifts[3 * point + 1] * vectors[at + 1] +
    lifts[3 * point + 2] * vectors[at + 2];
  for (let pass = 0; pass < PASSES; pass++) {
    wishes((point, vectors, at) => {
      const short = 1 - along(point, vectors, at);
      if (short < 0 && 2 * pass >= PASSES) return;
      for (let a = 0; a < 3; a++) lifts[3 * point + a] += short * vectors[at + a];
    });
  }
  for (let at = 0; at < lifts.length; at += 3) {
    const excess = norm(lifts[at], lifts[at + 1], lifts[at + 2]) / LONGEST_LIFT;
    for (let a = 0; a < 3 && excess > 1; a++) lifts[at + a] /= excess;
  }
  const least = new Float64Array(pointCount).fill(1);
  wishes(
    (point, vectors, at) => (least[point] = Math.min(least[point], along(point, vectors, at))),
  );
  return { lifts, least };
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

/** Sheets are cut apart where they branch or fold sharply. Their rims reach out, to overlap there. */
export function skinOfSheets(shell: Shell): Skin {
  const { dimension, elements } = shell;
  const isCut = new Uint8Array(shell.points.length / 3);
  for (;;) {
    const mates = noMates(shell);
    forEachRing(shell, ([one, other, ...more]) => {
      const isWhole = !isCut[elements[one]] && !isCut[jointEnd(shell, one)];
      if (isWhole && other >= 0 && more.length === 0) mateBothSides(shell, mates, one, other);
    });
    const sides = peelSides(shell, mates, () => true);
    const { lifts, least } = liftAlongNormals(sides);
    const thin = elements.filter(
      (point, at) =>
        !isCut[point] &&
        Math.min(least[sides.pointOf(2 * at)], least[sides.pointOf(2 * at + 1)]) < 0.5,
    );
    for (const point of thin) isCut[point] = 1;
    if (thin.length > 0) continue;

    const rim = [...elements.keys()].filter((joint) => mates[2 * joint] === NO_MATE);
    // Each joint's start in front and behind, then its end.
    const corners = rim.map((joint) => {
      const end = dimension === 2 ? joint : joint % 3 === 2 ? joint - 2 : joint + 1;
      return [2 * joint, 2 * joint + 1, 2 * end, 2 * end + 1].map(sides.pointOf);
    });
    const outs = Float64Array.from(rim.flatMap((joint) => outOver(shell, joint)));
    const reach = grant(least.length, (visit) =>
      corners.forEach((points, k) => points.forEach((point) => visit(point, outs, 3 * k))),
    );
    const strips = corners.flatMap(([front, back, endFront, endBack], k) => {
      if (dimension === 2) return rim[k] & 1 ? [front, back] : [back, front];
      return [endFront, front, back, endFront, back, endBack];
    });
    return { ...extend(sides, [], strips), lifts: lifts.map((lift, at) => lift + reach.lifts[at]) };
  }
}
