/** Tells where a body's file has a named part. It goes by place, since mending changes the elements. */
import type { Vec3 } from '../case/types.ts';
import { offer, quote } from '../case/words.ts';
import { total } from '../math/arrays.ts';
import { Fault } from './fault.ts';
import { forEachNear } from './hierarchy.ts';
import { covers } from './rays.ts';
import { areaOf, countUp, type Shell } from './shell.ts';
import { heightAbove, indexSolids, type Solids } from './solids.ts';

/** The file's element that holds all these points. Where parts overlap, the smallest, then the nearest. */
function elementUnder(solids: Solids, corners: Vec3[], tolerance: number): number | undefined {
  const middle = [0, 1, 2].map((a) => total(corners.map((corner) => corner[a])) / corners.length);
  const [low, high] = [-1, 1].map((side) => middle.map((x) => x + side * tolerance) as Vec3);
  let found: number | undefined;
  let least = Infinity;
  forEachNear(solids, { low, high }, (element) => {
    if (!corners.every((corner) => covers(solids, element, corner, tolerance))) return;
    const heights = corners.map((corner) => Math.abs(heightAbove(solids, element, corner)));
    const height = Math.max(...heights) / tolerance;
    const size = areaOf(solids, element) * (1 + height / 1000);
    if (height <= 1 && size > 0 && size < least) [found, least] = [element, size];
  });
  return found;
}

/**
 * For each part's name, a test of whether an element with these corners is on that part.
 *
 * @param placed The file's elements, where the case puts them.
 */
export function partFinder(
  placed: Shell,
  tolerance: number,
): (part: string) => (corners: Vec3[]) => boolean {
  const parts = placed.partNames?.() ?? [];
  const known = [...new Set([...new Set(parts)].flat())].filter((name) => name !== '');
  const owner = countUp(placed.elements.length / placed.dimension);
  const solids = indexSolids({ ...placed, owner });
  return (part) => {
    if (known.length === 0) {
      throw new Fault(
        'the file names no parts; use ranges, an ASCII STL file with a named solid for each ' +
          'part, an OBJ file with groups or materials, or a SPARTA file with types',
      );
    }
    if (!known.includes(part)) {
      throw new Fault(`the file has no part ${quote(part)}; ${offer(part, known)}`);
    }
    return (corners) => {
      const element = elementUnder(solids, corners, tolerance);
      return element !== undefined && parts[solids.owner[element]].includes(part);
    };
  };
}
