/** How the validation's trials become quick tests. */
import { expect } from 'vitest';
import { type Check, print } from '../validation/check.ts';
import type { Setup } from '../validation/trial.ts';

/** No test may depend on the seed. Set RAREFY_SEED to see that none does. */
export const SEED = Number(process.env.RAREFY_SEED ?? 1);

export const KERNELS = ['wasm', 'js'] as const;

/** A short run may miss its bar by this many of its own standard errors. */
const ALLOWANCE = 4;

/** A run so noisy that the allowance exceeds this share of the figure shows nothing, and fails. */
const MOST_ALLOWANCE = 0.5;

/** The JavaScript kernels are slower, and get less of the effort. */
export function setupFor(kernel: Setup['kernel'], effort: number, effortInJs = effort / 4): Setup {
  return { kernel, seed: SEED, effort: kernel === 'js' ? effortInJs : effort };
}

/** All the variants of a test in WebAssembly, and those at the given places in JavaScript. */
export function variantsFor<Variant>(
  kernel: Setup['kernel'],
  all: readonly Variant[],
  inJs: number[],
): Variant[] {
  return kernel === 'js' ? inJs.map((place) => all[place]) : [...all];
}

/** @param standardErrors None are needed where the bar itself is set from the exact noise. */
export async function expectToHold(
  trial: Check[] | Promise<Check[]>,
  standardErrors = ALLOWANCE,
): Promise<void> {
  const checks = await trial;
  const missed = checks.filter(({ value, noise, low, high, scale }) => {
    const allowance = standardErrors * noise;
    const isInRange = value >= low - allowance && value <= high + allowance;
    return !(isInRange && allowance <= MOST_ALLOWANCE * scale);
  });
  const complaints = missed.map(
    ({ name, value, noise, bar }) => `${name}: ${print(value)} ± ${print(noise, 2)}, not ${bar}`,
  );
  expect(checks).not.toEqual([]);
  expect(complaints, complaints.join('; ')).toEqual([]);
}
