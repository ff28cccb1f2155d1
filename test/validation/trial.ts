/** What the full validation and its quick forms in `npm test` have in common. */
import type { Case, Solver } from '@rarefy/core';
import type { Check } from './check.ts';

export interface Setup {
  kernel: 'wasm' | 'js';
  seed: number;
  /** The share of the full size: of the time averaged over, or else of the particles. */
  effort: number;
}

/** A few runs, and what they show. */
export type Trial = (setup: Setup) => Promise<Check[]>;

/** Trials by their titles. They are independent, so they can run side by side. */
export type Topic = Record<string, Trial>;

export type Choices = Partial<Solver>;

export const PAPER: Choices = {
  sampling: 'rejection',
  interpolation: 'stochastic',
  walls: 'plain',
};

export const METHODS: Case['solver']['method'][] = ['cn', 'usp', 'ed', 'spbgk', 'dsmc'];

export function scaled(setup: Setup, factor: number): Setup {
  return { ...setup, effort: factor * setup.effort };
}

/** Changes to a case, in the form of `--set`. */
export function changes(values: Record<string, unknown>): string[] {
  return Object.entries(values).map(([key, value]) => `${key}=${JSON.stringify(value)}`);
}

/** A case's `time`: so many steps to settle, and then the effort's share of so many to average. */
export function schedule(
  step: number,
  settling: number,
  averaging: number,
  { effort }: Setup,
): Case['time'] {
  const before = Math.round(settling);
  return { step, averageFrom: before * step, steps: before + Math.ceil(effort * averaging) };
}

/** A trial for each of the named variants. */
export function trialsOf<Variant>(
  title: string,
  variants: Record<string, Variant>,
  trial: (setup: Setup, variant: Variant) => Promise<Check[]>,
): Topic {
  const entries = Object.entries(variants);
  return Object.fromEntries(
    entries.map(([name, variant]) => [
      `${title}, ${name}`,
      (setup: Setup) => trial(setup, variant),
    ]),
  );
}
