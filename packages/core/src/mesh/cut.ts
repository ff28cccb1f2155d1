/**
 * Cuts the bodies into one box. The elements in it form patches, each of which divides the box in
 * two. A *pocket* is a connected volume of gas, with all the patches that face it. Lines that tell
 * pockets apart start from the *hub*, a point near the middle: from a corner they would graze walls
 * that lie along grid lines.
 */
import type { Vec3 } from '../case/types.ts';
import { Piece } from '../geometry/clip.ts';
import { Groups } from '../geometry/groups.ts';
import { forEachNear } from '../geometry/hierarchy.ts';
import { crossing } from '../geometry/rays.ts';
import type { Extent } from '../geometry/shell.ts';
import { heightAbove, type Solids } from '../geometry/solids.ts';
import { jointEnd } from '../geometry/topology.ts';
import { pointWithin } from './boxes.ts';
import {
  addCorner,
  addPiece,
  type Moments,
  noMoments,
  type Portion,
  portionOf,
} from './moments.ts';

export interface Cut {
  box: Extent;
  pockets: Portion[];
  /** The elements within the box, in ascending order. */
  elements: Int32Array;
  /** For each of those: the pocket that it faces, and a bit for each face of the box that it reaches. */
  pocketOf: Int32Array;
  faces: Uint8Array;
  /** The pocket that holds the hub, or -1. */
  hubPocket: number;
  /** A point within the box, on an element. */
  anchor: Vec3;
}

interface Patch {
  moments: Moments;
  /** The area of its largest piece, that piece's element, and a point on it. */
  area: number;
  element: number;
  point: Vec3;
}

const piece = new Piece();

function jointMeets(solids: Solids, joint: number, { low, high }: Extent): boolean {
  const p = 3 * solids.elements[joint];
  const q = 3 * jointEnd(solids, joint);
  let enter = 0;
  let leave = 1;
  for (let a = 0; a < solids.dimension; a++) {
    const span = solids.points[q + a] - solids.points[p + a];
    const atLow = (low[a] - solids.points[p + a]) / span;
    const atHigh = (high[a] - solids.points[p + a]) / span;
    enter = Math.max(enter, Math.min(atLow, atHigh));
    leave = Math.min(leave, Math.max(atLow, atHigh));
  }
  return enter <= leave;
}

/** Groups the places of elements that are joined within the box. */
function joinNeighbours(solids: Solids, box: Extent, placeOf: Map<number, number>): Groups {
  const { dimension, twins } = solids;
  const groups = new Groups(placeOf.size);
  placeOf.forEach((place, element) => {
    for (let joint = dimension * element; joint < dimension * (element + 1); joint++) {
      if (twins[joint] > joint) continue;
      const other = placeOf.get(Math.floor(twins[joint] / dimension));
      if (other !== undefined && jointMeets(solids, joint, box)) groups.join(place, other);
    }
  });
  return groups;
}

/**
 * Joins the patches that face the same gas, by a line from the hub to each: where it runs through
 * gas, the patches at both ends of that stretch do. Returns the place of an element that faces the
 * hub's gas, or -1 if the hub is in a body.
 */
function joinAcrossGas(
  solids: Solids,
  hub: Vec3,
  elements: Int32Array,
  patches: Patch[],
  groups: Groups,
): number {
  let atHub = -1;
  for (const { element: target, point } of patches) {
    const crossed: { place: number; share: number }[] = [];
    elements.forEach((element, place) => {
      const share = element === target ? 1 : crossing(solids, element, hub, point);
      if (share <= 1) crossed.push({ place, share });
    });
    crossed.sort((p, q) => p.share - q.share);
    crossed.forEach(({ place }, i) => {
      if (heightAbove(solids, elements[place], hub) <= 0) return;
      if (i === 0 && atHub < 0) atHub = place;
      groups.join(place, i === 0 ? atHub : crossed[i - 1].place);
    });
  }
  return atHub;
}

/** Nothing if no element is in the box. */
export function cutBox(solids: Solids, box: Extent, axisymmetric: boolean): Cut | undefined {
  const placeOf = new Map<number, number>();
  forEachNear(solids, box, (element) => {
    if (piece.clip(solids, element, box)) placeOf.set(element, placeOf.size);
  });
  if (placeOf.size === 0) return undefined;
  const elements = Int32Array.from(placeOf.keys());
  const groups = joinNeighbours(solids, box, placeOf);

  const patches = new Map<number, Patch>();
  const faces = new Uint8Array(elements.length);
  elements.forEach((element, place) => {
    piece.clip(solids, element, box);
    let patch = patches.get(groups.find(place));
    if (!patch) {
      patch = { moments: noMoments(), area: -1, element, point: box.high };
      patches.set(place, patch);
    }
    addPiece(patch.moments, piece);
    const area = piece.area();
    if (area > patch.area) Object.assign(patch, { area, element, point: piece.innerPoint(box) });
    faces[place] = piece.faces(solids.dimension);
  });

  const atHub = joinAcrossGas(solids, pointWithin(box), elements, [...patches.values()], groups);
  const leaders = new Map<number, Patch>();
  for (const [place, patch] of patches) {
    const leader = leaders.get(groups.find(place));
    if (leader) patch.moments.forEach((moment, k) => (leader.moments[k] += moment));
    else leaders.set(place, patch);
  }
  const numberOf = new Map([...leaders.keys()].map((place, pocket) => [place, pocket]));
  const pocketOf = elements.map((_, place) => numberOf.get(groups.find(place))!);
  const hubPocket = atHub < 0 ? -1 : numberOf.get(groups.find(atHub))!;
  const atCorner = pocketAt(solids, { box, elements, pocketOf, hubPocket }, box.high);
  const pockets = [...leaders.values()].map(({ moments, point }, pocket) => {
    if (pocket === atCorner) addCorner(moments);
    return portionOf(moments, box, axisymmetric, point);
  });
  const largest = [...patches.values()].reduce((p, q) => (q.area > p.area ? q : p));
  return { box, pockets, elements, pocketOf, faces, hubPocket, anchor: largest.point };
}

/** The pocket that an element faces, if it is within the box. */
export function pocketBefore({ elements, pocketOf }: Cut, element: number): number | undefined {
  let [low, high] = [0, elements.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (elements[middle] < element) low = middle + 1;
    else high = middle;
  }
  return elements[low] === element ? pocketOf[low] : undefined;
}

/** A point at which an element reaches a face of the box. */
export function portOf(solids: Solids, { box }: Cut, element: number, face: number): Vec3 {
  piece.clip(solids, element, box);
  return piece.innerPoint(box, face)!;
}

/** The pocket that holds a point of the box, or -1 if a body does. */
export function pocketAt(
  solids: Solids,
  { box, elements, pocketOf, hubPocket }: Pick<Cut, 'box' | 'elements' | 'pocketOf' | 'hubPocket'>,
  point: Vec3,
): number {
  const hub = pointWithin(box);
  let first = -1;
  let earliest = 1;
  for (let place = 0; place < elements.length; place++) {
    const share = crossing(solids, elements[place], point, hub);
    if (share < earliest) [first, earliest] = [place, share];
  }
  if (first < 0) return hubPocket;
  return heightAbove(solids, elements[first], point) > 0 ? pocketOf[first] : -1;
}
