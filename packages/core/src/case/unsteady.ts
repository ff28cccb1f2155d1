/** Which walls change with time. */
import { dependsOnTime } from './formula.ts';
import type { Wall } from './types.ts';

export function heatsUnsteadily({ formulas }: Wall): boolean {
  return dependsOnTime(formulas?.temperature);
}

export function movesUnsteadily({ formulas }: Wall): boolean {
  return formulas?.velocity?.some(dependsOnTime) ?? false;
}

export function isUnsteady(wall: Wall): boolean {
  return heatsUnsteadily(wall) || movesUnsteadily(wall);
}
