import { type Fragment, type Markup, markup } from '../../output/markup.ts';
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

/** Segments that fall on the same pixels are drawn once, which bounds the size of the path. */
function outlinePath(outline: readonly Segment[], x: Axis, y: Axis): Markup {
  const at = (point: [number, number]): string =>
    [x.place(point[0]), y.place(point[1])].map((p) => tenths(Math.round(2 * p) / 2)).join(' ');
  const moves = new Set(outline.map(({ from, to }) => `M${at(from)}L${at(to)}`));
  return markup`<path d="${[...moves]}" stroke="${INK}" stroke-width="1.2" stroke-linecap="round"/>`;
}

function inPixels({ left, right, top, bottom }: Area, line: readonly Point[]): number[][] {
  return line.map(([x, y]) => [left + x * (right - left), top + y * (bottom - top)]);
}

/** White with a dark rim, which shows on every colour. */
function linesOver(lines: readonly number[][][]): Fragment {
  const path = lines.map((line) => {
    const kept = line.filter((_, at) => line.length < 4 || at % 2 === 0 || at === line.length - 1);
    return `M${kept.map((point) => point.map(tenths).join(' ')).join('L')}`;
  });
  return (
    lines.length > 0 &&
    markup`<g fill="none" stroke-linejoin="round"><path d="${path}" stroke="#000" stroke-opacity=".2" stroke-width="1.8"/><path d="${path}" stroke="#fff" stroke-opacity=".8" stroke-width=".7"/></g>`
  );
}

/** @param lines Contours of the colours' trusted values, or these streamlines. */
export async function mapChart(
  title: string,
  view: MapView,
  colours: ColourOptions,
  lines?: 'contours' | Point[][],
): Promise<Markup> {
  const { width, height } = mapSize(view.x.range, view.y.range);
  const area = { left: 74, right: 74 + width, top: 36, bottom: 36 + height };
  const bar = { ...area, left: area.right + 16, bottom: area.top + Math.max(height, SHORTEST_BAR) };
  const x = makeAxis(view.x, view.x.range, [area.left, area.right], X_TICK_SPACING);
  const y = makeAxis(view.y, view.y.range, [area.bottom, area.top], Y_TICK_SPACING);
  const scale = scaleOver([view.picture], colours);
  const drawn =
    lines === 'contours'
      ? contourLines(view.picture, colours.trusted ?? colours.values, contourLevels(scale)).map(
          (line) => inPixels(area, line),
        )
      : (lines ?? []).map((line) => inPixels(area, line)).flatMap((line) => [line, arrowOn(line)]);
  return chart(title, area.right + 106, Math.max(area.bottom + 48, bar.bottom + 16), [
    await colourMap(view.picture, colours, area, bar, scale),
    linesOver(drawn),
    view.outline.length > 0 && clipped(area, outlinePath(view.outline, x, y)),
    axes(area, x, y),
  ]);
}
