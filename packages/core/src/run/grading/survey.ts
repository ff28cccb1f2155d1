/** The gas in each cell, as far as weights and steps are chosen by it. */
import { Census, Moment } from '@rarefy/kernels/layout';
import type { Mesh } from '../../mesh/types.ts';
import { fluxWeights, radialWeights, relativeWeights } from '../../model/mesh-tables.ts';
import { holders } from '../remesh.ts';

/** A survey has this record for each cell. */
export enum Seen {
  /** Molecules in a cubic metre. */
  Density = 0,
  /** The cell's flux weight so far; 0 at the start. */
  Weight = 1,
  /** kT/m; 0 where it is not known. */
  Theta = 2,
  Velocity = 3,
  Size = 6,
}

/** Over the instants of a census, fewer particles than these tell no temperature. */
const FEWEST_SEEN = 16;

/** @param moments Of `initialMoments`. */
export function surveyStart(mesh: Mesh, moments: Float64Array): Float64Array {
  const survey = new Float64Array(mesh.cellCount * Seen.Size);
  radialWeights(mesh).forEach((weight, cell) => {
    const [at, from] = [cell * Seen.Size, cell * Moment.Size];
    survey[at + Seen.Density] = (weight * moments[from + Moment.Count]) / mesh.volume[cell];
    for (let axis = 0; axis < 3; axis++) {
      survey[at + Seen.Theta] += moments[from + Moment.Covariance + axis] / 3;
      survey[at + Seen.Velocity + axis] = moments[from + Moment.Velocity + axis];
    }
  });
  return survey;
}

/**
 * @param weight The run's.
 * @param counts Of this instant, if they are to give the density.
 */
export function surveyCensus(
  mesh: Mesh,
  weight: number,
  census: Float32Array | Float64Array,
  counts?: Float64Array,
): Float64Array {
  const survey = new Float64Array(mesh.cellCount * Seen.Size);
  const inFlight = fluxWeights(mesh);
  relativeWeights(mesh).forEach((relative, cell) => {
    const [at, from] = [cell * Seen.Size, cell * Census.Size];
    const count = census[from + Census.Count];
    survey[at + Seen.Density] = (weight * relative * (counts?.[cell] ?? count)) / mesh.volume[cell];
    survey[at + Seen.Weight] = inFlight[cell];
    if (count * census[from + Census.Instants] < FEWEST_SEEN) return;
    let square = census[from + Census.Square] / count;
    for (let axis = 0; axis < 3; axis++) {
      const speed = census[from + Census.First + axis] / count;
      survey[at + Seen.Velocity + axis] = speed;
      square -= speed * speed;
    }
    survey[at + Seen.Theta] = Math.max(0, square / 3);
  });
  return survey;
}

/** Each cell of a new mesh takes the record of the old one at its centroid. */
export function carrySurvey(survey: Float64Array, from: Mesh, to: Mesh): Float64Array {
  if (from === to) return survey;
  const old = holders(to, from);
  const carried = new Float64Array(to.cellCount * Seen.Size);
  for (let cell = 0, at = 0; cell < to.cellCount; cell++) {
    for (let field = 0; field < Seen.Size; field++)
      carried[at++] = survey[old[cell] * Seen.Size + field];
  }
  return carried;
}

/** The particles that each cell would hold with one weight and one step for all. */
export function uniformCounts(mesh: Mesh, survey: Float64Array, weight: number): Float64Array {
  return radialWeights(mesh).map(
    (radial, cell) =>
      (survey[cell * Seen.Size + Seen.Density] * mesh.volume[cell]) / (weight * radial),
  );
}
