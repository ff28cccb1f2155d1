/** The case as it is written, one section at a time. checks.ts relates the sections. */
import * as z from 'zod';
import { AXES } from './axes.ts';
import { composition, gas } from './gas-schema.ts';
import { LIMITS } from './limits.ts';
import { section, tagged, tidyKeys } from './sections.ts';
import { isMolar, type Kind } from './units.ts';
import {
  choice,
  flag,
  integer,
  isRecord,
  list,
  nonNegative,
  positive,
  positiveOrZero,
  quantity,
  range,
  refused,
  text,
  variant,
  vector,
} from './values.ts';
import { wallBoundary, wallSection } from './wall-schema.ts';
import { recognise, suggest } from './words.ts';
// prettier-ignore

/** Sets of keys that say the same thing in different ways, so that a section takes only one. */
export const ALTERNATIVES = {
  density: ['numberDensity', 'pressure', 'density'],
  particles: ['perCell', 'count', 'weight'],
  duration: ['end', 'steps'],
} as const;

export const DEFAULT_MIN_PARTICLES = 40;

const temperature = positive('temperature');
const point = list(quantity('length'), 'a list of coordinates');

const cellCount = integer(1, LIMITS.cellsPerAxis);
const cellCounts = list(cellCount, 'a list with the number of cells along each axis');
const oneCount = cellCount.transform((count) => [count]);

const domain = section({
  x: range,
  y: range.optional(),
  z: range.optional(),
  cells: variant([cellCounts, oneCount], (input) =>
    typeof input === 'number' ? oneCount : cellCounts,
  ),
  axisymmetric: flag.default(false),
  refine: section({
    levels: integer(0, LIMITS.refineLevels),
    minParticles: positive('number').default(DEFAULT_MIN_PARTICLES),
  }).optional(),
});

const densities = (amount: (kind: Kind) => z.ZodType<number>) => ({
  numberDensity: amount('number density').optional(),
  pressure: amount('pressure').optional(),
  density: amount('density').optional(),
});

const state = {
  ...densities(positiveOrZero),
  temperature: temperature.optional(),
  velocity: vector('speed').optional(),
  ...composition,
};

const anyDensity = { keys: ALTERNATIVES.density, required: false };
const region = section(
  { x: range.optional(), y: range.optional(), z: range.optional(), ...state },
  anyDensity,
);

const waveOf = <const Field extends string>(field: Field, kind: Kind) =>
  section({
    field: choice([field]),
    amplitude: quantity(kind),
    axis: choice(AXES),
    wavelength: positive('length'),
  });

const wave = tagged('field', {
  n: waveOf('n', 'number density'),
  ux: waveOf('ux', 'speed'),
  uy: waveOf('uy', 'speed'),
  uz: waveOf('uz', 'speed'),
  T: waveOf('T', 'temperature difference'),
});

const initial = section(
  {
    ...state,
    temperature,
    regions: list(region, 'a list of regions').default([]),
    waves: list(wave, 'a list of waves').default([]),
  },
  { keys: ALTERNATIVES.density, required: true },
);

const NO_GAS = 'for a face with no gas outside, use the type vacuum';
const outerPressure = positive('pressure', NO_GAS);

const inKilograms = positive('mass flow', 'for an inlet that is shut, use the type wall');
const inMolecules = inKilograms.transform((molecules) => ({ molecules }));
const massFlow = variant([inKilograms], (input) => (isMolar(input) ? inMolecules : inKilograms));

/** The types of condition that may hold on a part of a surface, each with some more keys. */
const conditions = <More extends z.ZodRawShape>(more: More) => ({
  wall: wallBoundary(more),
  inflow: section(
    { type: choice(['inflow']), ...more, ...state, ...densities((kind) => positive(kind, NO_GAS)) },
    anyDensity,
  ),
  pressure: section({
    type: choice(['pressure']),
    ...more,
    pressure: outerPressure,
    temperature: temperature.optional(),
    ...composition,
  }),
  reservoir: section({
    type: choice(['reservoir']),
    ...more,
    pressure: outerPressure,
    temperature,
    ...composition,
  }),
  massFlow: section({
    type: choice(['massFlow']),
    ...more,
    massFlow,
    temperature,
    fractions: composition.fractions,
  }),
  symmetry: section({ type: choice(['symmetry']), ...more }),
  vacuum: section({ type: choice(['vacuum']), ...more }),
});

const place = { name: text, x: range.optional(), y: range.optional(), z: range.optional() };
const facePatches = {
  patches: list(tagged('type', conditions(place)), 'a list of patches').optional(),
};

const boundaryForms = tagged('type', {
  ...conditions(facePatches),
  periodic: section({ type: choice(['periodic']), ...facePatches }),
});

const boundaryWord = z.preprocess((type) => ({ type }), boundaryForms);

export const boundary = variant(
  [choice(['inflow', 'symmetry', 'periodic', 'vacuum']), boundaryForms],
  (input) => (typeof input === 'string' ? boundaryWord : boundaryForms),
).optional();

