import type { Vec3 } from '../case/types.ts';
import type { LocalState } from '../model/initial-moments.ts';
import type { Fields, Loads, Results, Shapes, Summary } from '../results/types.ts';

/** A saved run, as an output folder gives it. */
export interface Checkpoint {
  readonly step: number;
}

export interface SimulationOptions {
  /** `wasm` by default, which falls back on `js` where the engine has no SIMD. */
  kernel?: 'wasm' | 'js';
  /** Replaces the case's `initial`. It is called at the centroid of each cell. */
  initial?: (position: Vec3) => LocalState;
  /** Goes on from here, instead of from the initial state. */
  checkpoint?: Checkpoint;
  /** The bytes that the run may take. In Node, those of the machine by default. */
  memory?: number;
}

export interface Progress {
  step: number;
  /** The step at which the case ends, at the latest. */
  steps: number;
  time: number;
  particles: number;
  particleSteps: number;
  /** Wall-clock time spent stepping. */
  seconds: number;
}

export interface RunOptions {
  /** Stops the run between two steps; `run` then rejects with the signal's reason. */
  signal?: AbortSignal;
  /** Called about ten times a second, and at the end. */
  onProgress?: (progress: Progress) => void;
}

/** Every so many steps, or every so much simulated time (rounded to steps), counted from step 0. */
export type Schedule = { everySteps: number } | { every: number };

export type Observer = (simulation: Simulation) => void | Promise<void>;

/** Every particle's position and velocity, in the order of the cells. */
export type ParticleSample = Record<'x' | 'y' | 'z' | 'ux' | 'uy' | 'uz', Float64Array> & {
  /** In a mixture: the place of each one's species in the case's `gas.mixture`. */
  species?: Int32Array;
  /** With local steps or adaptive weights: the molecules that each one stands for. */
  weight?: Float64Array;
};

export interface Simulation {
  readonly progress: Progress;
  /** Steps to the end of the case, or until its tolerance is met. */
  run(options?: RunOptions): Promise<void>;
  /** Takes `count` steps (one by default), also past the end of the case. */
  step(count?: number): Promise<void>;
  /** Calls the observer after each step on the schedule, and awaits it. Returns its remover. */
  observe(schedule: Schedule, observer: Observer): () => void;
  /** The averages so far; the present instant before averaging starts, or on request. */
  fields(options?: { instant?: boolean }): Promise<Fields>;
  /** The averages so far; those of the last step before averaging starts. */
  loads(): Promise<Loads>;
  shapes(): Promise<Shapes>;
  /** The particles now. They carry the integrator's f̃, whose stress and heat flux are not f's. */
  particles(): Promise<ParticleSample>;
  summary(): Promise<Summary>;
  /** All that the output folder holds. */
  results(): Promise<Results>;
  /** Frees the memory. The simulation cannot be used afterwards. */
  dispose(): Promise<void>;
}
