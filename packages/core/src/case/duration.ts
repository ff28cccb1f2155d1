import type { Time } from './types.ts';

/** The number of steps in the whole run. */
export function stepCount(time: Time): number {
  return 'steps' in time ? time.steps : Math.round(time.end / time.step);
}

/** The number of steps before the first averaged one; infinite unless the case gives its time. */
export function stepsBeforeAveraging(time: Time): number {
  return typeof time.averageFrom === 'number' ? Math.round(time.averageFrom / time.step) : Infinity;
}
