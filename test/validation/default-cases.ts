/** Flows that leave all to the defaults, with a tolerance of 1 %: a file, and the changes to it. */
import { join } from 'node:path';
import { ROOT } from '../paper/context.ts';

export interface DefaultCase {
  file: string;
  set: string[];
}

const own = (name: string): DefaultCase => ({
  file: join(ROOT, `test/validation/cases/${name}-defaults.yaml`),
  set: [],
});

const fromExample = (name: string, end: string): DefaultCase => ({
  file: join(ROOT, `packages/core/examples/${name}.yaml`),
  set: ['particles=null', `time={ end: ${end}, tolerance: 1 % }`],
});

export const DEFAULT_CASES: Record<string, DefaultCase> = {
  cylinder: own('cylinder'),
  wedge: own('wedge'),
  'sphere-cone': fromExample('sphere-cone', '20 ms'),
  'sphere in 3D': own('sphere'),
  'micro-channel': fromExample('micro-channel', '20 us'),
};
