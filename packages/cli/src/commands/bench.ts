import { cpus } from 'node:os';
import { printCount, type Spread } from '@rarefy/core/internal';
import { compareKernels, type Comparison } from '@rarefy/core/node/internal';
import type { CommandModule, InferredOptionTypes, Options } from 'yargs';
import { UsageError } from '../failure.ts';
import { formatTable } from '../terminal/format.ts';
import { printResults } from '../terminal/print.ts';

const TITLES = { js: 'JavaScript', 'wasm-scalar': 'WASM', wasm: 'WASM with SIMD' };

function wholeNumber(rounds: number): number {
  if (Number.isInteger(rounds) && rounds >= 1) return rounds;
  throw new UsageError('--rounds takes a whole number, 1 or more');
}

const OPTIONS = {
  json: { type: 'boolean', default: false, describe: 'Print the figures as JSON' },
  rounds: {
    type: 'number',
    default: 9,
    requiresArg: true,
    coerce: wholeNumber,
    describe: 'How often each build is timed',
  },
} as const satisfies Record<string, Options>;

function formatSpread({ median, low, high }: Spread): string {
  return `${median.toFixed(1)} ± ${((high - low) / 2).toFixed(1)}`;
}

function describe({ workload, particles, kernels }: Comparison): string[] {
  return [
    '',
    `${workload} (${printCount(particles)} particles)`,
    ...formatTable([
      ['', ...kernels.map(({ kernel }) => TITLES[kernel])],
      ...Object.keys(kernels[0].phases).map((phase) => [
        phase,
        ...kernels.map(({ phases }) => formatSpread(phases[phase])),
      ]),
      ['whole step', ...kernels.map(({ step }) => formatSpread(step))],
      ['times as fast', ...kernels.map(({ speedUp }) => formatSpread(speedUp))],
    ]),
  ];
}

export const benchCommand: CommandModule<object, InferredOptionTypes<typeof OPTIONS>> = {
  command: 'bench',
  describe: 'Time the WASM kernels against the JavaScript ones on this machine',
  builder: (parser) => parser.options(OPTIONS),
  async handler({ json, rounds }) {
    const machine = { processor: cpus().at(0)?.model.trim() ?? 'unknown', node: process.version };
    if (!json) {
      printResults([
        `${machine.processor}, Node ${machine.node}, one thread.`,
        `Nanoseconds per particle-step: the median of ${rounds} rounds ± half the span of the middle half.`,
      ]);
    }
    const workloads: Comparison[] = [];
    for await (const comparison of compareKernels(rounds)) {
      workloads.push(comparison);
      if (!json) printResults(describe(comparison));
    }
    if (json) printResults(JSON.stringify({ ...machine, rounds, workloads }, null, 2).split('\n'));
  },
};
