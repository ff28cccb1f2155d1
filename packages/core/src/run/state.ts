import type { Averages } from './averages.ts';
import type { Flow } from './flow.ts';
import type { Log } from './log.ts';

/** All that a checkpoint must hold. */
export interface RunState {
  flow: Flow;
  log: Log;
  averages: Averages;
}
