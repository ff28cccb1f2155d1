/** From a case to the settings and tables that hold for the whole of its run. */
import {
  Interpolation,
  Method,
  Model,
  Sampling,
  Setting,
  Table,
  Walls,
} from '@rarefy/kernels/layout';
import { FACES } from '../case/axes.ts';
import { gasStates, speedOf, wallsOf } from '../case/conditions.ts';
import { stepCount } from '../case/duration.ts';
import { isGraded, startsCoarse } from '../case/grading.ts';
import { supplies } from '../case/openings.ts';
import type { Case, Solver } from '../case/types.ts';
import { isUnsteady } from '../case/unsteady.ts';
import { speciesOf } from '../gas/composition.ts';
import { BOLTZMANN } from '../gas/constants.ts';
import { collisionRate, thermalSpeed, viscosity } from '../gas/properties.ts';
import { type Grid, perAxis } from '../mesh/grid.ts';
import type { Surface } from '../mesh/types.ts';
import { bodyPayload } from './body-tables.ts';
import { boundaryRecords, conditions, faceKinds, isIsolated } from './boundary-tables.ts';
import { sumShapeOf, sumSize } from './cell-fields.ts';
import { gasPayload } from './gas-tables.ts';
import { pairPayload } from './pair-tables.ts';
import { particleComponents } from './particle-fields.ts';
import { settingsFrom } from './settings.ts';
import { shareCount } from './shares.ts';
import { supplyRecords } from './sources.ts';
import { stickingTable } from './sticking.ts';
import type { DomainKind, KernelName, Setup } from './types.ts';
import { radiates, wallElements } from './wall-elements.ts';

type Settings = Setup['settings'];

/** What turns the kernels' sums into SI. */
export interface Scales {
  /** Molecules in a particle of relative weight 1. */
  weight: number;
  tallySpeed: number;
}

const METHODS = {
  cn: Method.Cn,
  usp: Method.Usp,
  ed: Method.Ed,
  spbgk: Method.Spbgk,
  dsmc: Method.Dsmc,
  hybrid: Method.Cn,
};
const MODELS = { esbgk: Model.EsBgk, shakhov: Model.Shakhov, bgk: Model.Bgk };
const SAMPLINGS = { matched: Sampling.Matched, rejection: Sampling.Rejection };
const INTERPOLATIONS = {
  linear: Interpolation.Linear,
  steady: Interpolation.Steady,
  stochastic: Interpolation.Stochastic,
  none: Interpolation.None,
};

/** The fastest speed that the case names, thermal or not. */
export function fastestSpeed(spec: Case): number {
  const { gas, initial } = spec;
  const states = [initial, ...initial.regions, ...conditions(spec), ...wallsOf(spec)];
  return Math.max(
    ...states.map((state) => {
      const thermal = 'temperature' in state ? thermalSpeed(gas, state.temperature) : 0;
      return Math.max(thermal, ...(('velocity' in state && state.velocity) || []).map(Math.abs));
    }),
  );
}

function domainKind({ dimension, axisymmetric }: Grid): DomainKind {
  return axisymmetric ? 'revolved' : (['line', 'plane', 'space'] as const)[dimension - 1];
}

function solverSettings({ method, model, sampling, interpolation, walls }: Solver): Settings {
  const isTrapezoidal = METHODS[method] === Method.Cn || method === 'usp';
  return [
    [Setting.Method, METHODS[method]],
    [Setting.Model, MODELS[model]],
    [Setting.Sampling, SAMPLINGS[sampling]],
    [Setting.Interpolation, INTERPOLATIONS[interpolation]],
    [Setting.Walls, isTrapezoidal && walls === 'corrected' ? Walls.Corrected : Walls.Plain],
  ];
}

/** ν μ/p. It is one number for one species, and changes little with a mixture's state. */
function collisionsInRelaxation(spec: Case): number {
  const [state] = gasStates(spec);
  const { temperature } = state;
  const rate = (BOLTZMANN * temperature) / viscosity(spec.gas, temperature, state);
  return collisionRate(spec.gas, 1, temperature, state) / rate;
}

/** No arm in a `Ledger` is longer. */
export function tallyLength({ min, max, dimension, axisymmetric }: Grid): number {
  const from = axisymmetric ? [min[0], 0] : min;
  return Math.max(...max.slice(0, dimension).map((end, axis) => end - from[axis]));
}

