/**
 * Numbers points, giving equal ones the same number, so that ParaView sees cells as joined and can
 * draw contours and streamlines. It is a hash table on typed arrays: a `Map` holds too few keys.
 */
export class PointTable {
  private count = 0;
  private readonly coordinates: Float64Array;
  private readonly words: Int32Array;
  /** A point's number plus one, or 0 where the slot is free. */
  private readonly slots: Int32Array;

  /** @param most How often `add` will be called at the most. */
  constructor(most: number) {
    this.coordinates = new Float64Array(3 * most);
    this.words = new Int32Array(this.coordinates.buffer);
    this.slots = new Int32Array(2 ** Math.ceil(Math.log2(1.5 * most + 1)));
  }

  /** Three numbers for each distinct point. */
  get points(): Float64Array {
    return this.coordinates.subarray(0, 3 * this.count);
  }

  add(x: number, y: number, z: number): number {
    const { coordinates, words, slots, count } = this;
    // Adding zero turns -0 into 0, so that equal numbers have equal bits.
    coordinates[3 * count] = x + 0;
    coordinates[3 * count + 1] = y + 0;
    coordinates[3 * count + 2] = z + 0;
    let hash = 0;
    for (let word = 6 * count; word < 6 * count + 6; word++) {
      hash = Math.imul(hash ^ words[word], 0x9e3779b1);
      hash ^= hash >>> 15;
    }
    for (; ; hash++) {
      const slot = hash & (slots.length - 1);
      if (slots[slot] === 0) {
        slots[slot] = ++this.count;
        return count;
      }
      const at = 3 * (slots[slot] - 1);
      if (coordinates[at] === x && coordinates[at + 1] === y && coordinates[at + 2] === z) {
        return slots[slot] - 1;
      }
    }
  }
}
