/** The numbers that tell which kind of flow a case is, and how finely it is resolved. */
import * as conditions from '../case/conditions.ts';
import type { Case } from '../case/types.ts';
import { meanFreePath, thermalSpeed } from '../gas/properties.ts';
import type { Surface } from '../mesh/types.ts';
import { relaxationRate } from './fields.ts';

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

function bodyLength({ boundBoxes, bodyElementCount }: Surface): number | undefined {
  if (bodyElementCount === 0) return undefined;
  return Math.max(...[0, 1, 2].map((axis) => boundBoxes[3 + axis] - boundBoxes[axis]));
}

export function findRegime(spec: Case, surface: Surface): Regime {
  const { gas, domain, time } = spec;
  const states = conditions.gasStates(spec);
  const [{ numberDensity, temperature }] = states;
  const [densest, hottest] = [conditions.densest(spec), conditions.hottest(spec)];
  const length = bodyLength(surface) ?? Math.min(...conditions.extents(domain));
  const path = meanFreePath(gas, numberDensity, temperature);
  const sizes = conditions.cellSizes(domain);
  const fastest = [...states, ...conditions.wallsOf(spec)].reduce(
    (most, { velocity }) => Math.max(most, conditions.speedOf(velocity)),
    0,
  );
  const crossings = conditions
    .streamSpeeds(spec)
    .map((speed, axis) => ((speed + thermalSpeed(gas, hottest)) * time.step) / sizes[axis]);
  return {
    length,
    meanFreePath: path,
    knudsen: path / length,
    mach: fastest / (Math.sqrt(conditions.GAMMA) * thermalSpeed(gas, temperature)),
    dtOverTau: time.step * relaxationRate(spec, numberDensity, temperature),
    cellOverMfp: Math.max(...sizes) / path,
    peakDtOverTau: time.step * relaxationRate(spec, densest, hottest),
    peakCellOverMfp: Math.max(...sizes) / meanFreePath(gas, densest, hottest),
    cellsPerStep: Math.max(...crossings),
    memoryTime: conditions.memoryTime(spec),
  };
}
