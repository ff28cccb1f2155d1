/** A field on a coarse grid over a picture, smoothed so that lines through it do not follow the cells' edges. */
import { blur2 } from 'd3-array';
import type { Picture } from './colour-map.ts';

/** Along the picture's longer side. */
export const SAMPLES = 180;
/** The radius of the smoothing, in cells of the mean size. */
const BLUR = 0.5;

/** A point in shares of a picture's width and height, from its top left corner. */
export type Point = [x: number, y: number];

/** A picture of few cells needs no more than three samples for each. */
export function samplesFor({ detail = Infinity }: Picture): number {
  return Math.max(SAMPLES / 2, Math.min(SAMPLES, 3 * detail));
}

export class Raster {
  readonly width: number;
  readonly height: number;
  /** They reach a little way into what has no value. */
  readonly values: Float64Array;
  /** The mean width and height of a cell, in samples. */
  readonly cell: number[];
  private readonly isKnown: Float64Array;

  /** @param values One for each row of the picture's table, or NaN. */
  constructor(picture: Picture, values: ArrayLike<number>, samples = SAMPLES, blur = BLUR) {
    const share = samples / Math.max(picture.width, picture.height);
    const width = (this.width = Math.max(2, Math.round(share * picture.width)));
    const height = (this.height = Math.max(2, Math.round(share * picture.height)));
    const sums = new Float64Array(width * height);
    this.isKnown = sums.slice();
    const changes = { across: 1, down: 1 };
    const rows = new Int32Array(sums.length);
    let known = 0;
    for (let y = 0, at = 0; y < height; y++) {
      const line = Math.floor(((y + 0.5) * picture.height) / height) * picture.width;
      for (let x = 0; x < width; x++, at++) {
        const row = (rows[at] =
          picture.rows[line + Math.floor(((x + 0.5) * picture.width) / width)]);
        if (row < 0 || !Number.isFinite(values[row])) continue;
        sums[at] = values[row];
        this.isKnown[at] = 1;
        known++;
        changes.across += Number(row !== rows[at - 1]);
        changes.down += Number(row !== rows[at - width]);
      }
    }
    const weights = this.isKnown.slice();
    this.cell = [changes.across, changes.down].map((count) => known / count);
    const [across, down] = this.cell.map((size) => Math.max(1, blur * size));
    for (const data of [sums, weights]) blur2({ data, width, height }, across, down);
    for (let at = 0; at < sums.length; at++) {
      sums[at] = weights[at] > 1e-6 ? sums[at] / weights[at] : NaN;
    }
    this.values = sums;
  }

  /** At a place in samples, of which the first lies at (½, ½). NaN where the field has no value. */
  at(x: number, y: number): number {
    if (!(x > 0 && y > 0 && x < this.width && y < this.height)) return NaN;
    const sample = Math.floor(y) * this.width + Math.floor(x);
    return this.isKnown[sample] ? this.values[sample] : NaN;
  }

  toShares([x, y]: number[]): Point {
    return [x / this.width, y / this.height];
  }
}
