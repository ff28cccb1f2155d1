import { extentOf, type Shell } from '../shell.ts';

/** Points are hashed by bins this many tolerances wide, so few need a look into the next bin. */
const BIN_WIDTH = 32;
/** Keeps round coordinates away from the bins' borders. */
const BIN_SHIFT = 0.381966;

/** Chains of items under a hash of three integers. */
class Chains {
  readonly next: Int32Array;
  private readonly heads: Int32Array;

  constructor(capacity: number) {
    this.next = new Int32Array(capacity);
    this.heads = new Int32Array(2 << (32 - Math.clz32(capacity))).fill(-1);
  }

  private slot(i: number, j: number, k: number): number {
    const mixed = Math.imul(i, 0x9e3779b1) + Math.imul(j, 0x85ebca77) + Math.imul(k, 0xc2b2ae3d);
    return (Math.imul(mixed ^ (mixed >>> 15), 0x27d4eb2f) >>> 7) & (this.heads.length - 1);
  }

  first(i: number, j: number, k: number): number {
    return this.heads[this.slot(i, j, k)];
  }

  add(item: number, i: number, j: number, k: number): void {
    const slot = this.slot(i, j, k);
    this.next[item] = this.heads[slot];
    this.heads[slot] = item;
  }
}

/** Makes one point of those within the tolerance of each other, and drops unused points. */
export function weldPoints({ dimension, points, elements }: Shell, tolerance: number): Shell {
  const { low } = extentOf(points);
  const chains = new Chains(points.length / 3);
  const kept = new Float64Array(points.length);
  let count = 0;
  const bin = (value: number, axis: number): number =>
    Math.floor((value - low[axis]) / (BIN_WIDTH * tolerance) + BIN_SHIFT) | 0;

  function numberOf(x: number, y: number, z: number): number {
    for (let i = bin(x - tolerance, 0); i <= bin(x + tolerance, 0); i++) {
      for (let j = bin(y - tolerance, 1); j <= bin(y + tolerance, 1); j++) {
        for (let k = bin(z - tolerance, 2); k <= bin(z + tolerance, 2); k++) {
          for (let p = chains.first(i, j, k); p >= 0; p = chains.next[p]) {
            const inPlane = Math.max(Math.abs(kept[3 * p] - x), Math.abs(kept[3 * p + 1] - y));
            if (inPlane <= tolerance && Math.abs(kept[3 * p + 2] - z) <= tolerance) return p;
          }
        }
      }
    }
    kept[3 * count] = x;
    kept[3 * count + 1] = y;
    kept[3 * count + 2] = z;
    chains.add(count, bin(x, 0), bin(y, 1), bin(z, 2));
    return count++;
  }

  const welded = elements.map((p) => numberOf(points[3 * p], points[3 * p + 1], points[3 * p + 2]));
  return { dimension, points: kept.slice(0, 3 * count), elements: welded };
}

/** Drops elements that name a point twice, and repeats of an element. */
export function dropRepeats(shell: Shell): Shell {
  const { dimension, elements } = shell;
  const chains = new Chains(elements.length / dimension);
  const kept = new Int32Array(elements.length);
  let count = 0;

  const thirdOf = (corners: Int32Array, at: number): number =>
    dimension === 3 ? corners[at + 2] : -1;

  function isNew(p: number, q: number, r: number): boolean {
    const [least, most, sum] = [Math.min(p, q, r), Math.max(p, q, r), p + q + r];
    for (let e = chains.first(least, most, sum); e >= 0; e = chains.next[e]) {
      const [u, v, w] = [
        kept[dimension * e],
        kept[dimension * e + 1],
        thirdOf(kept, dimension * e),
      ];
      if (Math.min(u, v, w) === least && Math.max(u, v, w) === most && u + v + w === sum) {
        return false;
      }
    }
    chains.add(count, least, most, sum);
    return true;
  }

  for (let at = 0; at < elements.length; at += dimension) {
    const [p, q, r] = [elements[at], elements[at + 1], thirdOf(elements, at)];
    if (p === q || p === r || q === r || !isNew(p, q, r)) continue;
    for (let k = 0; k < dimension; k++) kept[dimension * count + k] = elements[at + k];
    count++;
  }
  return { ...shell, elements: kept.slice(0, dimension * count) };
}
