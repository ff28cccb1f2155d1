import { type Markup, markup } from '../../output/markup.ts';
import { type Axis, type AxisOptions, type Extent, makeAxis } from './axis.ts';
import { colourMap, type ColourOptions, type Picture, scaleOver } from './colour-map.ts';
import { contourLines } from './contours.ts';
import {
  type Area,
  axes,
  chart,
  clipped,
  INK,
  tenths,
  X_TICK_SPACING,
  Y_TICK_SPACING,
} from './frame.ts';
import type { Point } from './raster.ts';
import { contourLevels } from './scale.ts';
import { arrowOn } from './streamlines.ts';

const TALLEST = 380;
/** Two maps stand side by side, but a long one takes the page's whole width. */
const WIDEST = { pair: 420, long: 1000 };
const LONG = 3;
const SHORTEST_BAR = 150;
/** A domain more slender than this is stretched, so that it does not shrink to a line. */
const SLENDEREST = 6;
/** The shares of a map's room that its lines and its outline may take, and what its axes need. */
const ROOM = { lines: 0.5, outline: 0.25, axes: 4000 };
const STRIDES = [2, 3, 4, 6, 8, 16];

/** A piece of a body's outline in the plane of a map, with its normal into the gas. */
export interface Segment {
  from: [number, number];
  to: [number, number];
  normal: [number, number];
}

/** A plane through the domain, ready to be coloured by any field. */
export interface MapView {
  x: AxisOptions & { range: Extent };
  y: AxisOptions & { range: Extent };
  /** The domain's axes that those are. */
  axes: readonly number[];
  picture: Picture;
  outline: readonly Segment[];
}

/** The size of a map on the page, in pixels. */
export function mapSize(x: Extent, y: Extent): { width: number; height: number } {
  const shape = (x[1] - x[0]) / (y[1] - y[0]);
  const aspect = Math.min(SLENDEREST, Math.max(1 / SLENDEREST, shape));
  const width = Math.min(aspect > LONG ? WIDEST.long : WIDEST.pair, TALLEST * aspect);
  return { width: Math.round(width), height: Math.round(width / aspect) };
}

/** Steps from point to point are half as long to write as the points themselves. */
function pathThrough(line: readonly number[][]): string {
  const points = line.map((point) => point.map(tenths));
  const steps: number[] = [];
  for (let at = 1; at < points.length; at++) {
    steps.push(
      tenths(points[at][0] - points[at - 1][0]),
      tenths(points[at][1] - points[at - 1][1]),
    );
  }
  return `M${points[0].join(' ')}l${steps.join(' ').replaceAll(' -', '-')}`;
}

/** Segments that fall on the same pixels are drawn once, which bounds the size of the path. */
function outlinePath(outline: readonly Segment[], x: Axis, y: Axis): Markup {
  const at = (point: [number, number]): number[] =>
    [x.place(point[0]), y.place(point[1])].map((pixel) => Math.round(2 * pixel) / 2);
  const moves = new Set(outline.map(({ from, to }) => pathThrough([at(from), at(to)])));
  return markup`<path d="${[...moves]}" stroke="${INK}" stroke-width="1.2" stroke-linecap="round"/>`;
}

/** Every `stride`th pixel each way. */
function coarsened({ width, height, rows }: Picture, stride: number): Picture {
  const [across, down] = [width, height].map((size) => Math.ceil(size / stride));
  const kept = new Int32Array(across * down).map((_, pixel) => {
    const x = Math.floor((((pixel % across) + 0.5) * width) / across);
    const y = Math.floor(((Math.floor(pixel / across) + 0.5) * height) / down);
    return rows[y * width + x];
  });
  return { width: across, height: down, rows: kept };
}

function inPixels({ left, right, top, bottom }: Area, line: readonly Point[]): number[][] {
  return line.map(([x, y]) => [left + x * (right - left), top + y * (bottom - top)]);
}

/** White with a dark rim, which shows on every colour. */
function linesOver(lines: readonly number[][][]): Markup | false {
  const path = lines.map((line) => {
    const kept = line.filter((_, at) => line.length < 4 || at % 2 === 0 || at === line.length - 1);
    return pathThrough(kept);
  });
  return (
    lines.length > 0 &&
    markup`<g fill="none" stroke-linejoin="round"><path d="${path}" stroke="#000" stroke-opacity=".2" stroke-width="1.8"/><path d="${path}" stroke="#fff" stroke-opacity=".8" stroke-width=".7"/></g>`
  );
}

/**
 * @param lines Contours of the colours' trusted values, or these streamlines.
 * @param room In characters. Noise does not compress, so a map of it gives up pixels until it fits.
 */
export async function mapChart(
  title: string,
  view: MapView,
  colours: ColourOptions,
  lines?: 'contours' | Point[][],
  room = Infinity,
): Promise<Markup> {
  const { width, height } = mapSize(view.x.range, view.y.range);
  const area = { left: 74, right: 74 + width, top: 36, bottom: 36 + height };
  const bar = { ...area, left: area.right + 16, bottom: area.top + Math.max(height, SHORTEST_BAR) };
  const x = makeAxis(view.x, view.x.range, [area.left, area.right], X_TICK_SPACING);
  const y = makeAxis(view.y, view.y.range, [area.bottom, area.top], Y_TICK_SPACING);
  const scale = scaleOver([view.picture], colours);
  const drawn =
    lines === 'contours'
      ? contourLines(
          view.picture,
          colours.trusted ?? colours.values,
          contourLevels(scale),
          colours.errors,
        ).map((line) => inPixels(area, line))
      : (lines ?? []).map((line) => inPixels(area, line)).flatMap((line) => [line, arrowOn(line)]);
  const within = (share: number, part: Markup | false): Markup | false =>
    part && part.text.length <= share * room && part;
  const overlay = markup`${[
    within(ROOM.lines, linesOver(drawn)),
    within(ROOM.outline, view.outline.length > 0 && clipped(area, outlinePath(view.outline, x, y))),
  ]}`;
  let map = await colourMap(view.picture, colours, area, bar, scale);
  for (const stride of STRIDES) {
    if (map.text.length + overlay.text.length + ROOM.axes <= room) break;
    map = await colourMap(coarsened(view.picture, stride), colours, area, bar, scale);
  }
  const bottom = Math.max(area.bottom + 48, bar.bottom + 16);
  return chart(title, area.right + 114, bottom, [map, overlay, axes(area, x, y)]);
}
