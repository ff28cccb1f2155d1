/**
 * Every output of the cells and of the walls, in the order of the files' columns. The types
 * `Fields` and `Loads`, the files, the report, studies and the app all follow from these lines.
 */
import type { Case } from '../case/types.ts';
import { rotates, speciesNames, vibrates } from '../gas/composition.ts';
import { compositionAt } from './compound.ts';
import { machNumber } from './regime.ts';

export type Columns = Readonly<Record<string, Float64Array>>;

export interface Declaration {
  title: string;
  /** On an axis, if not its name. */
  label?: string;
  /** SI; empty for a pure number. */
  unit: string;
  /** It takes both signs, so that a colour scale may centre on zero. */
  signed?: true;
  /** A mean of what the particles carry. It has a column `NAME_se`, and a study can measure it. */
  hasError?: true;
  /** The vector or tensor that it is a component of. Components are adjacent, in order. */
  partOf?: string;
  /** Where cells are joined it is averaged over molecules, and not over volume. */
  perMolecule?: true;
  /** It needs a temperature, which a lone particle lacks: 0 stands for no value. */
  thermal?: true;
  /** It may span decades, so that a colour scale may be logarithmic. */
  mayBeLog?: true;
  scheme?: 'heat';
  /** Its place among the pictures of the flow, or among those of the resolution. */
  flow?: number;
  resolution?: number;
  /** Its value in a row, if it is derived from the columns and not written to the files. */
  derive?: (columns: Columns, row: number, spec: Case) => number;
  /** Its place in a CSV file is after every column of the first release, and their errors. */
  appended?: true;
  /** Whether a case has it, if not all do. */
  when?: (spec: Case) => boolean;
  /** Makes the line a family: each member's name is appended to the key and to the title. */
  members?: (spec: Case) => readonly string[];
}

export type Declarations = Readonly<Record<string, Declaration>>;

const PLACE = { unit: 'm', signed: true } as const;
const RATIO = { unit: '', mayBeLog: true } as const;
const COMPONENT = { hasError: true, signed: true } as const;
const VELOCITY = { ...COMPONENT, unit: 'm/s', partOf: 'u', perMolecule: true } as const;
const NORMAL_STRESS = { hasError: true, unit: 'Pa', partOf: 'pressureTensor' } as const;
const SHEAR_STRESS = { ...NORMAL_STRESS, signed: true } as const;
const HEAT_FLUX = { ...COMPONENT, unit: 'W/m²', partOf: 'q' } as const;
const INTERNAL = {
  unit: 'K',
  hasError: true,
  perMolecule: true,
  thermal: true,
  scheme: 'heat',
  appended: true,
} as const;
const NORMAL = { unit: '', signed: true, partOf: 'normal' } as const;
const WALL_SHEAR = { ...COMPONENT, unit: 'Pa', partOf: 'shear' } as const;

function speed({ ux, uy, uz }: Columns, cell: number): number {
  return Math.hypot(ux[cell], uy[cell], uz[cell]);
}

function mach(fields: Columns, cell: number, { gas }: Case): number {
  if (!(fields.T[cell] > 0)) return NaN;
  return machNumber(gas, speed(fields, cell), fields.T[cell], compositionAt(gas, fields, cell));
}

function shear({ shearX, shearY, shearZ }: Columns, element: number): number {
  return Math.hypot(shearX[element], shearY[element], shearZ[element]);
}

// prettier-ignore
export const FIELDS = {
  x: { title: 'x', ...PLACE },
  y: { title: 'y', ...PLACE },
  z: { title: 'z', ...PLACE },
  volume: { title: 'Volume', unit: 'm³' },
  n: { title: 'Number density', unit: 'm⁻³', hasError: true, mayBeLog: true, flow: 2 },
  ux: { title: 'Velocity along x', ...VELOCITY, flow: 5 },
  uy: { title: 'Velocity along y', ...VELOCITY, flow: 6 },
  uz: { title: 'Velocity along z', ...VELOCITY },
  T: { title: 'Temperature', unit: 'K', hasError: true, perMolecule: true, thermal: true, scheme: 'heat', flow: 1 },
  p: { title: 'Pressure', unit: 'Pa', hasError: true, thermal: true, mayBeLog: true, flow: 3 },
  pxx: { title: 'Normal stress xx', ...NORMAL_STRESS },
  pyy: { title: 'Normal stress yy', ...NORMAL_STRESS },
  pzz: { title: 'Normal stress zz', ...NORMAL_STRESS },
  pxy: { title: 'Shear stress xy', ...SHEAR_STRESS },
  pxz: { title: 'Shear stress xz', ...SHEAR_STRESS },
  pyz: { title: 'Shear stress yz', ...SHEAR_STRESS },
  qx: { title: 'Heat flux along x', ...HEAT_FLUX },
  qy: { title: 'Heat flux along y', ...HEAT_FLUX },
  qz: { title: 'Heat flux along z', ...HEAT_FLUX },
  particles: { title: 'Particles in a cell', ...RATIO, resolution: 1 },
  dtOverTau: { title: 'Time step over relaxation time', label: 'Δt/τ', ...RATIO, thermal: true, resolution: 2 },
  cellOverMfp: { title: 'Cell size over mean free path', label: 'Δx/λ', ...RATIO, thermal: true, resolution: 3 },
  rho: { title: 'Density', label: 'ρ', unit: 'kg/m³', hasError: true, mayBeLog: true, appended: true },
  Trot: { title: 'Rotational temperature', ...INTERNAL, flow: 1.1, when: ({ gas }) => rotates(gas) },
  Tvib: { title: 'Vibrational temperature', ...INTERNAL, flow: 1.2, when: ({ gas }) => vibrates(gas) },
  x_: { title: 'Mole fraction of', unit: '', hasError: true, perMolecule: true, flow: 2.1, appended: true, members: ({ gas }) => speciesNames(gas) },
  dsmcShare: { title: 'Share of DSMC', unit: '', hasError: true, perMolecule: true, resolution: 4, appended: true, when: ({ solver }) => solver.method === 'hybrid' },
  speed: { title: 'Speed', unit: 'm/s', derive: speed },
  mach: { title: 'Mach number', label: 'Ma', unit: '', derive: mach, flow: 4 },
} satisfies Declarations;

// prettier-ignore
export const LOADS = {
  x: FIELDS.x,
  y: FIELDS.y,
  z: FIELDS.z,
  area: { title: 'Area', unit: 'm²' },
  nx: { title: 'Normal along x', ...NORMAL },
  ny: { title: 'Normal along y', ...NORMAL },
  nz: { title: 'Normal along z', ...NORMAL },
  pressure: { title: 'Pressure', unit: 'Pa', hasError: true, flow: 2 },
  shearX: { title: 'Shear along x', ...WALL_SHEAR },
  shearY: { title: 'Shear along y', ...WALL_SHEAR },
  shearZ: { title: 'Shear along z', ...WALL_SHEAR },
  heatFlux: { title: 'Heat flux', label: 'heat flux', unit: 'W/m²', hasError: true, signed: true, scheme: 'heat', flow: 1 },
  incidentFlux: { title: 'Incident flux', unit: 'm⁻² s⁻¹', hasError: true },
  wallTemperature: { title: 'Wall temperature', label: 'wall temperature', unit: 'K', hasError: true, scheme: 'heat', appended: true },
  shear: { title: 'Shear stress', label: 'shear stress', unit: 'Pa', derive: shear, flow: 3 },
} satisfies Declarations;
