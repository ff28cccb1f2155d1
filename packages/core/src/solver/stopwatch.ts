import { type Phase, PHASES } from './messages.ts';

export function noSeconds(): Record<Phase, number> {
  return Object.fromEntries(PHASES.map((phase) => [phase, 0])) as Record<Phase, number>;
}

export class Stopwatch {
  readonly seconds = noSeconds();
  private last = performance.now();

  /** Books the time since the last lap to a phase. */
  lap(phase: Phase): void {
    const now = performance.now();
    this.seconds[phase] += (now - this.last) / 1000;
    this.last = now;
  }
}
