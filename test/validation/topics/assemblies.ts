/** Sheets, interiors and overlapping parts, against closed forms and the same shape drawn whole. */
import { type Case, parseCase, type Vec3 } from '@rarefy/core';
import {
  asciiStl,
  cylinder,
  type Triangle,
  trianglesOf,
} from '../../../packages/core/src/geometry/samples.test-support.ts';
import { box } from '../../../packages/core/src/geometry/shapes.ts';
import { total } from '../../../packages/core/src/math/arrays.ts';
import { type Check, type Estimate, exactly, minus, near, small, withinNoise } from '../check.ts';
import { type Averages, SteadyRun, weightedMean } from '../run.ts';
import { openBox, type Space } from '../spaces.ts';
import { ARGON, BOLTZMANN, densityFor, theta } from '../theory/gas.ts';
import { stressCoefficient } from '../theory/schaaf-chambre.ts';
import { type Choices, schedule, type Setup, type Topic, trialsOf } from '../trial.ts';

const TEMPERATURE = 300;
const SPEED = Math.sqrt(theta(ARGON, TEMPERATURE));
const WALL = { temperature: TEMPERATURE };

const stlOf = (triangles: Triangle[]): Uint8Array => new TextEncoder().encode(asciiStl(triangles));

/** A square across x, about the origin. */
function panel(half: number): Triangle[] {
  const [a, b, c, d] = [
    [-1, -1],
    [1, -1],
    [1, 1],
    [-1, 1],
  ].map(([y, z]): Vec3 => [0, half * y, half * z]);
  return [
    [a, b, c],
    [a, c, d],
  ];
}

/** @param degrees Between the stream and the sheet. Around an axis, the sheet is a disc across it. */
export async function sheetInStream(
  setup: Setup,
  [space, degrees]: [Space, number],
): Promise<Check[]> {
  const exposure = { speedRatio: 0.7, temperatureRatio: 1.5, accommodation: 0.8 };
  const speed = exposure.speedRatio * Math.SQRT2 * SPEED;
  const numberDensity = 1e12;
  const turn = 90 - degrees;
  const shape = {
    '2D': {
      shape: 'polygon',
      points: [
        [0, -0.4],
        [0, 0.4],
      ],
      rotate: turn,
    },
    axisymmetric: {
      shape: 'polygon',
      points: [
        [0, 0],
        [0, 0.4],
      ],
    },
    '3D': { file: 'panel.stl', rotate: [0, 0, turn] },
  }[space];
  const wall = {
    temperature: exposure.temperatureRatio * TEMPERATURE,
    accommodation: exposure.accommodation,
  };
  const input = parseCase(
    {
      gas: 'argon',
      ...openBox(space, 4),
      initial: { numberDensity, temperature: TEMPERATURE, velocity: [speed, 0, 0] },
      bodies: [{ ...shape, wetted: 'both', wall }],
      particles: { count: 10_000 },
      time: schedule(0.5 / SPEED, 20, 2500, setup),
    },
    { files: { 'panel.stl': stlOf(panel(0.4)) } },
  );
  const run = await SteadyRun.of(input, setup);
  const dynamic = 0.5 * ARGON.mass * numberDensity * speed * speed;
  const [cos, sin] = [Math.cos((turn * Math.PI) / 180), Math.sin((turn * Math.PI) / 180)];
  return Object.entries({ windward: -1, leeward: 1 }).flatMap(([side, sign]) => {
    const normal = [sign * cos, sign * sin, 0];
    const [x, y] = stressCoefficient(exposure, [1, 0, 0], normal).map((part) => dynamic * part);
    const mean = ({ loads }: Averages, values: Float64Array): number =>
      weightedMean(
        values,
        loads.area,
        (row) => loads.nx[row] * normal[0] + loads.ny[row] * normal[1] > 0.5,
      );
    const pressure = run.estimate((all) => mean(all, all.loads.pressure));
    const shear = run.estimate(
      (all) => cos * mean(all, all.loads.shearY) - sin * mean(all, all.loads.shearX),
    );
    return [
      near(`${side} pressure`, pressure, -(x * normal[0] + y * normal[1]), 0.01, 'Pa'),
      ...(turn === 0 ? [] : [near(`${side} shear`, shear, cos * y - sin * x, 0.01, 'Pa')]),
    ];
  });
}

