/**
 * How elements join. An element has `dimension` joints: a segment's ends, or a triangle's edges
 * from each corner to the next. A joint's number is its first point's place in `Shell.elements`.
 */
import type { Vec3 } from '../case/types.ts';
import { Fault } from './fault.ts';
import { findNormal, flip, pointAt, type Shell } from './shell.ts';

/** In place of a twin: no other element has the joint, or several have. */
export const OPEN = -1;
const CROWDED = -2;

export const SELF_CROSSING = {
  2: 'the outline crosses or touches itself at @; list its points in order around the body',
  3: 'the surface crosses or touches itself at @; unite its parts into one solid, or leave a gap between them',
};

/** The point at which a joint ends. */
export function jointEnd({ dimension, elements }: Shell, joint: number): number {
  return elements[dimension === 2 ? joint : joint % 3 === 2 ? joint - 2 : joint + 1];
}

/** For each joint, the joint of another element that lies on it. */
export function findTwins(shell: Shell): Int32Array {
  const { elements } = shell;
  const pointCount = shell.points.length / 3;
  const head = new Int32Array(pointCount).fill(-1);
  const next = new Int32Array(elements.length);
  for (let joint = 0; joint < elements.length; joint++) {
    const lower = Math.min(elements[joint], jointEnd(shell, joint));
    next[joint] = head[lower];
    head[lower] = joint;
  }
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

function endsOf(shell: Shell, joint: number): Vec3[] {
  return [shell.elements[joint], jointEnd(shell, joint)].map((p) => pointAt(shell.points, p));
}

function checkClosed(shell: Shell, twins: Int32Array): void {
  const open = twins.indexOf(OPEN);
  const crowded = twins.indexOf(CROWDED);
  if (open >= 0) {
    throw new Fault(
      shell.dimension === 2
        ? 'the outline is open: it ends at @; join its ends, or end both on one face of the domain, or on two that meet'
        : 'the surface has a hole: the edge from @ to @ belongs to only one triangle; ' +
            'close the hole, and give sheets a thickness',
      ...endsOf(shell, open),
    );
  }
  if (crowded >= 0) {
    throw new Fault(
      shell.dimension === 2
        ? SELF_CROSSING[2]
        : 'more than two triangles share the edge from @ to @; ' +
            'unite parts that touch into one solid, or leave a gap between them',
      ...endsOf(shell, crowded),
    );
  }
}

/** The element's share of the enclosed volume, times a constant. */
function coneVolume(shell: Shell, element: number, apex: Vec3, normal: Vec3): number {
  findNormal(shell, element, normal);
  const at = 3 * shell.elements[shell.dimension * element];
  let volume = 0;
  for (let a = 0; a < 3; a++) volume += normal[a] * (shell.points[at + a] - apex[a]);
  return volume;
}

/** Turns the elements of each connected part to face outward. Refuses a shell that is not closed. */
export function orient(shell: Shell, twins: Int32Array): void {
  checkClosed(shell, twins);
  const { dimension, elements } = shell;
  const side = new Int8Array(elements.length / dimension);
  const queue = new Int32Array(side.length);
  const normal: Vec3 = [0, 0, 0];
  for (let seed = 0; seed < side.length; seed++) {
    if (side[seed] !== 0) continue;
    const apex = pointAt(shell.points, elements[dimension * seed]);
    let volume = 0;
    let count = 1;
    queue[0] = seed;
    side[seed] = 1;
    for (let i = 0; i < count; i++) {
      const element = queue[i];
      volume += side[element] * coneVolume(shell, element, apex, normal);
      for (let joint = dimension * element; joint < dimension * (element + 1); joint++) {
        const twin = twins[joint];
        const other = Math.floor(twin / dimension);
        const agrees = dimension === 2 ? (joint ^ twin) & 1 : elements[joint] !== elements[twin];
        const wanted = agrees ? side[element] : -side[element];
        if (side[other] === 0) queue[count++] = other;
        else if (side[other] !== wanted) {
          const message = 'the surface passes through itself and has no inside; repair it near @';
          throw new Fault(message, ...endsOf(shell, joint));
        }
        side[other] = wanted;
      }
    }
    if (volume === 0 && count <= dimension + 1) {
      throw new Fault('the part at @ encloses nothing; give it a thickness', apex);
    }
    for (let i = 0; i < count; i++) {
      if (side[queue[i]] < 0 !== volume < 0) flip(shell, queue[i]);
    }
  }
}
