/**
 * How elements join. An element has `dimension` joints: a segment's ends, or a triangle's edges
 * from each corner to the next. A joint's number is its first point's place in `Shell.elements`.
 */
import type { Vec3 } from '../case/types.ts';
import { Groups } from './groups.ts';
import { areaOf, coneVolume, flip, pointAt, type Shell } from './shell.ts';

/** In place of a twin: no other element has the joint, or several have. */
export const OPEN = -1;
const CROWDED = -2;

/** The place in `Shell.elements` of the point at which a joint ends. */
export function endCorner({ dimension }: Shell, joint: number): number {
  return dimension === 2 ? joint : joint % 3 === 2 ? joint - 2 : joint + 1;
}

export function jointEnd(shell: Shell, joint: number): number {
  return shell.elements[endCorner(shell, joint)];
}

/** For each point, a chain of the joints whose lower end it is. */
function byLowerPoint(shell: Shell): { head: Int32Array; next: Int32Array } {
  const { elements } = shell;
  const head = new Int32Array(shell.points.length / 3).fill(-1);
  const next = new Int32Array(elements.length);
  for (let joint = 0; joint < elements.length; joint++) {
    const lower = Math.min(elements[joint], jointEnd(shell, joint));
    next[joint] = head[lower];
    head[lower] = joint;
  }
  return { head, next };
}

/** For each joint, the joint of another element that lies on it. */
export function findTwins(shell: Shell): Int32Array {
  const { elements } = shell;
  const pointCount = shell.points.length / 3;
  const { head, next } = byLowerPoint(shell);
  const twins = new Int32Array(elements.length).fill(OPEN);
  const seenFrom = new Int32Array(pointCount).fill(-1);
  const seenAs = new Int32Array(pointCount);
  for (let lower = 0; lower < pointCount; lower++) {
    for (let joint = head[lower]; joint >= 0; joint = next[joint]) {
      const upper = Math.max(elements[joint], jointEnd(shell, joint));
      if (seenFrom[upper] !== lower) {
        seenFrom[upper] = lower;
        seenAs[upper] = joint;
      } else if (twins[seenAs[upper]] === OPEN) {
        twins[joint] = seenAs[upper];
        twins[seenAs[upper]] = joint;
      } else {
        twins[joint] = CROWDED;
      }
    }
  }
  return twins;
}

export function openJoints(twins: Int32Array): number[] {
  const joints: number[] = [];
  for (let joint = 0; joint < twins.length; joint++) if (twins[joint] === OPEN) joints.push(joint);
  return joints;
}

export function endsOf(shell: Shell, joint: number): Vec3[] {
  return [shell.elements[joint], jointEnd(shell, joint)].map((p) => pointAt(shell.points, p));
}

/** The corner of a joint's element that is not on the joint. */
export function oppositeOf({ dimension, elements }: Shell, joint: number): number {
  return elements[dimension === 2 ? joint ^ 1 : joint % 3 === 0 ? joint + 2 : joint - 1];
}

/** Visits each edge, or in 2D each point, with all the joints that lie on it. */
export function forEachRing(shell: Shell, visit: (joints: number[]) => void): void {
  const { head, next } = byLowerPoint(shell);
  const seenFrom = new Int32Array(head.length).fill(-1);
  const ringAt = new Int32Array(head.length);
  for (let lower = 0; lower < head.length; lower++) {
    const rings: number[][] = [];
    for (let joint = head[lower]; joint >= 0; joint = next[joint]) {
      const upper = Math.max(shell.elements[joint], jointEnd(shell, joint));
      if (seenFrom[upper] !== lower) [seenFrom[upper], ringAt[upper]] = [lower, rings.push([]) - 1];
      rings[ringAt[upper]].push(joint);
    }
    for (const ring of rings) visit(ring);
  }
}

/** Groups the points that elements connect. */
export function groupPoints(shell: Shell): Groups {
  const groups = new Groups(shell.points.length / 3);
  shell.elements.forEach((point, joint) => groups.join(point, oppositeOf(shell, joint)));
  return groups;
}

/**
 * A copy whose connected parts all face outward. Nothing unless each is closed, has an inside, and
 * shares no joint with another.
 *
 * @param thinnest A part whose volume over its area is no more than this has no inside.
 */
export function facingOutward(given: Shell, thinnest: number): Shell | undefined {
  const twins = findTwins(given);
  if (twins.length === 0 || twins.some((twin) => twin < 0)) return undefined;
  const { dimension, points, elements } = given;
  const shell = { dimension, points, elements: elements.slice() };
  const side = new Int8Array(elements.length / dimension);
  const queue = new Int32Array(side.length);
  for (let seed = 0; seed < side.length; seed++) {
    if (side[seed] !== 0) continue;
    const apex = pointAt(points, elements[dimension * seed]);
    let volume = 0;
    let count = 1;
    queue[0] = seed;
    side[seed] = 1;
    for (let i = 0; i < count; i++) {
      const element = queue[i];
      volume += side[element] * coneVolume(given, element, apex);
      for (let joint = dimension * element; joint < dimension * (element + 1); joint++) {
        const twin = twins[joint];
        const other = Math.floor(twin / dimension);
        const agrees = dimension === 2 ? (joint ^ twin) & 1 : elements[joint] !== elements[twin];
        const wanted = agrees ? side[element] : -side[element];
        if (side[other] === 0) queue[count++] = other;
        else if (side[other] !== wanted) return undefined;
        side[other] = wanted;
      }
    }
    let area = 0;
    for (let i = 0; i < count; i++) {
      area += areaOf(given, queue[i]);
      if (side[queue[i]] < 0 !== volume < 0) flip(shell, queue[i]);
    }
    if (Math.abs(volume) <= thinnest * area) return undefined;
  }
  return shell;
}
