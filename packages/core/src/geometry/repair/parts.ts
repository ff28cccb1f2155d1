/** Sorts a surface's elements into those that close solids and those that are sheets. */
import type { Vec3 } from '../../case/types.ts';
import { appendTo, joined } from '../../math/arrays.ts';
import { scramble } from '../../math/scramble.ts';
import { cross, dot } from '../../math/vectors.ts';
import { Groups } from '../groups.ts';
import {
  areaOf,
  between,
  coneVolume,
  countOf,
  norm,
  pointAt,
  select,
  type Shell,
} from '../shell.ts';
import { groupSides, mate, mateBothSides, noMates, peelSides, runsUp } from '../sides.ts';
import { forEachRing, jointEnd, oppositeOf } from '../topology.ts';

/** Closed surfaces that face away from their material. */
export interface Closed extends Shell {
  /** For each element: -1 if its file has the part inside out, which marks a void, and else 1. */
  sense: Int8Array;
}

export interface Parts {
  closed: Closed[];
  sheets: Shell;
  /** Walls between solids. Where those overlap as well, these may be needed to close them. */
  partitions: Shell;
}

/** Taking parts away frees others; so many rounds of that are made. */
const MOST_ROUNDS = 12;
/** Elements at a smaller angle lie on one another. */
const HAIRS_ANGLE = 1e-5;

/** Sides that are joined into a closed surface. */
interface Hull {
  volume: number;
  area: number;
  /** The area of the fronts among them. */
  frontArea: number;
  /** Whether it holds both sides of an element. */
  isTwoSided: boolean;
}

/** The hull of each side. */
function hullsOf(shell: Shell, mates: Int32Array): (side: number) => Hull {
  const groups = groupSides(shell, mates);
  const hulls = new Map<number, Hull & { apex: Vec3 }>();
  for (let side = 0; side < 2 * countOf(shell); side++) {
    const [first, element] = [groups.find(side), side >> 1];
    if (first === side) {
      const apex = pointAt(shell.points, shell.elements[shell.dimension * element]);
      hulls.set(side, { volume: 0, area: 0, frontArea: 0, isTwoSided: false, apex });
    }
    const [hull, area] = [hulls.get(first)!, areaOf(shell, element)];
    hull.volume += (side & 1 ? -1 : 1) * coneVolume(shell, element, hull.apex);
    hull.area += area;
    hull.frontArea += side & 1 ? 0 : area;
    hull.isTwoSided ||= groups.find(side ^ 1) === first;
  }
  return (side) => hulls.get(groups.find(side))!;
}

const elementOf = ({ dimension }: Shell, joint: number): number => Math.floor(joint / dimension);

/** Groups the elements that meet in pairs. */
function groupPatches(shell: Shell): Groups {
  const patches = new Groups(countOf(shell));
  forEachRing(shell, (joints) => {
    if (joints.length === 2) patches.join(elementOf(shell, joints[0]), elementOf(shell, joints[1]));
  });
  return patches;
}

enum Kind {
  Closed,
  /** It needs other patches to close. */
  Leaning,
  Sheet,
}

/** Takes out the patches that are closed by themselves. Tells each element's kind. */
function takeClosedPatches(shell: Shell, thinnest: number): { closed: Closed; kinds: Kind[] } {
  const patches = groupPatches(shell);
  const ofPatch = new Uint8Array(countOf(shell));
  const mates = noMates(shell);
  forEachRing(shell, (joints) => {
    if (joints.length === 2) return mateBothSides(shell, mates, joints[0], joints[1]);
    const byPatch = new Map<number, number[]>();
    for (const joint of joints) appendTo(byPatch, patches.find(elementOf(shell, joint)), joint);
    for (const [patch, own] of byPatch) {
      if (own.length === 2) mateBothSides(shell, mates, own[0], own[1]);
      else ofPatch[patch] = Math.max(ofPatch[patch], joints.length > 1 ? Kind.Leaning : Kind.Sheet);
    }
  });
  const hullOf = hullsOf(shell, mates);
  const kinds = Array.from(ofPatch, (_, element): Kind => {
    const kind: Kind = ofPatch[patches.find(element)];
    const { volume, area, isTwoSided } = hullOf(2 * element);
    if (kind !== Kind.Closed) return kind;
    return isTwoSided || Math.abs(volume) <= thinnest * area ? Kind.Sheet : kind;
  });
  const outer = peelSides(
    shell,
    mates,
    (s) => kinds[s >> 1] === Kind.Closed && hullOf(s).volume > 0,
  );
  const sense = Int8Array.from(outer.sides, (s) =>
    2 * hullOf(s).frontArea < hullOf(s).area ? -1 : 1,
  );
  return { closed: { ...outer, sense }, kinds };
}

