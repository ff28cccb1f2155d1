/**
 * A partition's particles, a bounded piece at a time. A piece holds one run of 32-bit words for
 * each of `Setup.components`, in turn.
 */
export class Pieces {
  constructor(private readonly components: Int32Array[]) {}

  read(start: number, end: number): Int32Array {
    const piece = new Int32Array(this.components.length * (end - start));
    this.components.forEach((words, at) => {
      piece.set(words.subarray(start, end), at * (end - start));
    });
    return piece;
  }

  /** A piece of `length` particles, picked at even spaces from the first `count`. */
  spread(count: number, length: number): Int32Array {
    return new Int32Array(this.components.length * length).map((_, at) => {
      const picked = Math.floor((((at % length) + 0.5) * count) / length);
      return this.components[Math.floor(at / length)][picked];
    });
  }

  /** Puts the piece's first particle at `start`, and leaves out those outside 0 up to `count`. */
  write(piece: Int32Array, start: number, count: number): void {
    const length = piece.length / this.components.length;
    const [first, end] = [Math.max(0, -start), Math.min(length, count - start)];
    if (first >= end) return;
    this.components.forEach((words, at) => {
      words.set(piece.subarray(at * length + first, at * length + end), start + first);
    });
  }
}
