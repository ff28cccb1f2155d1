/** What goes to each partition, or has come from each, laid end to end in the order of ranks. */
export class Mail {
  /** How many of the words belong to each rank. */
  readonly sizes: Int32Array;
  /** One more number for each rank, which means what sender and receiver agree on. */
  readonly notes: Int32Array;
  words: Int32Array = new Int32Array(0);

  constructor(ranks: number) {
    this.sizes = new Int32Array(ranks);
    this.notes = new Int32Array(ranks);
  }

  length(): number {
    let words = 0;
    for (const size of this.sizes) words += size;
    return words;
  }
}

/** How partitions reach one another. All of them make the same calls, in the same order. */
export interface Transport {
  readonly rank: number;
  readonly ranks: number;
  /**
   * Waits for the others' mail. The answer lasts until the next call.
   *
   * @param expected The sizes of what will come, if all know them. No notes need then arrive.
   */
  exchange(outgoing: Mail, expected?: Int32Array): Mail;
}

/** The transport of a partition that has the whole mesh. */
export const ALONE: Transport = {
  rank: 0,
  ranks: 1,
  exchange: (outgoing) => outgoing,
};
