/** The figures of the loads on walls and bodies. */
import type { Loads } from '@rarefy/core';
import { bodyElements, extentOf, LOADS, surfacePath, thinned } from '@rarefy/core/internal';
import type { Frame } from '../engine/protocol.ts';
import type { Chart, Series } from '../figure/chart.ts';
import { colourScale } from '../figure/colours.ts';
import { errorsOf, printQuantity } from '../figure/quantity.ts';
import type { Solid } from '../figure/solid.ts';
import type { Reference } from './fields.ts';

export type LoadName = keyof typeof LOADS;
export const LOAD_NAMES: LoadName[] = ['heatFlux', 'pressure', 'shear'];

const MOST_POINTS = 72;
const MOST_SURFACES = 6;

/** The bodies, or where there are none the walls. */
export function mainSurfaces({ summary }: Frame): string[] {
  const bodies = summary.case.bodies
    .map(({ name }) => name)
    .filter((name) => Object.hasOwn(summary.surfaces, name));
  return (bodies.length > 0 ? bodies : Object.keys(summary.surfaces)).slice(0, MOST_SURFACES);
}

function loadValues(loads: Loads, load: LoadName): Float64Array {
  if (load !== 'shear') return loads[load];
  return loads.shearX.map((x, element) =>
    Math.hypot(x, loads.shearY[element], loads.shearZ[element]),
  );
}

/** A load along a 2D surface, as means over neighbouring elements. Shear is along the walk. */
export function loadCurve(frame: Frame, name: string, load: LoadName): Series {
  const { loads } = frame;
  const { elements, distance } = surfacePath(frame, name);
  const areas = elements.map((element) => loads.area[element]);
  const mean = (value: (element: number) => number): Float64Array =>
    thinned(elements.map(value), MOST_POINTS, areas);
  const along = (element: number): number =>
    loads.ny[element] * loads.shearX[element] - loads.nx[element] * loads.shearY[element];
  const errors = errorsOf(loads, load);
  const merged = Math.max(1, elements.length / MOST_POINTS);
  return {
    name,
    x: thinned(distance, MOST_POINTS, areas),
    y: mean((element) => (load === 'shear' ? along(element) : loads[load][element])),
    // Different particles strike different elements, so their errors are taken as independent.
    error:
      errors && mean((element) => errors[element] ** 2).map((square) => Math.sqrt(square / merged)),
  };
}

export function loadChart(load: LoadName, series: Series[], reference?: Reference): Chart {
  const [x, y] = [reference?.columns.distance, reference?.columns[load]];
  return {
    title: LOADS[load].title,
    x: {
      label: 'distance along the surface',
      unit: 'm',
      range: [0, extentOf(series.map(({ x }) => x))[1]],
    },
    y: { ...LOADS[load], fromZero: true },
    series:
      reference && x && y ? [...series, { name: reference.name, x, y, isReference: true }] : series,
  };
}

export function solidOf(frame: Frame, load: LoadName, view: Pick<Solid, 'turn' | 'tilt'>): Solid {
  const { loads } = frame;
  const bodies = bodyElements(frame);
  const elements = bodies.length > 0 ? bodies : [...loads.surface.keys()];
  const values = loadValues(loads, load);
  // Few particles strike a sliver, whose noise would take up the scale.
  const meanArea =
    elements.reduce((sum, element) => sum + loads.area[element], 0) / elements.length;
  const sizeable = elements.filter((element) => loads.area[element] >= meanArea / 2);
  return {
    ...view,
    title: `${LOADS[load].title} on the ${bodies.length > 0 ? 'bodies' : 'walls'}`,
    frame,
    elements,
    values,
    scale: colourScale(LOADS[load], [Float64Array.from(sizeable, (element) => values[element])]),
    describe: (element) => ({
      place: loads.surface[element],
      rows: LOAD_NAMES.map((name) => [
        LOADS[name].label,
        printQuantity(
          loadValues(loads, name)[element],
          LOADS[name].unit,
          errorsOf(loads, name)?.[element],
        ),
      ]),
    }),
  };
}
