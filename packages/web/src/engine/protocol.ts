/** What passes between the page and the worker that holds a simulation. */
import type { CaseProblem, ParticleSample, Progress, Results } from '@rarefy/core';
import type { Regime } from '@rarefy/core/internal';

/** A case as the user has it. */
export interface CaseSource {
  /** The name of its file. */
  file: string;
  text: string;
  /** The files that its bodies may name. */
  files: Record<string, Uint8Array>;
}

export interface Job extends CaseSource {
  /** Changes, as `--set` takes them. */
  set?: string[];
  kernel?: 'wasm' | 'js';
}

/** What a frame should hold. */
export interface Detail {
  /** The fields of the present instant, even when there are averages. */
  instant: boolean;
  particles: boolean;
}

/** The state of a simulation, for drawing. */
export interface Frame extends Results {
  progress: Progress;
  /** The numbers that `rarefy check` prints. */
  regime: Regime;
  /** Stays the same for as long as the mesh does. */
  meshId: string;
  /** The positions of some of the particles. */
  dots?: Pick<ParticleSample, 'x' | 'y' | 'z'>;
  /** What it took to step to this frame, and to read it out. */
  seconds: { stepping: number; reading: number };
}

/** Why a case does not run. */
export interface Refusal {
  problems: readonly CaseProblem[];
  /** The command that runs it, if it is only too large for a browser. */
  command?: string;
}