function geometrySettings(grid: Grid, surface: Surface): Settings {
  return [
    ...settingsFrom(Setting.Min, grid.min),
    ...settingsFrom(Setting.Unit, grid.unit),
    ...settingsFrom(
      Setting.OverUnit,
      perAxis((axis) => 1 / grid.unit[axis]),
    ),
    ...settingsFrom(Setting.Cells, grid.cells),
    ...settingsFrom(Setting.FaceStart, surface.faceStart.subarray(0, FACES.length)),
    [Setting.Bits, grid.bits],
    [Setting.TallyLength, tallyLength(grid)],
  ];
}

/** Of the flights that reach a wall, e^(−32) are faster towards it than this many thermal speeds. */
const FASTEST_FLIGHT = 8;

/** The farthest that a flight plausibly goes. A force adds what it gives over the domain and a step. */
function wallReach({ gas, time, acceleration }: Case, grid: Grid, { tallySpeed }: Scales): number {
  const lightest = Math.min(...speciesOf(gas).map(({ mass }) => mass));
  const pull = speedOf(acceleration ?? [0, 0, 0]);
  const gained = Math.sqrt(pull * tallyLength(grid)) + pull * time.step;
  return FASTEST_FLIGHT * (tallySpeed * Math.sqrt(gas.mass / lightest) + gained) * time.step;
}

/** About a thousand rows at most, and every tenth step where that still leaves twenty. */
function historySpacing(steps: number): number {
  return Math.max(Math.ceil(steps / 1000), Math.min(10, Math.floor(steps / 20)), 1);
}

export function createSetup(
  spec: Case,
  { grid, surface }: { grid: Grid; surface: Surface },
  scales: Scales,
  kernel: KernelName,
): Setup {
  const { gas, solver, time, seed } = spec;
  const types = conditions(spec).map(({ type }) => type);
  const collides = solver.method === 'dsmc';
  const components = particleComponents(spec);
  const shape = sumShapeOf(spec);
  const ofGas = gasPayload(spec);
  const ofPairs = pairPayload(spec);
  const ofBodies = bodyPayload(grid, surface);
  return {
    kernel,
    kind: domainKind(grid),
    dimension: grid.dimension,
    components,
    ...shape,
    shareCount: shareCount(spec),
    mass: gas.mass,
    timeStep: time.step,
    elementCount: surface.elementCount,
    surfaceCount: surface.names.length,
    changingWalls: wallElements(spec, surface, isUnsteady),
    radiating: wallElements(spec, surface, radiates).flatMap(({ elements }) => [...elements]),
    collides,
    sharesTargets: !collides && solver.interpolation === 'stochastic',
    needsMoments: !collides || grid.axisymmetric,
    isGraded: isGraded(spec),
    countsMotion: startsCoarse(spec),
    hasBuffers: types.includes('pressure') || types.includes('massFlow'),
    isOpen: supplies(spec).length > 0,
    // A run with a tolerance may stop long before its end.
    historySpacing: time.tolerance ? undefined : historySpacing(stepCount(time)),
    lastStep: stepCount(time),
    settings: [
      ...geometrySettings(grid, surface),
      ...ofBodies.settings,
      ...solverSettings(solver),
      ...ofGas.settings,
      ...ofPairs.settings,
      ...settingsFrom(Setting.FaceKind, faceKinds(spec)),
      ...settingsFrom(Setting.Acceleration, spec.acceleration ?? [0, 0, 0]),
      [Setting.IsAccelerated, spec.acceleration ? 1 : 0],
      [Setting.ComponentCount, components.length],
      [Setting.HybridCollisions, shape.isHybrid ? collisionsInRelaxation(spec) : 0],
      [Setting.SumSize, sumSize(shape)],
      [Setting.IsGraded, Number(isGraded(spec))],
      [Setting.IsReweighing, 0],
      [Setting.IsIsolated, Number(isIsolated(spec))],
      [Setting.Weight, scales.weight],
      [Setting.TallySpeed, scales.tallySpeed],
      [Setting.WallReach, wallReach(spec, grid, scales)],
      [Setting.ShareCount, shareCount(spec)],
      [Setting.SeedLow, seed | 0],
      [Setting.SeedHigh, Math.floor(seed / 4294967296)],
      [Setting.Step, 0],
      [Setting.TimeStep, time.step],
      [Setting.PreviousTimeStep, 0],
    ],
    tables: [
      ...ofGas.tables,
      ...ofPairs.tables,
      ...ofBodies.tables,
      [Table.Components, Int32Array.from(components, ({ table }) => table)],
      [Table.Owner, surface.owner],
      [Table.Pieces, surface.pieces],
      [Table.Supplies, supplyRecords(spec, surface)],
      [Table.Sticking, stickingTable(spec, surface)],
      [Table.Boundaries, boundaryRecords(spec, surface)],
    ],
  };
}
