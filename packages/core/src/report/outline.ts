/** Where the bodies meet the plane of a map. */
import { namesOn } from '../case/surfaces.ts';
import type { Results } from '../results/types.ts';
import type { Extent } from './plot/axis.ts';
import { type Picture, SOLID } from './plot/colour-map.ts';
import type { Segment } from './plot/map-chart.ts';

export interface Plane {
  /** The axes that run to the right and upwards. */
  axes: [number, number];
  /** In 3D: the place on the third axis. */
  level?: number;
}

/** The rows of `loads` that belong to bodies. */
export function bodyElements({ loads, summary }: Results): number[] {
  const names = new Set(summary.case.bodies.flatMap(namesOn));
  return [...loads.surface.keys()].filter((element) => names.has(loads.surface[element]));
}

export function cornersOf({ shapes }: Pick<Results, 'shapes'>, element: number): number[][] {
  const { corners, cornerStart } = shapes;
  const points: number[][] = [];
  for (let at = 3 * cornerStart[element]; at < 3 * cornerStart[element + 1]; at += 3) {
    points.push([corners[at], corners[at + 1], corners[at + 2]]);
  }
  return points;
}

function cutPolygon(corners: number[][], axis: number, level: number): number[][] {
  if (corners.every((corner) => corner[axis] < level === corners[0][axis] < level)) return [];
  return corners.flatMap((from, index) => {
    const to = corners[(index + 1) % corners.length];
    if (from[axis] < level === to[axis] < level) return [];
    const share = (level - from[axis]) / (to[axis] - from[axis]);
    return [from.map((start, a) => start + share * (to[a] - start))];
  });
}

export function bodyOutline(results: Results, { axes: [u, v], level }: Plane): Segment[] {
  const { nx, ny, nz } = results.loads;
  const walls = bodyElements(results).map((element) => ({
    corners: cornersOf(results, element),
    normal: [nx[element], ny[element], nz[element]],
  }));
  return [...walls, ...(results.shapes.gaps ?? [])].flatMap(({ corners, normal }): Segment[] => {
    const ends = level === undefined ? corners : cutPolygon(corners, 3 - u - v, level);
    if (ends.length < 2) return [];
    const [from, to] = ends.map((end): [number, number] => [end[u], end[v]]);
    return [{ from, to, normal: [normal[u], normal[v]] }];
  });
}

/** A little off, so that no line of pixels passes between the two sides of a sheet at its rim. */
const MIDDLE = 0.500137;

/**
 * Marks the pixels within bodies. An outline is open where its body leaves the domain, so it
 * cannot be filled as a polygon. Instead each line of pixels is solid up to a crossing that leads
 * into the gas. Rows and columns are both scanned, since a slab may cross only one of them.
 */
export function fillBodies(
  { width, height, rows }: Picture,
  outline: readonly Segment[],
  ranges: [Extent, Extent],
): void {
  const size = [width, height];
  const toPixels = (point: readonly number[]): number[] =>
    ranges.map(([min, max], axis) => (size[axis] * (point[axis] - min)) / (max - min));
  for (const along of [0, 1]) {
    const across = 1 - along;
    const lines = Array.from({ length: size[across] }, () => [] as { at: number; exit: boolean }[]);
    for (const segment of outline) {
      const [low, high] = [segment.from, segment.to]
        .map(toPixels)
        .sort((a, b) => a[across] - b[across]);
      const end = Math.min(size[across], high[across] - MIDDLE);
      for (let line = Math.max(0, Math.ceil(low[across] - MIDDLE)); line < end; line++) {
        const share = (line + MIDDLE - low[across]) / (high[across] - low[across]);
        const at = low[along] + share * (high[along] - low[along]);
        lines[line].push({ at, exit: segment.normal[along] > 0 });
      }
    }
    for (const [line, crossings] of lines.entries()) {
      crossings.sort((a, b) => a.at - b.at || Number(a.exit) - Number(b.exit));
      if (crossings.at(-1)?.exit === false) crossings.push({ at: Infinity, exit: true });
      for (const [index, { at, exit }] of crossings.entries()) {
        if (!exit || crossings[index - 1]?.exit) continue;
        const first = index === 0 ? 0 : Math.max(0, Math.round(crossings[index - 1].at));
        for (let pixel = first; pixel < Math.min(size[along], Math.round(at)); pixel++) {
          const [column, row] = along === 0 ? [pixel, line] : [line, pixel];
          rows[(height - 1 - row) * width + column] = SOLID;
        }
      }
    }
  }
}
