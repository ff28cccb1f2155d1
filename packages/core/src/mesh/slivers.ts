import { distance } from '../geometry/shell.ts';
import { DIRECT } from './links.ts';
import type { Openings } from './openings.ts';
import type { Parts } from './parts.ts';

/** A part with less than this share of its leaf holds too few particles to relax alone. */
export const SLIVER = 0.4;

/**
 * A sliver among slivers joins only one this many times its volume. A narrow gap thus keeps cells
 * along its length, and is not stirred from end to end.
 */
const MUCH_LARGER = 2;

/**
 * Gives each part its cell. A sliver joins the nearest sound part that it opens to, which mostly
 * lies away from the wall, or failing that its largest neighbour.
 */
export function mergeSlivers(
  { count, fraction, volume, centroid }: Parts,
  openings: Openings,
): { cellCount: number; cellOf: Int32Array } {
  const host = new Int32Array(count).fill(-1);
  const isSound = (part: number): boolean => fraction[part] >= SLIVER;

  function isBetter(sliver: number, offered: number, held: number): boolean {
    if (!isSound(offered) && volume[offered] < MUCH_LARGER * volume[sliver]) return false;
    if (held < 0) return true;
    if (isSound(offered) !== isSound(held)) return isSound(offered);
    if (!isSound(offered)) return volume[offered] > volume[held];
    return distance(centroid, sliver, offered) < distance(centroid, sliver, held);
  }

  function offer(part: number, neighbour: number): void {
    if (!isSound(part) && isBetter(part, neighbour, host[part])) host[part] = neighbour;
  }

  for (let at = 0; at < openings.length; at += 3) {
    if (openings[at + 2] !== DIRECT) continue;
    offer(openings[at], openings[at + 1]);
    offer(openings[at + 1], openings[at]);
  }

  const cellOf = new Int32Array(count);
  let cellCount = 0;
  for (let part = 0; part < count; part++) if (host[part] < 0) cellOf[part] = cellCount++;
  for (let part = 0; part < count; part++) {
    let root = part;
    while (host[root] >= 0) root = host[root];
    cellOf[part] = cellOf[root];
  }
  return { cellCount, cellOf };
}
