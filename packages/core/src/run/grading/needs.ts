/** What a cell's gas asks of its step, and of the number of its particles. */
import { Box, COARSEST_CELL, LONGEST_STEP, RESOLVED_AGAIN } from '@rarefy/kernels/layout';
import { fastestThermalSpeed, hottest } from '../../case/conditions.ts';
import {
  COLLISIONS_A_STEP,
  fastestCollisions,
  LOCAL_CROSSINGS,
  LOCAL_FLIGHT,
} from '../../case/defaults.ts';
import type { Case } from '../../case/types.ts';
import type { Mesh } from '../../mesh/types.ts';
import { thetaOf } from '../../model/gas-tables.ts';
import { sideOf } from '../../results/fields.ts';
import { collisionsOf, referenceState } from '../../results/regime.ts';
import { particlesWanted } from '../../results/small-samples.ts';
import { Seen } from './survey.ts';

/** Flights are exact, so a step of this many collision times suits a cell however far it carries. */
const NEARLY_FREE = 0.05;
/** The mean speed over √(kT/m). */
const MEAN_SPEED = 1.6;

export interface Needs {
  /** In seconds. */
  longestStep(cell: number): number;
  /** Those that keep the error from few particles to 2 %, at a step of so many seconds. */
  particles(cell: number, step: number): number;
}

export function needsOf(spec: Case, mesh: Mesh, survey: Float64Array): Needs {
  const { method } = spec.solver;
  const { dimension, unit } = mesh.grid;
  const peak = hottest(spec);
  const peakTheta = thetaOf(spec.gas, peak);
  const peakSpeed = fastestThermalSpeed(spec, peak);
  const peakCollisions = fastestCollisions(spec, 1, peak);
  const peakRelaxation = collisionsOf(spec)(1, peak, referenceState(spec)).relaxationRate;
  const wanted = particlesWanted(spec);

  /** √T over that of the hottest gas, and the cell's rates over theirs at unit density, which go as T^¼. */
  const ofSpeeds = new Float64Array(mesh.cellCount);
  const ofRates = ofSpeeds.slice();
  for (let cell = 0, at = 0; cell < mesh.cellCount; cell++, at += Seen.Size) {
    ofSpeeds[cell] = Math.sqrt(Math.min(1, survey[at + Seen.Theta] / peakTheta));
    ofRates[cell] = Math.sqrt(ofSpeeds[cell]) * survey[at + Seen.Density];
  }

  return {
    longestStep(cell) {
      const thermal = peakSpeed * ofSpeeds[cell];
      const collisionTime = 1 / (peakCollisions * ofRates[cell]);
      let longest = Infinity;
      for (let axis = 0, at = cell * Box.Size; axis < dimension; axis++, at++) {
        const side = (mesh.box[at + Box.High] - mesh.box[at + Box.Low]) * unit[axis];
        const speed = Math.abs(survey[cell * Seen.Size + Seen.Velocity + axis]);
        longest = Math.min(
          longest,
          (LOCAL_FLIGHT * side) / thermal,
          (LOCAL_CROSSINGS * side) / (speed + thermal),
        );
      }
      const path = MEAN_SPEED * thermal * collisionTime;
      const mayCollide = method === 'hybrid' && sideOf(mesh, cell, Math.max) < COARSEST_CELL * path;
      const collisions = mayCollide
        ? RESOLVED_AGAIN ** 2 * LONGEST_STEP
        : COLLISIONS_A_STEP[method];
      return Math.min(
        Math.max(longest, NEARLY_FREE * collisionTime),
        (collisions ?? Infinity) * collisionTime,
      );
    },
    particles(cell, step) {
      if (method === 'dsmc' || ofSpeeds[cell] === 0) return 0;
      const flight = (peakSpeed * ofSpeeds[cell] * step) / sideOf(mesh, cell, Math.min);
      return wanted(peakRelaxation * ofRates[cell] * step, flight);
    },
  };
}