/** Clausing's factor for a tube whose length is twice its radius. */
const CLAUSING = 0.5142;

export async function openPipe(setup: Setup, space: 'axisymmetric' | '3D'): Promise<Check[]> {
  const [radius, length, numberDensity] = [0.01, 0.02, 1e12];
  const across = [-1.01 * radius, 1.01 * radius];
  const tube = cylinder(radius, length, 96).filter((_, facet) => facet % 4 < 2);
  const sides = space === '3D' ? ['yMin', 'yMax', 'zMin', 'zMax'] : ['yMax'];
  const input = parseCase(
    {
      gas: 'argon',
      domain:
        space === '3D'
          ? { x: [-0.01, 0.01], y: across, z: across, cells: [5, 5, 5] }
          : { x: [-0.01, 0.01], y: [0, 1.3 * radius], cells: [6, 6], axisymmetric: true },
      initial: { numberDensity, temperature: TEMPERATURE },
      boundaries: {
        xMin: 'inflow',
        xMax: 'vacuum',
        ...Object.fromEntries(sides.map((face) => [face, 'vacuum'])),
      },
      bodies: [
        {
          file: space,
          ...(space === '3D' && { rotate: [0, 90, 0] }),
          wetted: 'inside',
          wall: WALL,
        },
      ],
      particles: { count: 10_000 },
      time: schedule(length / SPEED / 4, 100, 2000, setup),
    },
    {
      files: {
        '3D': stlOf(tube),
        axisymmetric: new TextEncoder().encode('-.01,.01\n0,.01\n.01,.01'),
      },
    },
  );
  const run = await SteadyRun.of(input, setup);
  const effusion =
    (ARGON.mass * numberDensity * SPEED * Math.PI * radius ** 2) / Math.sqrt(2 * Math.PI);
  const flow = run.estimate(({ summary }) => -summary.openings.xMax.massFlow);
  return [near('mass flow', flow, CLAUSING * effusion, 0.01, 'kg/s')];
}

/** An L, as two boxes that overlap, and as one prism. */
export async function twoBoxes(setup: Setup): Promise<Check[]> {
  const corners = [
    [-0.2, -0.2],
    [0.3, -0.2],
    [0.3, 0],
    [0, 0],
    [0, 0.25],
    [-0.2, 0.25],
  ];
  const at = (k: number, z: number): Vec3 => [corners[k % 6][0], corners[k % 6][1], z];
  const prism = corners.flatMap((_, k) => [
    [at(k, -0.2), at(k + 1, -0.2), at(k + 1, 0.1)],
    [at(k, -0.2), at(k + 1, 0.1), at(k, 0.1)],
    ...(k > 0 && k < 5 ? [-0.2, 0.1].map((z) => [at(0, z), at(k, z), at(k + 1, z)]) : []),
  ]);
  const boxes = [box(at(0, -0.2), at(2, 0.1)), box([-0.2, -0.1, -0.2], at(4, 0.1))].flatMap(
    trianglesOf,
  );
  const caseOf = (triangles: Triangle[]): Case =>
    parseCase(
      {
        gas: 'argon',
        ...openBox('3D', 6),
        initial: { numberDensity: 1e19, temperature: TEMPERATURE, velocity: [600, 0, 0] },
        bodies: [{ name: 'l', file: 'l.stl', rotate: [10, 20, 160], wall: WALL }],
        particles: { count: 10_000 },
        time: schedule(2e-4, 60, 1500, setup),
      },
      { files: { 'l.stl': stlOf(triangles) } },
    );
  const runs = [
    await SteadyRun.of(caseOf(boxes), setup),
    await SteadyRun.of(caseOf(prism), { ...setup, seed: setup.seed + 1 }),
  ];
  const compare = (name: string, figure: (all: Averages) => number): Check => {
    const [united, drawn] = runs.map(({ averages }) => figure(averages));
    return small(name, exactly(united / drawn - 1), 1e-6);
  };
  const differ = (name: string, figure: (all: Averages) => number): Check => {
    const [united, drawn] = runs.map((run) =>
      run.estimate((all) => figure(all) / figure(runs[1].averages)),
    );
    return withinNoise(name, minus(united, drawn));
  };
  return [
    compare('area', ({ summary }) => summary.surfaces.l.area),
    compare('gas volume', ({ fields }) => total(fields.volume)),
    differ('drag', ({ summary }) => summary.surfaces.l.force[0]),
    differ('heat', ({ summary }) => summary.surfaces.l.heat),
  ];
}

