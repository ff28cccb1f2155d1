/** Lines of equal value across a picture. */
import { contours } from 'd3-contour';
import type { Picture } from './colour-map.ts';
import { type Point, Raster } from './raster.ts';

/** In samples. Shorter lines circle specks of noise. */
const FEWEST_POINTS = 16;
/** A level whose lines are longer than this many times the picture's outline follows noise, and is left out. */
const LONGEST = 1.2;

/** @param values One for each row of the picture's table, or NaN. */
export function contourLines(
  picture: Picture,
  values: ArrayLike<number>,
  levels: readonly number[],
): Point[][] {
  const raster = new Raster(picture, values);
  const { width, height } = raster;
  const tracer = contours().size([width, height]);
  const samples = Array.from(raster.values);
  return levels.flatMap((level) => {
    const lines: Point[][] = [];
    // Rings also run along the frame and round what has no value.
    for (const ring of tracer.contour(samples, level).coordinates.flat()) {
      lines.push([]);
      for (const [x, y] of ring) {
        const isInside = x > 0.4 && y > 0.4 && x < width - 0.4 && y < height - 0.4;
        if (isInside && !Number.isNaN(raster.at(x, y))) lines.at(-1)!.push(raster.toShares([x, y]));
        else if (lines.at(-1)!.length > 0) lines.push([]);
      }
    }
    const length = lines.reduce((sum, line) => sum + line.length, 0);
    return length > LONGEST * 2 * (width + height)
      ? []
      : lines.filter((line) => line.length >= FEWEST_POINTS);
  });
}
