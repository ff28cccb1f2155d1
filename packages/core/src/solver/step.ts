import type { Phases } from './phases.ts';

/**
 * One time step. It starts and ends with the particles sorted and their cells' moments known.
 *
 * Cells collide and then move a block at a time, while their particles are still in the cache.
 */
export function step(phases: Phases, isAveraged: boolean): void {
  phases.startStep();
  for (const [firstCell, endCell] of phases.blocks()) {
    phases.collide(firstCell, endCell);
    phases.move(firstCell, endCell);
  }
  const injected = phases.inject();
  phases.sort(injected);
  phases.updateBuffers();
  phases.endFlight();
  if (isAveraged || phases.needsMoments) phases.measure();
  if (isAveraged) phases.accumulate();
}