/** A chamber with a block on its wall, and a baffle that passes through both. */
export async function chamberAtRest(
  setup: Setup,
  [space, solver]: [Space, Choices],
): Promise<Check[]> {
  const cut = (...point: number[]): number[] => point.slice(0, space === '3D' ? 3 : 2);
  const baffle =
    space === '3D'
      ? { file: 'panel.stl', rotate: [20, 0, 30], translate: [0, 0.2, 0] }
      : {
          shape: 'polygon',
          points: [
            [-0.2, 0.45],
            [0.1, 0.05],
          ],
        };
  const step = 0.1 / SPEED;
  const numberDensity = densityFor(
    ARGON,
    TEMPERATURE,
    solver.method === 'dsmc' ? 5 * step : step / 3,
  );
  const input = parseCase(
    {
      gas: 'argon',
      ...openBox(space, 4),
      initial: { numberDensity, temperature: TEMPERATURE },
      bodies: [
        {
          shape: 'box',
          min: cut(-0.25, -0.25, -0.4),
          max: cut(0.45, 0.4, 0.25),
          wetted: 'inside',
          wall: WALL,
        },
        { shape: 'box', min: cut(-0.25, 0.25, 0), max: cut(0, 0.4, 0.25), wall: WALL },
        { ...baffle, wetted: 'both', wall: WALL },
      ],
      solver,
      particles: { count: 20_000 },
      time: schedule(step, 40, 1000, setup),
    },
    { files: { 'panel.stl': stlOf(panel(0.3)) } },
  );
  const run = await SteadyRun.of(input, setup);
  const pressure = numberDensity * BOLTZMANN * TEMPERATURE;
  const onBody = (name: string): Estimate =>
    run.estimate(({ loads }) =>
      weightedMean(loads.pressure, loads.area, (row) => loads.surface[row] === name),
    );
  const warmth = run.estimate(
    ({ fields }) => weightedMean(fields.T, fields.volume) / TEMPERATURE - 1,
  );
  return [
    ...['chamber', 'block', 'baffle'].map((name, at) =>
      near(`pressure on the ${name}`, onBody(`body${at + 1}`), pressure, 0.01, 'Pa'),
    ),
    small('T', warmth, 0.01),
  ];
}

export const assemblies: Topic = {
  ...trialsOf<[Space, number]>(
    'sheet in a stream',
    {
      '3D, edge on': ['3D', 0],
      '3D, 30°': ['3D', 30],
      '3D, 60°': ['3D', 60],
      '3D, face on': ['3D', 90],
      '2D, 45°': ['2D', 45],
      axisymmetric: ['axisymmetric', 90],
    },
    sheetInStream,
  ),
  ...trialsOf(
    'pipe as its wall alone',
    { '3D': '3D', axisymmetric: 'axisymmetric' } as const,
    openPipe,
  ),
  'two boxes against their union': twoBoxes,
  ...trialsOf<[Space, Choices]>(
    'chamber at rest',
    {
      '2D': ['2D', {}],
      axisymmetric: ['axisymmetric', {}],
      '3D': ['3D', {}],
      '3D, dsmc': ['3D', { method: 'dsmc' }],
    },
    chamberAtRest,
  ),
};
