/** Lines of equal value across a picture. */
import { contours } from 'd3-contour';
import { extentOf } from './axis.ts';
import type { Picture } from './colour-map.ts';
import { type Point, Raster, SAMPLES, samplesFor } from './raster.ts';

/** Of the full `SAMPLES`. Shorter lines circle specks of noise. */
const FEWEST_POINTS = 16;
/** A level whose lines are longer than this many times the picture's outline follows noise, and is left out. */
const LONGEST = 1.2;
/** A line is kept if the field changes by so many standard errors within so many cells or samples of it. */
const CLEAR = { errors: 3, cells: 2, samples: 5 };

/** Whether the field slopes across a line, rather than wavering about its level. */
function isClear(line: readonly Point[], field: Raster, errors: Raster): boolean {
  const [dx, dy] = field.cell.map((size) => Math.max(CLEAR.samples, CLEAR.cells * size));
  const votes = line.map(([across, down]) => {
    const [x, y] = [across * field.width, down * field.height];
    const around = [
      field.at(x - dx, y),
      field.at(x + dx, y),
      field.at(x, y - dy),
      field.at(x, y + dy),
    ];
    const [low, high] = extentOf([around, [field.at(x, y)]]);
    return high - low < CLEAR.errors * errors.at(x, y) ? -1 : 1;
  });
  return votes.reduce((sum, vote) => sum + vote, 0) > 0;
}

/**
 * @param values One for each row of the picture's table, or NaN.
 * @param errors Their standard errors.
 */
export function contourLines(
  picture: Picture,
  values: ArrayLike<number>,
  levels: readonly number[],
  errors?: ArrayLike<number>,
): Point[][] {
  const samples = samplesFor(picture);
  const raster = new Raster(picture, values, samples);
  const noise = errors && new Raster(picture, errors, samples);
  const fewest = (FEWEST_POINTS * samples) / SAMPLES;
  const { width, height } = raster;
  const tracer = contours().size([width, height]);
  const grid = Array.from(raster.values);
  return levels.flatMap((level) => {
    const lines: Point[][] = [];
    // Rings also run along the frame and round what has no value.
    for (const ring of tracer.contour(grid, level).coordinates.flat()) {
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
      : lines.filter((line) => line.length >= fewest && (!noise || isClear(line, raster, noise)));
  });
}
