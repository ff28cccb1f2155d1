/** The options that `run` and `check` share, and the readers of their values. */
import { readQuantity } from '@rarefy/core/internal';
import { availableMemory } from '@rarefy/core/node/internal';
import type { Options } from 'yargs';
import { UsageError } from './failure.ts';

const PREFIXES = ['m', 'g', 't'];

function byteCount(text: unknown): number {
  const [, number, prefix, binary] = /^(\d+\.?\d*) *([mgt])(i?)b?$/i.exec(String(text)) ?? [];
  if (!(Number(number) > 0)) {
    throw new UsageError(`--max-memory takes a size such as 8GB, not ${JSON.stringify(text)}`);
  }
  return Number(number) * (binary ? 1024 : 1000) ** (2 + PREFIXES.indexOf(prefix.toLowerCase()));
}

/** A time with a unit, or as batch schedulers write it: hours:minutes:seconds. */
export function wallClockSeconds(text: unknown): number {
  const clock = /^(\d+):([0-5]\d):([0-5]\d)$/.exec(String(text));
  const reading = clock
    ? { value: clock.slice(1).reduce((seconds, part) => 60 * seconds + Number(part), 0) }
    : readQuantity(text, 'time');
  if ('value' in reading && reading.value > 0) return reading.value;
  const examples = '90s, 30min, 12h or 11:45:00';
  throw new UsageError(`--max-time takes a time such as ${examples}, not ${JSON.stringify(text)}`);
}

export const CASE_OPTIONS = {
  set: {
    type: 'string',
    array: true,
    nargs: 1,
    describe: 'Change a key of the case, as key.path=value; repeatable',
  },
  'max-memory': {
    type: 'string',
    requiresArg: true,
    coerce: byteCount,
    describe: 'The memory that the run may take, such as 8GB',
    defaultDescription: "the machine's",
  },
} as const satisfies Record<string, Options>;

export function memoryOf(options: { 'max-memory': number | undefined }): number {
  return options['max-memory'] ?? availableMemory();
}
