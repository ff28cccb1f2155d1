/** In words: what a case has chosen, or was given, for its steps, its weights and its start. */
import { printNumber } from '../math/numbers.ts';
import { isAdaptive, startsCoarse } from './grading.ts';
import type { Case } from './types.ts';

function describeStart(spec: Case): string {
  const { coarseUntil, averageFrom } = spec.time;
  if (!startsCoarse(spec) || (coarseUntil ?? averageFrom) === 0) return 'at full resolution';
  if (coarseUntil !== undefined) return `coarse until ${printNumber(coarseUntil, 3)} s`;
  return averageFrom === 'auto' ? 'coarse until steady' : 'coarse for a third of the settling';
}

export function describeChoices(spec: Case): Record<string, string> {
  return {
    'Local steps': spec.time.local ? 'yes, of at most the time step' : 'no',
    Weights: isAdaptive(spec) ? 'adaptive' : 'uniform',
    Start: describeStart(spec),
  };
}