const { pressure: _, ...onBodies } = conditions({ ...place, part: text.optional() });
const bodyForms = tagged('type', onBodies);
const NOT_ON_BODIES =
  'a patch on a body cannot hold a pressure; use the type reservoir or massFlow, or move it to a face';
const bodyPatch = variant([bodyForms], (input) =>
  isRecord(input) && recognise(String(input.type), ['pressure'])
    ? refused(NOT_ON_BODIES)
    : bodyForms,
);

const [angle, angles] = [quantity('angle'), vector('angle')];

const surface = {
  rotate: variant([angle, angles], (input) => (Array.isArray(input) ? angles : angle)).optional(),
  translate: point.optional(),
  name: text.optional(),
  wetted: choice(['outside', 'inside', 'both']).optional(),
  wall: wallSection({}),
  patches: list(bodyPatch, 'a list of patches').optional(),
};
const round = { center: point, radius: positive('length'), ...surface };

const shapedBody = tagged('shape', {
  circle: section({ shape: choice(['circle']), ...round }),
  sphere: section({ shape: choice(['sphere']), ...round }),
  box: section({ shape: choice(['box']), min: point, max: point, ...surface }),
  cylinder: section({
    shape: choice(['cylinder']),
    from: point,
    to: point,
    radius: positive('length'),
    ...surface,
  }),
  polygon: section({
    shape: choice(['polygon']),
    points: list(point, 'a list of points').refine(
      (points) => points.length >= 2,
      'needs at least three points, or two for a flat plate',
    ),
    ...surface,
  }),
});

const fileBody = section({
  file: text,
  data: z
    .custom<Uint8Array>(
      (input) => input instanceof Uint8Array,
      "must be the file's bytes, in a Uint8Array",
    )
    .optional(),
  scale: positive('length').default(1),
  ...surface,
});

export const body = variant([shapedBody, fileBody], (input) => {
  const keys = tidyKeys(input, ['shape', 'file']);
  if (!isRecord(keys) || 'shape' in keys === 'file' in keys) {
    return refused('needs either a shape (circle, sphere, box, cylinder or polygon) or a file');
  }
  return 'file' in keys ? fileBody : shapedBody;
});

const solver = section({
  method: choice(['cn', 'usp', 'ed', 'spbgk', 'dsmc', 'hybrid']).default('cn'),
  model: choice(['esbgk', 'shakhov', 'bgk']).optional(),
  sampling: choice(['matched', 'rejection']).default('matched'),
  interpolation: choice(['steady', 'linear', 'stochastic', 'none']).optional(),
  walls: choice(['corrected', 'plain']).default('corrected'),
});

const auto = choice(['auto']);

const orAuto = (number: z.ZodType<number>): z.ZodType<number | 'auto'> =>
  variant<z.ZodType<number | 'auto'>>([number, auto], (input) =>
    typeof input === 'string' && suggest(input, ['auto']) ? auto : number,
  );

const particles = section(
  {
    perCell: positive('number').optional(),
    count: integer(1, LIMITS.particles).optional(),
    weight: orAuto(positive('number')).optional(),
    weighting: choice(['uniform', 'adaptive']).optional(),
  },
  { keys: ALTERNATIVES.particles, required: true, unless: 'weighting' },
);

const time = section(
  {
    step: orAuto(positive('time')).optional(),
    local: flag.optional(),
    end: positive('time').optional(),
    steps: integer(1, LIMITS.steps).optional(),
    averageFrom: orAuto(nonNegative('time')).optional(),
    coarseUntil: nonNegative('time').optional(),
    tolerance: quantity('fraction', (value) =>
      value > 0 && value < 1 ? undefined : 'above 0 and below 1, such as 0.01 or 1 %',
    ).optional(),
  },
  { keys: ALTERNATIVES.duration, required: true },
);

const output = section({
  every: positive('time').optional(),
  checkpointEvery: positive('time').optional(),
});

const reference = section({
  area: positive('area').optional(),
  length: positive('length').optional(),
  point: point
    .refine(({ length }) => length >= 1 && length <= 3, 'must be a point: [x, y] or [x, y, z]')
    .optional(),
});

export const SECTIONS = {
  name: text.optional(),
  gas,
  domain,
  initial,
  boundaries: section({
    xMin: boundary,
    xMax: boundary,
    yMin: boundary,
    yMax: boundary,
    zMin: boundary,
    zMax: boundary,
  }),
  bodies: list(body, 'a list of bodies').default([]),
  acceleration: vector('acceleration').optional(),
  reference: reference.optional(),
  solver: solver.prefault({}),
  particles: particles.optional(),
  time,
  output: output.prefault({}),
  seed: integer(0, LIMITS.seed).default(1),
};

export const caseSchema = section(SECTIONS);

export type WrittenCase = z.output<typeof caseSchema>;
export type WrittenState = z.output<z.ZodObject<typeof state>>;
export type WrittenBody = z.output<typeof body>;
export type WrittenBoundary = z.output<typeof boundaryForms>;
