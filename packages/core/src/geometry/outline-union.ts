/** The union of outlines that overlap or touch. Each segment stays with its body. */
import type { Vec3 } from '../case/types.ts';
import type { Contact } from './contact.ts';
import { approach } from './repair/mend.ts';
import { bodiesAround } from './rays.ts';
import { distance, looseElements, pointAt } from './shell.ts';
import type { Owned, Solids } from './solids.ts';
import { weldPoints } from './repair/weld.ts';

/** Divides segments where others cross them or end on them, and joins them there. */
function divide(solids: Solids, contacts: Contact[], tolerance: number): Owned {
  const { points, elements } = solids;
  const stops = new Map<number, Vec3[]>();
  for (const { elements: pair, point } of contacts) {
    pair.forEach((segment, k) => {
      const [p, q] = elements.subarray(2 * segment);
      const ends = [...elements.subarray(2 * pair[1 - k], 2 * pair[1 - k] + 2)];
      const touching = ends.filter((end) => approach(points, end, p, q)[1] <= tolerance / 2);
      const found = [point, ...touching.map((end) => pointAt(points, end))];
      stops.set(segment, [...(stops.get(segment) ?? []), ...found]);
    });
  }
  const corners: number[] = [];
  const owner: number[] = [];
  solids.owner.forEach((body, segment) => {
    const [from, to] = [0, 1].map((k) => pointAt(points, elements[2 * segment + k]));
    const along = (point: Vec3): number => distance([...from, ...point], 0, 1);
    const path = [from, ...(stops.get(segment) ?? []).sort((p, q) => along(p) - along(q)), to];
    for (let k = 1; k < path.length; k++) {
      corners.push(...path[k - 1], ...path[k]);
      owner.push(body);
    }
  });
  const shell = weldPoints(looseElements(2, Float64Array.from(corners)), tolerance);
  return { ...shell, owner: Int32Array.from(owner) };
}

/** Keeps the segments that have gas before them. Of those that coincide, the first body's stays. */
export function uniteOutlines(solids: Solids, contacts: Contact[], tolerance: number): Owned {
  const { points, elements, owner } = divide(solids, contacts, tolerance);
  const ownersAlong = new Map<string, number[]>();
  const along = (p: number, q: number): number[] => ownersAlong.get(`${p} ${q}`) ?? [];
  owner.forEach((body, segment) => {
    const [p, q] = elements.subarray(2 * segment);
    ownersAlong.set(`${p} ${q}`, [...along(p, q), body]);
  });
  const isKept = Array.from(owner, (body, segment) => {
    const [p, q] = elements.subarray(2 * segment);
    const alike = along(p, q);
    if (p === q || along(q, p).length > 0 || body > Math.min(...alike)) return false;
    const middle = (a: number): number => (points[3 * p + a] + points[3 * q + a]) / 2;
    const isOthers = (element: number): boolean => !alike.includes(solids.owner[element]);
    return bodiesAround(solids, [middle(0), middle(1), 0], isOthers).size === 0;
  });
  return {
    dimension: 2,
    points,
    elements: elements.filter((_, at) => isKept[at >> 1]),
    owner: owner.filter((_, segment) => isKept[segment]),
  };
}
