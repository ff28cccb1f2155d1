/**
 * The two sides of elements. Side 2e is the front of element e, and 2e + 1 its back. A *lip* is a
 * joint as seen from one side, and is numbered likewise. Lips that are *mates* face the same space.
 */
import { Groups } from './groups.ts';
import { flip, type Shell } from './shell.ts';
import { endCorner, jointEnd } from './topology.ts';

export const NO_MATE = -1;

export function noMates({ elements }: Shell): Int32Array {
  return new Int32Array(2 * elements.length).fill(NO_MATE);
}

export function mate(mates: Int32Array, lip: number, other: number): void {
  mates[lip] = other;
  mates[other] = lip;
}

/** Whether a joint runs from its lower point to its higher one; in 2D, whether its segment starts there. */
export function runsUp(shell: Shell, joint: number): boolean {
  return shell.dimension === 2 ? joint % 2 === 0 : shell.elements[joint] < jointEnd(shell, joint);
}

/** Makes one surface of two elements that share a joint, whichever way they face. */
export function mateBothSides(shell: Shell, mates: Int32Array, joint: number, other: number): void {
  const turn = Number(runsUp(shell, joint) === runsUp(shell, other));
  mate(mates, 2 * joint, 2 * other + turn);
  mate(mates, 2 * joint + 1, 2 * other + 1 - turn);
}

export function sideOfLip({ dimension }: Shell, lip: number): number {
  return 2 * Math.floor((lip >> 1) / dimension) + (lip & 1);
}

/** Groups the sides that are joined by their lips. */
export function groupSides(shell: Shell, mates: Int32Array): Groups {
  const groups = new Groups(mates.length / shell.dimension);
  for (let lip = 0; lip < mates.length; lip++) {
    if (mates[lip] > lip) groups.join(sideOfLip(shell, lip), sideOfLip(shell, mates[lip]));
  }
  return groups;
}

export interface Peeled extends Shell {
  /** The side that each element was. */
  sides: Int32Array;
  /** The new point at a corner, which is numbered as the lip that starts there. */
  pointOf: (corner: number) => number;
}

/** The chosen sides as elements that face away from the old ones. They share points only as mates. */
export function peelSides(
  shell: Shell,
  mates: Int32Array,
  isChosen: (side: number) => boolean,
): Peeled {
  const { dimension, elements } = shell;
  const fans = new Groups(mates.length);
  const after = (lip: number): number => 2 * endCorner(shell, lip >> 1) + (lip & 1);
  for (let lip = 0; lip < mates.length; lip++) {
    const other = mates[lip];
    if (other < lip) continue;
    const isAlike = elements[lip >> 1] === elements[other >> 1];
    fans.join(lip, isAlike ? other : after(other));
    fans.join(after(lip), isAlike ? after(other) : other);
  }

  const chosen: number[] = [];
  for (let side = 0; side < mates.length / dimension; side++) if (isChosen(side)) chosen.push(side);
  const numbers = new Int32Array(mates.length).fill(-1);
  const points: number[] = [];
  const corners = new Int32Array(dimension * chosen.length);
  chosen.forEach((side, element) => {
    for (let k = 0; k < dimension; k++) {
      const joint = dimension * (side >> 1) + k;
      const fan = fans.find(2 * joint + (side & 1));
      if (numbers[fan] < 0) {
        numbers[fan] = points.length / 3;
        for (let a = 0; a < 3; a++) points.push(shell.points[3 * elements[joint] + a]);
      }
      corners[dimension * element + k] = numbers[fan];
    }
  });
  const peeled = { dimension, points: Float64Array.from(points), elements: corners };
  chosen.forEach((side, element) => side & 1 && flip(peeled, element));
  return {
    ...peeled,
    sides: Int32Array.from(chosen),
    pointOf: (corner) => numbers[fans.find(corner)],
  };
}
