/**
 * The standard error of a sum over blocks that may be correlated in time.
 *
 * Its square is the spectrum of the blocks at frequency 0, which the sum itself uses up. The slowest
 * cosines, Σ √2 cos(π j (b + ½)/B) x_b for j ≥ 1, sample the spectrum just beside it. Each of a few
 * shapes of spectrum gives an estimate from them, and those are weighted by how likely each shape
 * makes the samples: the posterior mean, with a flat prior on the logarithm of the level.
 */
import { cosTurns } from '../math/trigonometry.ts';

const MOST_COSINES = 11;

interface Shape {
  prior: number;
  /** The variance of cosine j of so many blocks, and for j = 0 that of their sum. */
  power: (j: number, blocks: number) => number;
}

/** A signal that forgets its past in this share of the run, with some white noise on top. */
function lingering(memory: number, white: number): Shape['power'] {
  return (j) => white + (j === 0 ? 1 - memory : 1 / (1 + (Math.PI * j * memory) ** 2));
}

/** The rate of change of something bounded, such as the flow to and fro in a closed box. */
function returning(j: number, blocks: number): number {
  const cosine = cosTurns(j / (2 * blocks));
  return j === 0 ? 2 / blocks : 2 * (1 - cosine) + (2 * cosine) / blocks;
}

const SHAPES: Shape[] = [
  { prior: 5, power: () => 1 },
  { prior: 1, power: lingering(1 / 24, 0.05) },
  { prior: 1, power: lingering(1 / 12, 0.02) },
  { prior: 1, power: lingering(1 / 6, 0.02) },
  { prior: 1, power: lingering(1 / 8, 0.2) },
  { prior: 1, power: returning },
];

export class Spectrum {
  /** For each cosine, its value at each block. */
  readonly cosines: Float64Array[];
  private readonly shapes: { weight: number; atZero: number; inverse: Float64Array }[];

  /** @param blocks At least two. */
  constructor(blocks: number) {
    const orders = Array.from({ length: Math.min(MOST_COSINES, blocks - 1) }, (_, at) => at + 1);
    this.cosines = orders.map((j) =>
      new Float64Array(blocks).map((_, b) => Math.SQRT2 * cosTurns((j * (b + 0.5)) / (2 * blocks))),
    );
    this.shapes = SHAPES.map(({ prior, power }) => {
      const inverse = Float64Array.from(orders, (j) => 1 / power(j, blocks));
      const weight = inverse.reduce((product, one) => product * Math.sqrt(one), prior);
      return { weight, atZero: power(0, blocks), inverse };
    });
  }

  /** From the squares of a signal's cosines, which begin at `at`. */
  error(squares: Float64Array, at: number): number {
    const count = this.cosines.length;
    let plain = 0;
    for (let j = 0; j < count; j++) plain += squares[at + j];
    if (plain === 0) return 0;
    let sum = 0;
    let weights = 0;
    for (const { weight, atZero, inverse } of this.shapes) {
      let level = 0;
      for (let j = 0; j < count; j++) level += inverse[j] * squares[at + j];
      // No Math.pow, whose last bits differ between engines.
      const fit = plain / level;
      let likelihood = count & 1 ? weight * Math.sqrt(fit) : weight;
      for (let j = 1; j < count; j += 2) likelihood *= fit;
      sum += likelihood * Math.sqrt(atZero * level);
      weights += likelihood;
    }
    return sum / weights / Math.sqrt(Math.max(1, count - 2));
  }
}
