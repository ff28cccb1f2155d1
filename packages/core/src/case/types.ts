/**
 * A checked case: SI numbers, defaults filled in, states reduced to a number density.
 * Written out as JSON (without `FileBody.data`), it is again a valid case file.
 */
import type { Composition, Gas } from '../gas/types.ts';

export type Vec3 = [number, number, number];
export type Range = [min: number, max: number];
export type Axis = 'x' | 'y' | 'z';
export type FaceName = 'xMin' | 'xMax' | 'yMin' | 'yMax' | 'zMin' | 'zMax';

export interface State extends Composition {
  numberDensity: number;
  temperature: number;
  velocity: Vec3;
}

export interface Domain {
  x: Range;
  y?: Range;
  z?: Range;
  /** One entry for each axis given. */
  cells: number[];
  axisymmetric: boolean;
  refine?: { levels: number; minParticles: number };
}

/** Later regions win. An absent range covers its whole axis. */
export interface Region extends State {
  x?: Range;
  y?: Range;
  z?: Range;
}

/** Adds amplitude · sin(2π coordinate / wavelength) to a field. */
export interface Wave {
  field: 'n' | 'ux' | 'uy' | 'uz' | 'T';
  amplitude: number;
  axis: Axis;
  wavelength: number;
}

export interface Initial extends State {
  regions: Region[];
  waves: Wave[];
}

/** What a face, a body or a part of either does to the molecules that strike it. */
export interface Wall {
  /** Beside a formula it only stands for that. With `emissivity` it is the least value. */
  temperature: number;
  /** With which it slides along itself. Beside formulas it only stands for those. */
  velocity?: Vec3;
  /** The diffuse share. With `cll`, the default of the next two. */
  accommodation: number;
  /** `maxwell` if absent. */
  model?: 'maxwell' | 'cll';
  /** Of the normal energy. */
  normalAccommodation?: number;
  /** Of the tangential momentum. */
  tangentialAccommodation?: number;
  /** Of rotation and vibration; by default that of the normal energy. */
  internalAccommodation?: number;
  /** The share of the striking molecules that stay: of all, or of each species that is named. */
  sticking?: number | Record<string, number>;
  /** In m³/s. It sets the sticking from the wetted area. */
  pumpingSpeed?: number;
  /** Puts it in radiative equilibrium. */
  emissivity?: number;
  /** It turns in place, by the right-hand rule and in rad/s, besides its `velocity`. */
  spin?: { axis: Vec3; center: number[]; rate: number };
  /** Of x, y, z and t, in SI. They hold instead of `temperature` and `velocity`. */
  formulas?: { temperature?: string; velocity?: (number | string)[] };
}

/** Gas that is metered in, whatever the pressure. Its temperature is that of the gas at rest. */
export interface Inlet extends Pick<Composition, 'fractions'> {
  type: 'massFlow';
  /** In kg/s; per metre in 2D, and per m² in 1D. */
  massFlow: number;
  temperature: number;
}

export type Boundary =
  | ({ type: 'wall'; velocity: Vec3 } & Wall)
  | ({ type: 'inflow' } & State)
  | ({ type: 'pressure'; pressure: number; temperature: number } & Composition)
  | ({ type: 'reservoir'; pressure: number; temperature: number } & Composition)
  | Inlet
  | { type: 'symmetry' }
  | { type: 'periodic' }
  | { type: 'vacuum' };

/** A part of a face or a body: what lies within all of its ranges, and on its part of the body's file. */
export interface Place {
  x?: Range;
  y?: Range;
  z?: Range;
  part?: string;
}

/** A place where another condition holds. Later patches win. */
export type Patch = Boundary & Place & { name: string };

export type Face = Boundary & { patches?: Patch[] };

export interface FileShape {
  file: string;
  /** The file's bytes, attached when the case is loaded. */
  data?: Uint8Array;
  scale: number;
  /** Degrees: one angle in 2D; about x, then y, then z in 3D. */
  rotate: number | Vec3;
  translate: number[];
}

/** Points have one entry for each axis of the domain. */
export type Shape =
  | { shape: 'circle' | 'sphere'; center: number[]; radius: number }
  | ({ shape: 'box'; min: number[]; max: number[] } & Partial<
      Pick<FileShape, 'rotate' | 'translate'>
    >)
  | { shape: 'cylinder'; from: number[]; to: number[]; radius: number }
  | { shape: 'polygon'; points: number[][] }
  | FileShape;

/** Where the gas is. `both` makes a sheet. */
export type Wetted = 'outside' | 'inside' | 'both';

export type Body = Shape & {
  name: string;
  /** If absent, the surface decides. */
  wetted?: Wetted;
  patches?: Patch[];
  wall: Wall;
};

export type Method = 'cn' | 'usp' | 'ed' | 'spbgk' | 'dsmc' | 'hybrid';
export type Model = 'esbgk' | 'shakhov' | 'bgk';

/** `dsmc` uses none of the settings but `method`. */
export interface Solver {
  method: Method;
  model: Model;
  sampling: 'matched' | 'rejection';
  interpolation: 'steady' | 'linear' | 'stochastic' | 'none';
  /** What a diffuse wall emits: the Maxwellian with its time-step correction, or without. */
  walls: 'corrected' | 'plain';
}

export type ParticleNumber = { perCell: number } | { count: number } | { weight: number };

/** `auto` is settled when the run starts, from the gas that the flow will hold. */
export type Particles = (ParticleNumber | { weight: 'auto' }) & {
  /** `adaptive` gives cells weights of their own. `uniform` if absent. */
  weighting?: 'uniform' | 'adaptive';
};

export type Time = {
  step: number;
  /** Whether cells take steps of their own, of at most `step`. Not if absent. */
  local?: boolean;
  /** `auto` starts the averages once the flow is steady. */
  averageFrom?: number | 'auto';
  /** When a coarse start gives way to the full resolution. By default, once it is steady. */
  coarseUntil?: number;
  /** The run ends early once each wall's loads and each opening's flow have this relative standard error. */
  tolerance?: number;
} & ({ end: number } | { steps: number });

/** What moments and coefficients refer to. */
export interface Reference {
  area?: number;
  length?: number;
  /** The origin by default. An absent coordinate is 0. */
  point?: number[];
}

export interface Case {
  name?: string;
  gas: Gas;
  domain: Domain;
  initial: Initial;
  /** Every face of the axes given, except the axis of an axisymmetric domain that starts at y = 0. */
  boundaries: Partial<Record<FaceName, Face>>;
  bodies: Body[];
  /** A body force per unit mass. Absent if it is zero. */
  acceleration?: Vec3;
  reference?: Reference;
  solver: Solver;
  particles: Particles;
  time: Time;
  /** `every` is simulated time, and `checkpointEvery` wall-clock time. */
  output: { every?: number; checkpointEvery?: number };
  seed: number;
}
