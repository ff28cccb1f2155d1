/** Finds the cell under each pixel of a map. */
import type { Domain } from '../case/types.ts';
import type { Fields, Results } from '../results/types.ts';
import { coordinateAxis } from './coordinates.ts';
import { bodyOutline, fillBodies, type Plane } from './outline.ts';
import type { Extent } from './plot/axis.ts';
import { type Picture, SOLID } from './plot/colour-map.ts';
import { mapSize, type MapView } from './plot/map-chart.ts';

/** The most pixels of the image for each pixel of the page, for sharp screens and print. */
const SHARPNESS = 2;

/** The finest cells that would span the domain along an axis. */
export function finestCount({ cells, refine }: Domain, axis: number): number {
  return cells[axis] * 2 ** (refine?.levels ?? 0);
}

/** One for each of the page's at least, and if that is few enough, a whole number for each cell. */
function pixelsAlong(cells: number, onPage: number): number {
  return Math.min(SHARPNESS * onPage, cells * Math.ceil(onPage / cells));
}

/**
 * Near a body, boxes overlap: a cell that has taken in slivers has a box around them all, and the
 * two sides of a plate share one. The smaller box gets the pixel, and then the nearer centroid.
 */
function paintCells(
  { width, height, rows }: Picture,
  { fields, shapes: { cellBoxes } }: Results,
  { axes: [u, v], level }: Plane,
  [[left, right], [bottom, top]]: [Extent, Extent],
): void {
  const centroid = [fields.x, fields.y, fields.z];
  const third = 3 - u - v;
  const [pixelWidth, pixelHeight] = [(right - left) / width, (top - bottom) / height];
  const span = (cell: number, axis: number): number =>
    cellBoxes[6 * cell + 3 + axis] - cellBoxes[6 * cell + axis];
  const distance = (cell: number, column: number, row: number): number =>
    Math.hypot(
      left + (column + 0.5) * pixelWidth - centroid[u][cell],
      top - (row + 0.5) * pixelHeight - centroid[v][cell],
      (level ?? 0) - centroid[third][cell],
    );
  const beats = (cell: number, other: number, column: number, row: number): boolean => {
    const ratio = (span(cell, u) * span(cell, v)) / (span(other, u) * span(other, v));
    if (Math.abs(ratio - 1) > 1e-6) return ratio < 1;
    return distance(cell, column, row) < distance(other, column, row);
  };

  for (let cell = 0; cell < fields.x.length; cell++) {
    const across = 6 * cell + third;
    if (level !== undefined && (level < cellBoxes[across] || level >= cellBoxes[across + 3]))
      continue;
    const box = cellBoxes.subarray(6 * cell, 6 * cell + 6);
    const [first, end] = [box[u], box[3 + u]].map((at) => Math.round((at - left) / pixelWidth));
    const [high, low] = [box[3 + v], box[v]].map((at) => Math.round((top - at) / pixelHeight));
    for (let row = high; row < low; row++) {
      for (let column = first; column < end; column++) {
        const pixel = row * width + column;
        if (rows[pixel] < 0 || beats(cell, rows[pixel], column, row)) rows[pixel] = cell;
      }
    }
  }
}

/** @param pixels The size of the picture, if not that of a map in the report. */
export function planeView(
  results: Results,
  plane: Plane = { axes: [0, 1] },
  pixels?: [width: number, height: number],
): MapView {
  const { domain } = results.summary.case;
  const [x, y] = plane.axes.map((axis) => coordinateAxis(domain, axis));
  const cells = plane.axes.map((axis) => finestCount(domain, axis));
  const size = mapSize(x.range, y.range);
  const [width, height] =
    pixels ?? [size.width, size.height].map((onPage, at) => pixelsAlong(cells[at], onPage));
  const rows = new Int32Array(width * height).fill(SOLID);
  const detail = Math.max(width, height) * Math.max(cells[0] / width, cells[1] / height);
  const picture = { width, height, rows, detail };
  const outline = bodyOutline(results, plane);
  paintCells(picture, results, plane, [x.range, y.range]);
  fillBodies(picture, outline, [x.range, y.range]);
  return { x, y, axes: plane.axes, picture, outline };
}

/** The rows that some pictures show, which are renumbered to match. Slices show few of a volume's cells. */
export function keepShown(fields: Fields, pictures: readonly Picture[]): Fields {
  const numbers = new Int32Array(fields.x.length).fill(-1);
  const shown: number[] = [];
  for (const { rows } of pictures) {
    for (let pixel = 0; pixel < rows.length; pixel++) {
      const row = rows[pixel];
      if (row < 0) continue;
      if (numbers[row] < 0) numbers[row] = shown.push(row) - 1;
      rows[pixel] = numbers[row];
    }
  }
  const columns = Object.entries<Float64Array>(fields).map(([name, column]) => [
    name,
    Float64Array.from(shown, (row) => column[row]),
  ]);
  return Object.fromEntries(columns) as Fields;
}
