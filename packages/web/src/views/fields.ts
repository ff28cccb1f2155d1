/** The figures of a run's fields: maps in 2D and 3D, and profiles in 1D. */
import type { Case } from '@rarefy/core';
import {
  coordinateAxis,
  fieldValues,
  type Plane,
  QUANTITIES,
  type Quantity,
  sliceLevels,
  thinned,
} from '@rarefy/core/internal';
import type { Frame } from '../engine/protocol.ts';
import type { Chart, Series } from '../figure/chart.ts';
import { colourScale } from '../figure/colours.ts';
import type { FieldMap } from '../figure/map.ts';
import { errorsOf, printQuantity } from '../figure/quantity.ts';
import type { Reading } from '../figure/sheet.ts';

export const FIELDS = {
  ...QUANTITIES,
  pxy: { title: 'Shear stress', label: 'pxy', unit: 'Pa' },
  qx: { title: 'Heat flux along x', label: 'qx', unit: 'W/m²' },
} satisfies Record<string, Quantity>;

export type FieldName = keyof typeof FIELDS;

/** A table of known results. */
export interface Reference {
  name: string;
  columns: Partial<Record<string, number[]>>;
}

/** Where a 3D domain is cut: across which axis, and at what share of it if not through the body. */
export interface Slice {
  axis: number;
  share?: number;
}

export interface MapChoice {
  field: FieldName;
  slice: Slice;
  mirror: boolean;
  mesh: boolean;
}

const MOST_POINTS = 600;
const IN_READOUT: FieldName[] = ['T', 'n', 'p', 'mach', 'ux', 'uy'];

/** Keeps a slice off the faces of cells and bodies, as a share of the domain's size. */
const NUDGE = 1e-6;

const knownValues = new WeakMap<Frame, Partial<Record<FieldName, Float64Array>>>();

export function dimensionOf(frame: Frame): number {
  return frame.summary.case.domain.cells.length;
}

/** With NaN where there is no value: one particle alone has no temperature. */
function valuesOf(frame: Frame, field: FieldName): Float64Array {
  const known = knownValues.get(frame) ?? {};
  knownValues.set(frame, known);
  const isThermal = ['T', 'p', 'dtOverTau', 'cellOverMfp'].includes(field);
  return (known[field] ??= fieldValues(frame.fields, field, frame.summary.case.gas).map((value) =>
    isThermal && value === 0 ? NaN : value,
  ));
}

export function canMirror({ domain, boundaries }: Case): boolean {
  const isAxis = domain.axisymmetric && domain.y?.[0] === 0;
  return !domain.z && (isAxis || boundaries.yMin?.type === 'symmetry');
}

/** The share of its axis at which a slice lies. */
export function sliceShare(frame: Frame, { axis, share }: Slice): number {
  const [min, max] = coordinateAxis(frame.summary.case.domain, axis).range;
  return share ?? (sliceLevels(frame)[axis] - min) / (max - min);
}

function planeOf(frame: Frame, slice: Slice): { plane: Plane; place: string } {
  if (dimensionOf(frame) < 3) return { plane: { axes: [0, 1] }, place: '' };
  const { axis } = slice;
  const [min, max] = coordinateAxis(frame.summary.case.domain, axis).range;
  const share = sliceShare(frame, slice);
  const level = min + (max - min) * Math.min(share + NUDGE, 1 - NUDGE);
  const shown = min + (max - min) * share;
  const isZero = Math.abs(shown) < NUDGE * (max - min);
  return {
    plane: { axes: [axis === 0 ? 1 : 0, axis === 2 ? 1 : 2], level },
    place: ` at ${'xyz'[axis]} = ${printQuantity(isZero ? 0 : shown, 'm', 0, 3)}`,
  };
}

function describeCell(frame: Frame, field: FieldName, cell: number): Reading['rows'] {
  if (frame.fields.n[cell] === 0) return [['No particles here', '']];
  return [...new Set([field, ...IN_READOUT])].map((name) => {
    const { label, unit } = FIELDS[name];
    return [
      label,
      printQuantity(valuesOf(frame, name)[cell], unit, errorsOf(frame.fields, name)?.[cell]),
    ];
  });
}

/** A map of each frame, all on one colour scale. */
export function mapsOf(
  frames: readonly Frame[],
  { field, slice, mirror, mesh }: MapChoice,
): FieldMap[] {
  const values = frames.map((frame) => valuesOf(frame, field));
  const scale = colourScale(FIELDS[field], values);
  return frames.map((frame, index) => {
    const { plane, place } = planeOf(frame, slice);
    return {
      title: FIELDS[field].title + place,
      frame,
      plane,
      values: values[index],
      scale,
      mirror: mirror && canMirror(frame.summary.case),
      mesh,
      describe: (cell) => describeCell(frame, field, cell),
    };
  });
}

export function profileOf(frame: Frame, field: FieldName, reference?: Reference): Chart {
  const errors = errorsOf(frame.fields, field);
  const series: Series[] = [
    {
      name: 'rarefy',
      x: thinned(frame.fields.x, MOST_POINTS),
      y: thinned(valuesOf(frame, field), MOST_POINTS),
      error: errors && thinned(errors, MOST_POINTS),
    },
  ];
  const [x, y] = [reference?.columns.x, reference?.columns[field]];
  if (reference && x && y) series.push({ name: reference.name, x, y, isReference: true });
  const quantity = FIELDS[field];
  return {
    title: quantity.title,
    x: coordinateAxis(frame.summary.case.domain, 0),
    // A field that is uniform should look so, and not as its noise magnified.
    y: { ...quantity, fromZero: ['p', 'pxy', 'qx'].includes(field) },
    series,
  };
}

/** The four fields that say most about a 1D flow, which is sheared, pushed, or at rest. */
export function tellingFields({ initial, boundaries }: Case): FieldName[] {
  const parts = [initial, ...initial.regions, ...Object.values(boundaries)];
  const isSheared =
    parts.some((part) => 'velocity' in part && part.velocity[1] !== 0) ||
    initial.waves.some(({ field }) => field === 'uy');
  if (isSheared) return ['T', 'uy', 'n', 'pxy'];
  const isEnclosed = Object.values(boundaries).every(({ type }) => type === 'wall');
  return isEnclosed && initial.regions.length === 0 ? ['T', 'qx', 'n', 'p'] : ['T', 'ux', 'n', 'p'];
}
