/** Turns a picture of rows into colours. An image keeps a map small however many cells it has. */
import { type Markup, markup } from '../../output/markup.ts';
import { type Extent, extentOf, makeAxis } from './axis.ts';
import { calm } from './calm.ts';
import { type Area, rules, tenths, uprightText } from './frame.ts';
import { pngAddress } from './png.ts';
import { channels, chooseScale, type Scale, type ScaleOptions } from './scale.ts';
import { FONT, textWidth } from './text.ts';

/** What a pixel shows where it shows no row. */
export const BLANK = -1;
export const SOLID = -2;

/** For each pixel, row by row from the top, the row of a table that it shows. */
export interface Picture {
  width: number;
  height: number;
  rows: Int32Array;
  /** How many of the narrowest cells would fit along its longer side, if that is known. */
  detail?: number;
}

export interface ColourOptions extends ScaleOptions {
  /** One for each row; NaN is left blank. */
  values: ArrayLike<number>;
  /** The same, with NaN for those that are not to set the scale. A map hatches them. */
  trusted?: ArrayLike<number>;
  /** The standard errors of the values, which keep contours off what is level within its noise. */
  errors?: ArrayLike<number>;
}

const LEVELS = 128;
const [WHITE, GREY] = [LEVELS, LEVELS + 1];
/** The share of white in the hatching. */
const PALENESS = 0.45;
const BAR_WIDTH = 14;
const BAR_TICK_SPACING = 35;
/** From the bar to its title: beyond the ticks' labels, and at the most. */
const TITLE = { gap: 24, farthest: 78 };

function image({ left, right, top, bottom }: Area, address: string): Markup {
  return markup`<image x="${left}" y="${top}" width="${right - left}" height="${bottom - top}" preserveAspectRatio="none" href="${address}"/>`;
}

/** The values, with NaN for the rows that no pixel shows. */
function shownValues(rows: Int32Array, values: ArrayLike<number>): Float64Array {
  const shown = new Float64Array(values.length).fill(NaN);
  for (let pixel = 0, last = BLANK; pixel < rows.length; pixel++) {
    if (rows[pixel] === last) continue;
    last = rows[pixel];
    if (last >= 0) shown[last] = values[last];
  }
  return shown;
}

function paint(rows: Int32Array, levels: Uint8Array): Uint8Array<ArrayBuffer> {
  const pixels = new Uint8Array(rows.length);
  for (let pixel = 0; pixel < rows.length; pixel++) {
    const row = rows[pixel];
    pixels[pixel] = row >= 0 ? levels[row] : row === SOLID ? GREY : WHITE;
  }
  return pixels;
}

/** The scale for what some pictures show. */
export function scaleOver(pictures: readonly Picture[], options: ColourOptions): Scale {
  const extentIn = (values: ArrayLike<number>): Extent =>
    extentOf(pictures.map(({ rows }) => shownValues(rows, values)));
  let range = options.range ?? extentIn(options.trusted ?? options.values);
  if (range[0] === 0 && range[1] === 0) range = extentIn(options.values);
  return chooseScale({ ...options, range }, new Float64Array());
}

/** Each value's place in the palette. */
export function levelsOf({ range, log }: Scale, values: ArrayLike<number>): Uint8Array {
  const [min, max] = log ? range.map(Math.log) : range;
  const levels = new Uint8Array(values.length);
  for (let row = 0; row < levels.length; row++) {
    const share = ((log ? Math.log(values[row]) : values[row]) - min) / (max - min);
    levels[row] = Number.isNaN(share)
      ? WHITE
      : Math.max(0, Math.min(LEVELS - 1, Math.floor(share * LEVELS)));
  }
  return levels;
}

export function paletteOf({ colour }: Scale): number[] {
  return Array.from({ length: LEVELS }, (_, level) => colour((level + 0.5) / LEVELS))
    .concat('#ffffff', '#c3c9d0')
    .flatMap(channels);
}

export function pictureAddress(
  { width, rows }: Picture,
  scale: Scale,
  values: ArrayLike<number>,
): Promise<string> {
  return pngAddress(paint(rows, levelsOf(scale, values)), width, paletteOf(scale));
}

/** As `pictureAddress`, with the cells that are not trusted calmed and hatched. */
function calmedAddress(
  picture: Picture,
  scale: Scale,
  { values, trusted }: ColourOptions,
): Promise<string> {
  const isNoisy = (row: number): boolean =>
    !Number.isNaN(values[row]) && Number.isNaN(trusted?.[row]);
  let first = 0;
  while (first < values.length && !isNoisy(first)) first++;
  if (first === values.length) return pictureAddress(picture, scale, values);
  const [levels, palette] = [levelsOf(scale, values), paletteOf(scale)];
  const noisy = new Float64Array(levels.length).map((_, row) =>
    levels[row] !== WHITE && isNoisy(row) ? levels[row] : NaN,
  );
  const pixels = paint(picture.rows, levels);
  calm(pixels, picture, noisy, palette.length / 3);
  const pale = palette
    .filter((_, at) => at < 3 * LEVELS && at % 6 < 3)
    .map((channel) => Math.round(channel + PALENESS * (255 - channel)));
  return pngAddress(pixels, picture.width, [...palette, ...pale]);
}

/** An upright bar that explains a scale. */
export async function colourBar(
  scale: Scale,
  options: ScaleOptions,
  bar: Omit<Area, 'right'>,
): Promise<Markup> {
  const axis = makeAxis(
    { ...options, ...scale },
    scale.range,
    [bar.bottom, bar.top],
    BAR_TICK_SPACING,
  );
  const ramp = new Uint8Array(LEVELS).map((_, row) => LEVELS - 1 - row);
  const right = bar.left + BAR_WIDTH;
  const ticks = axis.ticks.map(({ value, text }) => ({ at: tenths(axis.place(value)), text }));
  const widest = Math.max(0, ...ticks.map(({ text }) => textWidth(text, FONT.enlarged)));
  return markup`${[
    image({ ...bar, right }, await pngAddress(ramp, 1, paletteOf(scale))),
    rules([
      `M${bar.left} ${bar.top}H${right}V${bar.bottom}H${bar.left}Z`,
      ticks.map(({ at }) => `M${right} ${at}h4`),
    ]),
    ticks.map(({ at, text }) => markup`<text x="${right + 7}" y="${at}" dy="4">${text}</text>`),
    uprightText(
      right + Math.min(TITLE.farthest, TITLE.gap + widest),
      (bar.top + bar.bottom) / 2,
      axis.title,
    ),
  ]}`;
}

/** The picture in `area`, and the colour bar that explains it in `bar`. */
export async function colourMap(
  picture: Picture,
  options: ColourOptions,
  area: Area,
  bar: Omit<Area, 'right'>,
  scale = scaleOver([picture], options),
): Promise<Markup> {
  const address = await calmedAddress(picture, scale, options);
  return markup`${image(area, address)}${await colourBar(scale, options, bar)}`;
}
