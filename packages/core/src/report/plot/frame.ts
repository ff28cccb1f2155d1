/** What all charts share. A chart is an SVG that needs no style sheet, so it can stand alone. */
import { type Fragment, type Markup, markup } from '../../output/markup.ts';
import type { Axis } from './axis.ts';

export const INK = '#1f2933';
const GRID = '#e6e9ed';
const RULE = '#7b8794';
const TICK = 4;

/** The rectangle that holds the data, in pixels from the chart's top left corner. */
export interface Area {
  left: number;
  right: number;
  top: number;
  bottom: number;
}

export const X_TICK_SPACING = 70;
export const Y_TICK_SPACING = 45;

/** Pixels to a tenth, which no eye can better. */
export function tenths(pixels: number): number {
  return Math.round(10 * pixels) / 10;
}

export function chart(title: string, width: number, height: number, content: Fragment): Markup {
  return markup`<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}" role="img" aria-label="${title}" font-family="system-ui, Helvetica, Arial, sans-serif" font-size="12" fill="${INK}">
<rect width="${width}" height="${height}" fill="#fff"/>
<text x="12" y="20" font-size="14" font-weight="600">${title}</text>
${content}
</svg>
`;
}

/** Text that reads upwards, centred on a point. */
export function uprightText(x: number, y: number, text: string): Markup {
  return markup`<text transform="translate(${x} ${tenths(y)}) rotate(-90)" text-anchor="middle">${text}</text>`;
}

export function gridLines({ left, right, top, bottom }: Area, x: Axis, y: Axis): Markup {
  const lines = [
    ...x.ticks.map(({ value }) => `M${tenths(x.place(value))} ${top}V${bottom}`),
    ...y.ticks.map(({ value }) => `M${left} ${tenths(y.place(value))}H${right}`),
  ];
  return markup`<path d="${lines}" stroke="${GRID}"/>`;
}

export function rules(path: Fragment): Markup {
  return markup`<path d="${path}" fill="none" stroke="${RULE}"/>`;
}

export function axes({ left, right, top, bottom }: Area, x: Axis, y: Axis): Markup {
  const across = x.ticks.map(({ value, text }) => ({ at: tenths(x.place(value)), text }));
  const up = y.ticks.map(({ value, text }) => ({ at: tenths(y.place(value)), text }));
  return markup`${rules([
    `M${left} ${top}H${right}V${bottom}H${left}Z`,
    across.map(({ at }) => `M${at} ${bottom}v${TICK}`),
    up.map(({ at }) => `M${left} ${at}h${-TICK}`),
  ])}
<g text-anchor="middle">${across.map(({ at, text }) => markup`<text x="${at}" y="${bottom + 18}">${text}</text>`)}
<text x="${(left + right) / 2}" y="${bottom + 37}">${x.title}</text></g>
<g text-anchor="end">${up.map(({ at, text }) => markup`<text x="${left - 7}" y="${at}" dy="4">${text}</text>`)}</g>
${uprightText(left - 54, (top + bottom) / 2, y.title)}`;
}

/** Hides what its content draws outside the area. */
export function clipped({ left, right, top, bottom }: Area, content: Fragment): Markup {
  const [width, height] = [right - left, bottom - top];
  return markup`<svg x="${left}" y="${top}" width="${width}" height="${height}" viewBox="${left} ${top} ${width} ${height}">${content}</svg>`;
}