/** Grows with the angle of (x, y), from 0 to 4 in a turn. */
function quarterTurns(x: number, y: number): number {
  const share = y / (Math.abs(x) + Math.abs(y) || 1);
  return x < 0 ? 2 - share : (4 + share) % 4;
}

/** Mates each side with the next one round the joint. Elements that coincide face each other. */
function mateByAngle(shell: Shell): Int32Array {
  const { dimension, points, elements } = shell;
  const patches = groupPatches(shell);
  const mates = noMates(shell);
  forEachRing(shell, (joints) => {
    const ends = [elements[joints[0]], jointEnd(shell, joints[0])].sort((p, q) => p - q);
    const axis: Vec3 = dimension === 2 ? [0, 0, -1] : between(points, ends[0], ends[1]);
    const wing = (joint: number): Vec3 => between(points, ends[0], oppositeOf(shell, joint));
    const up = cross(axis, wing(joints[0]));
    const right = cross(up, axis).map((value) => value / norm(...axis));
    const fan = joints.map((joint) => {
      const isUp = runsUp(shell, joint);
      const nudge = HAIRS_ANGLE * (1 + scramble(patches.find(elementOf(shell, joint))) / 2 ** 32);
      const angle = quarterTurns(dot(wing(joint), right), dot(wing(joint), up));
      return { ahead: 2 * joint + Number(!isUp), angle: (angle + 4 + (isUp ? -nudge : nudge)) % 4 };
    });
    fan.sort((one, other) => one.angle - other.angle);
    fan.forEach(({ ahead }, k) => mate(mates, ahead, fan[(k + 1) % fan.length].ahead ^ 1));
  });
  return mates;
}

/** Of patches that close only together, takes the outer surfaces and those of the voids in them. */
function takeHulls(shell: Shell, thinnest: number): Parts {
  const mates = mateByAngle(shell);
  const hullOf = hullsOf(shell, mates);
  const isUnsound = ({ volume, area, isTwoSided }: Hull): boolean =>
    volume > -thinnest * area && (isTwoSided || volume <= thinnest * area);
  const bordersOutside = new Set<Hull>();
  for (let side = 0; side < 2 * countOf(shell); side++) {
    if (side & 1 || hullOf(side ^ 1).volume > 0) bordersOutside.add(hullOf(side));
  }
  const isOuter = (hull: Hull): boolean => hull.volume > 0 || !bordersOutside.has(hull);
  const isKept = (side: number): boolean => !isUnsound(hullOf(side)) && isOuter(hullOf(side));
  const isSheet = (e: number): boolean => isUnsound(hullOf(2 * e)) || isUnsound(hullOf(2 * e + 1));
  const outer = peelSides(shell, mates, isKept);
  return {
    closed: [{ ...outer, sense: new Int8Array(outer.sides.length).fill(1) }],
    sheets: select(shell, isSheet),
    partitions: select(shell, (e) => !isSheet(e) && !isKept(2 * e) && !isKept(2 * e + 1)),
  };
}

/**
 * The sheets keep the shell's points.
 *
 * @param thinnest A part whose volume over its area is no more than this is a sheet.
 */
export function sortParts(shell: Shell, thinnest: number): Parts {
  const closed: Closed[] = [];
  const sheets: Int32Array[] = [];
  let rest = shell;
  for (let round = 0; round < MOST_ROUNDS && rest.elements.length > 0; round++) {
    const { closed: taken, kinds } = takeClosedPatches(rest, thinnest);
    if (kinds.every((kind) => kind === Kind.Leaning)) break;
    closed.push(taken);
    sheets.push(select(rest, (element) => kinds[element] === Kind.Sheet).elements);
    rest = select(rest, (element) => kinds[element] === Kind.Leaning);
  }
  const last = takeHulls(rest, thinnest);
  const elements = Int32Array.from(joined([...sheets, last.sheets.elements]));
  return { ...last, closed: [...closed, ...last.closed], sheets: { ...last.sheets, elements } };
}
