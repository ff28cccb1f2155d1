/** Which parts have gas in common on the faces between leaves. */
import { FACES } from '../case/axes.ts';
import type { Case, Vec3 } from '../case/types.ts';
import type { Extent } from '../geometry/shell.ts';
import type { Solids } from '../geometry/solids.ts';
import { insetCube, pointWithin } from './boxes.ts';
import { pocketAt, pocketBefore, portOf } from './cut.ts';
import { patchOver } from './face-pieces.ts';
import { perAxis } from './grid.ts';
import { forEachContact, type Leaves } from './leaves.ts';
import { DIRECT, MIRROR } from './links.ts';
import { cubeOf, type Parts } from './parts.ts';

/** Three numbers an opening: a part; another or `MIRROR`; and `DIRECT` or the face between them. */
export type Openings = number[];

export function findOpenings(
  leaves: Leaves,
  parts: Parts,
  solids: Solids,
  boundaries: Case['boundaries'],
): Openings {
  const { grid } = leaves;
  const { start, cuts, clearance } = parts;
  const openings: Openings = [];
  const boxOf = (leaf: number): Extent =>
    cuts.get(leaf)?.box ?? insetCube(grid, cubeOf(leaves, leaf));

  /** The part that lies on a leaf's face where a point is seen along that face's axis; or -1. */
  function partAt(leaf: number, face: number, point: Vec3): number {
    const cut = cuts.get(leaf);
    if (!cut) return leaf === MIRROR ? MIRROR : start[leaf];
    const onFace: Vec3 = [...point];
    onFace[face >> 1] = (face & 1 ? cut.box.high : cut.box.low)[face >> 1];
    const pocket = pocketAt(solids, cut, onFace);
    return pocket < 0 ? -1 : start[leaf] + pocket;
  }

  /** The part of a leaf that lies before an element, if that can be told without a point. */
  function partBefore(leaf: number, element: number): number | undefined {
    const cut = cuts.get(leaf);
    if (!cut) return leaf === MIRROR ? MIRROR : start[leaf];
    const pocket = pocketBefore(cut, element);
    return pocket === undefined ? undefined : start[leaf] + pocket;
  }

  /** A spot of gas beside an element where it reaches a leaf's face, if that is within a window. */
  function spotBeside(
    leaf: number,
    face: number,
    element: number,
    { low, high }: Extent,
  ): Vec3 | undefined {
    const point = portOf(solids, cuts.get(leaf)!, element, face);
    const spot = perAxis((a) => point[a] + (solids.normal[3 * element + a] * grid.unit[a]) / 4);
    const isWithin = spot.every(
      (value, a) => a === face >> 1 || (value >= low[a] && value <= high[a]),
    );
    return isWithin ? spot : undefined;
  }

  /** Any patch of gas on a face borders on an element, or else covers the face's middle. */
  function openCutFace(leaf: number, face: number, other: number, via: number): void {
    const first = openings.length;
    const isNew = (part: number, across: number): boolean => {
      for (let at = first; at < openings.length; at += 3) {
        if (openings[at] === part && openings[at + 1] === across) return false;
      }
      return part >= 0 && (across >= 0 || other === MIRROR);
    };
    const window = boxOf(leaf);
    const sides = [leaf, other];
    sides.forEach((own, side) => {
      const cut = cuts.get(own);
      cut?.elements.forEach((element, place) => {
        if (!(cut.faces[place] & (1 << (face ^ side)))) return;
        const part = start[own] + cut.pocketOf[place];
        const pairWith = (across: number): [number, number] =>
          side ? [across, part] : [part, across];
        const known = partBefore(sides[1 - side], via === DIRECT ? element : -1);
        if (known !== undefined && !isNew(...pairWith(known))) return;
        const spot = spotBeside(own, face ^ side, element, window);
        const pair = spot && pairWith(known ?? partAt(sides[1 - side], face ^ side ^ 1, spot));
        if (pair && isNew(...pair)) openings.push(...pair, via);
      });
    });
    const middle = pointWithin(window);
    const [part, across] = sides.map((own, side) => partAt(own, face ^ side, middle));
    if (isNew(part, across)) openings.push(part, across, via);
  }

  const types = FACES.map((face) => boundaries[face]?.type ?? 'symmetry');
  const periodic = [0, 2, 4].map((face) => types[face] === 'periodic');
  const isSolid = (leaf: number): boolean => start[leaf] === start[leaf + 1];
  const isMirrored = (leaf: number, face: number): boolean => {
    const patches = boundaries[FACES[face]]?.patches;
    if (!patches) return types[face] === 'symmetry';
    const { low, size } = cubeOf(leaves, leaf);
    const middle = perAxis((a) => low[a] + (size >> 1));
    return (patchOver(grid, face, patches, middle)?.type ?? types[face]) === 'symmetry';
  };
  forEachContact(leaves, periodic, (leaf, face, other, wraps) => {
    if (isSolid(leaf) || (other < 0 ? !isMirrored(leaf, face) : isSolid(other))) return;
    const via = other < 0 || wraps ? face : DIRECT;
    if (clearance[leaf] < 0 || (other >= 0 && clearance[other] < 0)) {
      openCutFace(leaf, face, other < 0 ? MIRROR : other, via);
    } else {
      openings.push(start[leaf], other < 0 ? MIRROR : start[other], via);
    }
  });
  return openings;
}
