/** The fields of a 2D run as maps, and those of a 3D run on three slices. */
import { FACES } from '../case/axes.ts';
import type { Case } from '../case/types.ts';
import { printNumber } from '../math/numbers.ts';
import type { Fragment, Markup } from '../output/markup.ts';
import { drawnFields, fieldNamed, type Quantity } from '../results/columns.ts';
import { FIELDS } from '../results/quantities.ts';
import type { Results } from '../results/types.ts';
import { coordinateAxis } from './coordinates.ts';
import { bodyElements, cornersOf } from './outline.ts';
import { gallery, note, section } from './page.ts';
import { planeView } from './plane-view.ts';
import { mapChart, type MapView } from './plot/map-chart.ts';
import { boxAround } from './plot/projection.ts';
import type { Point } from './plot/raster.ts';
import { streamlines } from './plot/streamlines.ts';
import { valuesToDraw, velocityIn } from './trust.ts';

const KEY =
  'Bodies are grey, and cells with too few particles for a value are white. Lines are contours at round ' +
  'values, and on the Mach number streamlines. Cells that are mostly noise set no scale and carry no line.';

/** Keeps a slice off the faces of cells and bodies, as a share of the domain's size. */
const NUDGE = 1e-6;

export function streamlinesIn(
  { fields }: Pick<Results, 'fields'>,
  { x, y, axes, picture }: MapView,
): Point[][] {
  const extents = [x, y].map(({ range }) => range[1] - range[0]);
  return streamlines(picture, velocityIn(fields, axes), extents);
}

export function fieldMap(
  { fields, summary }: Results,
  view: MapView,
  name: string,
  title?: string,
): Promise<Markup> {
  const field = fieldNamed(summary.case, name)!;
  const colours = { ...field, ...valuesToDraw(fields, field, summary.case) };
  const lines =
    name === 'mach' ? streamlinesIn({ fields }, view) : field.flow ? 'contours' : undefined;
  return mapChart(title ?? field.title, view, colours, lines);
}

async function mapsOf(results: Results, view: MapView, fields: Quantity[]): Promise<Markup> {
  const { axisymmetric } = results.summary.case.domain;
  const maps = fields.map(({ name }) =>
    fieldMap(results, view, name, axisymmetric && name === 'uy' ? 'Radial velocity' : undefined),
  );
  return gallery(await Promise.all(maps));
}

/** The standard errors of temperature and density, as shares of their values. */
async function noiseSection({ fields }: Results, view: MapView, title: string): Promise<Fragment> {
  const maps = (['T', 'n'] as const).flatMap((name) => {
    const values = fields[`${name}_se`]?.map((error, cell) => (100 * error) / fields[name][cell]);
    const scale = { label: 'error', unit: '%', mayBeLog: true };
    const heading = `Standard error of the ${FIELDS[name].title.toLowerCase()}`;
    return values ? [mapChart(heading, view, { ...scale, values })] : [];
  });
  return maps.length > 0 && section(title, gallery(await Promise.all(maps)));
}

export async function mapSections(results: Results): Promise<Fragment> {
  const { case: spec } = results.summary;
  const view = planeView(results);
  const flow = await mapsOf(results, view, drawnFields(spec, 'flow'));
  return [
    section('Fields', note(KEY), flow),
    await noiseSection(results, view, 'Noise'),
    section('Resolution', await mapsOf(results, view, drawnFields(spec, 'resolution'))),
  ];
}

/** Through the middle of the first body, which a symmetry plane may halve; or of the domain. */
export function sliceLevels(results: Results): number[] {
  const { domain, boundaries } = results.summary.case;
  const { surface } = results.loads;
  const elements = bodyElements(results).filter(
    (element, _, all) => surface[element] === surface[all[0]],
  );
  const box = boxAround(elements, (element) => cornersOf(results, element));
  return [0, 1, 2].map((axis) => {
    const [min, max] = coordinateAxis(domain, axis).range;
    if (elements.length === 0) return (min + max) / 2;
    const [low, high] = box[axis];
    const mirrors = (side: number): boolean =>
      boundaries[FACES[2 * axis + side]]?.type === 'symmetry';
    if (low <= min && mirrors(0)) return min;
    if (high >= max && mirrors(1)) return max;
    return (Math.max(low, min) + Math.min(high, max)) / 2;
  });
}

export interface Slice {
  view: MapView;
  /** The axis that it lies across, and where. */
  axis: number;
  level: number;
  place: string;
}

/** Across z, y and x. */
export function slicesOf(results: Results, pixels?: [number, number]): Slice[] {
  const { case: spec } = results.summary;
  const levels = sliceLevels(results);
  return [2, 1, 0].map((axis) => {
    const [min, max] = coordinateAxis(spec.domain, axis).range;
    const nudge = NUDGE * (max - min);
    const level = Math.min(levels[axis] + nudge, max - nudge);
    const view = planeView(
      results,
      { axes: [axis === 0 ? 1 : 0, axis === 2 ? 1 : 2], level },
      pixels,
    );
    const shown = Math.abs(levels[axis]) < nudge ? 0 : levels[axis];
    return { view, axis, level, place: `${'xyz'[axis]} = ${printNumber(shown)} m` };
  });
}

export function scalarFields(spec: Case): Quantity[] {
  return drawnFields(spec, 'flow').filter(({ partOf }) => !partOf);
}

export async function sliceSections(results: Results): Promise<Fragment> {
  const { case: spec } = results.summary;
  const [scalars, slices] = [scalarFields(spec), slicesOf(results)];
  const flow = slices.map(async ({ view, place }, index) =>
    section(`Slice at ${place}`, index === 0 && note(KEY), await mapsOf(results, view, scalars)),
  );
  const [{ view, place }] = slices;
  return [
    await Promise.all(flow),
    await noiseSection(results, view, `Noise at ${place}`),
    section(`Resolution at ${place}`, await mapsOf(results, view, drawnFields(spec, 'resolution'))),
  ];
}
