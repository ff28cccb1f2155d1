/** The numbers that tell which kind of flow a case is, and how finely it is resolved. */
import * as conditions from '../case/conditions.ts';
import { stepCount } from '../case/duration.ts';
import { memoryTime } from '../case/memory-time.ts';
import type { Case, State } from '../case/types.ts';
import { isCompound } from '../gas/composition.ts';
import { BOLTZMANN } from '../gas/constants.ts';
import { soundSpeed } from '../gas/heat.ts';
import { collisionRate, meanFreePath, viscosity } from '../gas/properties.ts';
import { transportOf } from '../gas/transport.ts';
import type { Composition, Gas } from '../gas/types.ts';
import type { Surface } from '../mesh/types.ts';

/** Of the gas that flows in or, if none does, of the gas at the start. */
export interface Regime {
  /** The longest side of the box around the bodies; without any, the domain's width. */
  length: number;
  meanFreePath: number;
  knudsen: number;
  /** Of the fastest stream or wall. */
  mach: number;
  dtOverTau: number;
  cellOverMfp: number;
  /** The same two for base cells of the densest and hottest gas to be expected. */
  peakDtOverTau: number;
  peakCellOverMfp: number;
  /** Base cells that the stream's speed plus the highest thermal speed crosses in a step. */
  cellsPerStep: number;
  /** The time in which the flow forgets its past. */
  memoryTime: number;
}

const PRANDTL = 2 / 3;

/** The scales of a case's gas in some state. */
export type Collisions = (
  n: number,
  temperature: number,
  state?: Composition,
) => { relaxationRate: number; meanFreePath: number };

/** `relaxationRate` is 1/τ: of collisions for DSMC, and else that at which particles are redrawn. */
export function collisionsOf({ gas, solver }: Case): Collisions {
  const isDsmc = solver.method === 'dsmc';
  const transportAt = transportOf(gas);
  const ofCompound: Collisions = (n, temperature, state) => {
    const transport = transportAt(temperature, state);
    const coefficient = isDsmc ? transport.collisionCoefficient() : transport.heatFluxCoefficient();
    return { relaxationRate: n * coefficient, meanFreePath: transport.meanFreePath(n) };
  };
  const simpleRate = (n: number, temperature: number): number => {
    if (isDsmc) return collisionRate(gas, n, temperature);
    const rate = (n * BOLTZMANN * temperature) / viscosity(gas, temperature);
    return solver.model === 'esbgk' ? PRANDTL * rate : rate;
  };
  const ofSimple: Collisions = (n, temperature) => ({
    relaxationRate: simpleRate(n, temperature),
    meanFreePath: meanFreePath(gas, n, temperature),
  });
  return isCompound(gas) ? ofCompound : ofSimple;
}

/** τ of the stress over τ, in the gas that flows in or starts. */
export function prandtlOfModel(spec: Case): number {
  if (!isCompound(spec.gas)) return spec.solver.model === 'esbgk' ? PRANDTL : 1;
  const { temperature, ...state } = referenceState(spec);
  const transport = transportOf(spec.gas)(temperature, state);
  return (transport.heatFluxCoefficient() * transport.viscosity()) / (BOLTZMANN * temperature);
}

export function machNumber(
  gas: Gas,
  speed: number,
  temperature: number,
  state?: Composition,
): number {
  return speed / soundSpeed(gas, temperature, state);
}

/** The gas that flows in or, if none does, the gas at the start. */
export function referenceState(spec: Case): State {
  return conditions.gasStates(spec)[0];
}

/** Of the fastest stream or wall. */
export function referenceSpeed(spec: Case): number {
  return [...conditions.gasStates(spec), ...conditions.wallsOf(spec)].reduce(
    (most, { velocity }) => Math.max(most, conditions.speedOf(velocity)),
    0,
  );
}

/** The part of the regime that does not depend on the bodies' shapes. */
export function gasRegime(spec: Case): Pick<Regime, 'meanFreePath' | 'mach' | 'dtOverTau'> {
  const { numberDensity, temperature, ...state } = referenceState(spec);
  const collisions = collisionsOf(spec)(numberDensity, temperature, state);
  return {
    meanFreePath: collisions.meanFreePath,
    mach: machNumber(spec.gas, referenceSpeed(spec), temperature, state),
    dtOverTau: spec.time.step * collisions.relaxationRate,
  };
}

function bodyLength({ boundBoxes, bodyElementCount }: Surface): number | undefined {
  if (bodyElementCount === 0) return undefined;
  return Math.max(...[0, 1, 2].map((axis) => boundBoxes[3 + axis] - boundBoxes[axis]));
}

export function cellsPerStep(spec: Case): number {
  const { domain, time } = spec;
  const sizes = conditions.cellSizes(domain);
  const thermal = conditions.fastestThermalSpeed(spec, conditions.hottest(spec));
  const speeds = conditions.streamSpeeds(spec, stepCount(time) * time.step);
  return Math.max(...speeds.map((speed, axis) => ((speed + thermal) * time.step) / sizes[axis]));
}

export function findRegime(spec: Case, surface: Surface): Regime {
  const { domain, time } = spec;
  const { meanFreePath: path, mach, dtOverTau } = gasRegime(spec);
  const [densest, hottest] = [conditions.densest(spec), conditions.hottest(spec)];
  const length = bodyLength(surface) ?? Math.min(...conditions.extents(domain));
  const sizes = conditions.cellSizes(domain);
  const peak = collisionsOf(spec)(densest, hottest, referenceState(spec));
  return {
    length,
    meanFreePath: path,
    knudsen: path / length,
    mach,
    dtOverTau,
    cellOverMfp: Math.max(...sizes) / path,
    peakDtOverTau: time.step * peak.relaxationRate,
    peakCellOverMfp: Math.max(...sizes) / peak.meanFreePath,
    cellsPerStep: cellsPerStep(spec),
    memoryTime: memoryTime(spec),
  };
}
