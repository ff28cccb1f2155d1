/** What in a run's fields says that its settings have spoilt them. */
import { AXES } from '../case/axes.ts';
import { speedOf } from '../case/conditions.ts';
import { supplies } from '../case/openings.ts';
import type { Case } from '../case/types.ts';
import { thermalSpeed } from '../gas/properties.ts';
import { rounded } from '../math/numbers.ts';
import { paceOf } from '../mesh/paces.ts';
import type { Mesh } from '../mesh/types.ts';
import { compositionAt } from './compound.ts';
import { sideOf } from './fields.ts';
import {
  FEWEST_PARTICLES,
  type ParticlesWanted,
  particlesWanted,
  staysInEquilibrium,
} from './small-samples.ts';
import type { Fields } from './types.ts';

interface Check {
  applies: (spec: Case) => boolean;
  isSpoilt: (
    fields: Fields,
    cell: number,
    mesh: Mesh,
    spec: Case,
    wanted: ParticlesWanted,
  ) => boolean;
  /** Completes "n % of the gas is in cells…". */
  advice: string;
}

/** A fault in less of the gas than this is not worth a warning. */
const NOTABLE_SHARE = 0.05;

/** In units of √θ. */
const STILL = 0.02;

const isDsmc = ({ solver }: Case): boolean => solver.method === 'dsmc';

/** The hybrid takes DSMC only where it is resolved, so those cells have no fault. */
export const isDsmcCell = ({ dsmcShare }: Fields, cell: number): boolean =>
  (dsmcShare?.[cell] ?? 0) > 0.5;

const neighboursOf = ({ linkCell, linkStart }: Mesh, cell: number): Int32Array =>
  linkCell.subarray(linkStart[cell], linkStart[cell + 1]);

/** By how much a neighbour's value differs, beyond what noise explains. */
function jump(values: Float64Array, errors: Float64Array, cell: number, other: number): number {
  return Math.abs(values[other] - values[cell]) - 3 * (errors[cell] + errors[other]);
}

/** Whether the temperature changes by over half to a neighbour, and noise does not explain it. */
function isSteep({ T, T_se, cellOverMfp }: Fields, cell: number, mesh: Mesh): boolean {
  if (!T_se || cellOverMfp[cell] < 2) return false;
  return neighboursOf(mesh, cell).some(
    (other) => T[other] > 0 && jump(T, T_se, cell, other) > 0.5 * Math.min(T[cell], T[other]),
  );
}

/** Whether momentum or heat may diffuse through the cell. An instant is too noisy to rule it out. */
function hasGradient(fields: Fields, cell: number, mesh: Mesh): boolean {
  return (['ux', 'uy', 'uz', 'T'] as const).some((name) => {
    const errors = fields[`${name}_se`];
    const differs = (other: number): boolean =>
      fields.T[other] > 0 && (!errors || jump(fields[name], errors, cell, other) > 0);
    return neighboursOf(mesh, cell).some(differs);
  });
}

/** Sound takes heat out through an opening, and gas that hardly moves along the domain's axes is not replaced. */
function losesSound({ ux, uy, uz }: Fields, cell: number, thermal: number, spec: Case): boolean {
  const axes = spec.domain.cells.length;
  const speed = speedOf([ux[cell], axes > 1 ? uy[cell] : 0, axes > 2 ? uz[cell] : 0]);
  return speed < STILL * thermal && supplies(spec).length > 0;
}

/** Cells of still fewer particles have a warning of their own. */
function diffusesFalsely(
  fields: Fields,
  cell: number,
  mesh: Mesh,
  spec: Case,
  wanted: ParticlesWanted,
): boolean {
  const count = fields.particles[cell];
  const thermal = thermalSpeed(spec.gas, fields.T[cell], compositionAt(spec.gas, fields, cell));
  const flight = (thermal * spec.time.step * paceOf(mesh, cell)) / sideOf(mesh, cell, Math.min);
  if (count < FEWEST_PARTICLES || count >= wanted(fields.dtOverTau[cell], flight)) return false;
  return losesSound(fields, cell, thermal, spec) || hasGradient(fields, cell, mesh);
}

const CHECKS: Check[] = [
  {
    applies: isDsmc,
    isSpoilt: ({ cellOverMfp }, cell) => cellOverMfp[cell] > 1,
    advice:
      'wider than a mean free path, which is too coarse for DSMC. Use more cells or ' +
      'domain.refine, or solver.method cn.',
  },
  {
    applies: isDsmc,
    isSpoilt: ({ dtOverTau }, cell) => dtOverTau[cell] > 0.5,
    advice:
      'where a step is over half the mean collision time, which is too long for DSMC. Shorten ' +
      'time.step, or use solver.method cn.',
  },
  {
    applies: (spec) => !isDsmc(spec),
    isSpoilt: ({ particles, cellOverMfp }, cell) =>
      particles[cell] < FEWEST_PARTICLES && cellOverMfp[cell] > 0.1,
    advice:
      'of under 8 particles, too few to give the moments that the gas relaxes to. Use more ' +
      'particles or fewer cells.',
  },
  {
    applies: (spec) => !isDsmc(spec) && !staysInEquilibrium(spec),
    isSpoilt: diffusesFalsely,
    advice:
      'of so few particles for their width that their noise may change the viscosity, the ' +
      'conductivity or the temperature by over 2 %. Use more particles.',
  },
  {
    applies: ({ solver }) => solver.method === 'spbgk' || solver.method === 'ed',
    isSpoilt: ({ dtOverTau }, cell) => dtOverTau[cell] > 2,
    advice:
      'where a step is over two relaxation times, which makes this method too viscous. Shorten ' +
      'time.step, or use solver.method cn.',
  },
  {
    applies: (spec) => !isDsmc(spec),
    isSpoilt: isSteep,
    advice:
      'too coarse for the flow: the temperature changes by over half from one to the next. Use ' +
      'more cells or domain.refine.',
  },
];

/** The range that the cells' centroids span along each axis. */
export function whereabouts(fields: Fields, cells: number[], dimension: number): string {
  const ranges = AXES.slice(0, dimension).map((axis) => {
    const low = cells.reduce((least, cell) => Math.min(least, fields[axis][cell]), Infinity);
    const high = cells.reduce((most, cell) => Math.max(most, fields[axis][cell]), -Infinity);
    return `${axis} = ${[...new Set([rounded(low), rounded(high)])].join(' to ')} m`;
  });
  return ranges.join(', ');
}

export function fieldWarnings(spec: Case, mesh: Mesh, fields: Fields): string[] {
  const gasIn = (cells: number[]): number =>
    cells.reduce((sum, cell) => sum + fields.n[cell] * fields.volume[cell], 0);
  const filled = [...fields.n.keys()].filter((cell) => fields.n[cell] > 0);
  const all = gasIn(filled);
  const judged = filled.filter((cell) => !isDsmcCell(fields, cell));
  const wanted = particlesWanted(spec);
  return CHECKS.filter(({ applies }) => applies(spec)).flatMap(({ isSpoilt, advice }) => {
    const cells = judged.filter((cell) => isSpoilt(fields, cell, mesh, spec, wanted));
    const share = gasIn(cells) / all;
    if (!(share > NOTABLE_SHARE)) return [];
    const place = whereabouts(fields, cells, mesh.grid.dimension);
    return [`${Math.round(100 * share)} % of the gas is in cells ${advice} They lie at ${place}.`];
  });
}
