/** Only the differences between blocks matter, and single precision holds those. */
export interface Block {
  subarray(from?: number, to?: number): Float32Array;
}

/** Keeps a block somewhere, in the place of the one that had this number. */
export type Shelf = (block: Float32Array, place: number) => Block;

/** What some running totals gained in each of a row of equally long blocks of steps. */
export class Series {
  blocks: Block[] = [];
  /** The totals at the end of the last block. */
  totals: Float64Array = new Float64Array(0);

  constructor(private readonly shelf: Shelf = (block) => block) {}

  add(block: Float32Array): void {
    this.blocks.push(this.shelf(block, this.blocks.length));
  }

  close(totals: Float64Array): void {
    const block = new Float32Array(totals.length);
    if (this.blocks.length === 0) block.set(totals);
    else for (let at = 0; at < block.length; at++) block[at] = totals[at] - this.totals[at];
    this.totals = totals;
    this.add(block);
  }

  /** Without the blocks before this one. */
  from(first: number): Series {
    if (first === 0) return this;
    const blocks = this.blocks.slice(first).map((block) => block.subarray());
    const totals = this.totals.map((_, at) => blocks.reduce((sum, block) => sum + block[at], 0));
    return Object.assign(new Series(), { blocks, totals });
  }

  /** Multiplies each row of the totals and of every block by a factor of its own. */
  scale(factors: Float64Array): void {
    const size = this.totals.length / factors.length;
    const scaled = (value: number, at: number): number => value * factors[Math.floor(at / size)];
    const { blocks } = this;
    this.blocks = [];
    this.totals = this.totals.map(scaled);
    for (const block of blocks) this.add(block.subarray().map(scaled));
  }

  /** Joins the blocks in pairs. */
  halve(): void {
    const { blocks } = this;
    this.blocks = [];
    for (let pair = 0; pair + 1 < blocks.length; pair += 2) {
      const [block, next] = [blocks[pair].subarray(), blocks[pair + 1].subarray()];
      for (let at = 0; at < block.length; at++) block[at] += next[at];
      this.add(block);
    }
  }
}
