import { resolve } from 'node:path';
import { type Case, locate, type Simulation } from '@rarefy/core';
import { createSimulation, loadCase, openOutputFolder } from '@rarefy/core/node';
import type { CommandModule, InferredOptionTypes, Options } from 'yargs';
import { defaultFolder } from '../default-folder.ts';
import { UsageError } from '../failure.ts';
import { interruptible } from '../interruption.ts';
import { formatCount } from '../terminal/format.ts';
import { printMessages, printResults } from '../terminal/print.ts';
import { showProgress } from '../terminal/progress.ts';
import { describeResults } from '../terminal/summary.ts';

const KERNELS = ['wasm', 'js'] as const;
const MOST_THREADS = 256;

function oneFolder(folder: string | string[]): string {
  if (typeof folder === 'string' && folder !== '') return folder;
  throw new UsageError('--out takes the name of one folder');
}

function oneKernel(kernel: unknown): (typeof KERNELS)[number] {
  const known = KERNELS.find((name) => name === kernel);
  if (known) return known;
  throw new UsageError(`--kernel takes ${KERNELS.join(' or ')}, not ${JSON.stringify(kernel)}`);
}

function threadCount(threads: unknown): number | 'auto' {
  if (threads === 'auto') return threads;
  const count = typeof threads === 'string' && /^\d+$/.test(threads) ? Number(threads) : 0;
  if (count >= 1 && count <= MOST_THREADS) return count;
  throw new UsageError(
    `--threads takes a whole number from 1 to ${MOST_THREADS}, or auto, not ${JSON.stringify(threads)}`,
  );
}

const OPTIONS = {
  out: {
    type: 'string',
    requiresArg: true,
    coerce: oneFolder,
    describe: 'The folder for the results',
    defaultDescription: 'results/CASE, numbered if that is taken',
  },
  set: {
    type: 'string',
    array: true,
    nargs: 1,
    describe: 'Change a key of the case, as key.path=value; repeatable',
  },
  threads: {
    type: 'string',
    requiresArg: true,
    coerce: threadCount,
    describe: 'How many threads share the work',
    defaultDescription: 'as many as pay',
  },
  kernel: {
    type: 'string',
    requiresArg: true,
    coerce: oneKernel,
    describe: 'wasm (SIMD WebAssembly) or js (plain JavaScript)',
    defaultDescription: 'wasm',
  },
  force: { type: 'boolean', default: false, describe: 'Replace earlier results in the folder' },
  quiet: { type: 'boolean', default: false, describe: 'Print only warnings and errors' },
} as const satisfies Record<string, Options>;

type RunArguments = InferredOptionTypes<typeof OPTIONS> & { case: string };

function describeStart({ solver }: Case, title: string, { progress }: Simulation): string {
  const method = solver.method === 'dsmc' ? 'dsmc' : `${solver.method} with ${solver.model}`;
  const size = `${formatCount(progress.particles)} particles, ${formatCount(progress.steps)} steps`;
  return `${title}: ${method}, ${size}`;
}

async function runWithProgress(simulation: Simulation, signal: AbortSignal): Promise<void> {
  const display = await showProgress(simulation.progress);
  try {
    await simulation.run({ signal, onProgress: display.update });
  } finally {
    display.stop();
  }
}

async function runCase(parsed: Case, options: RunArguments): Promise<void> {
  const { kernel, threads = 'auto', force, quiet } = options;
  const path = options.out ?? (await defaultFolder(options.case, force));
  const folder = await openOutputFolder(path, { force });
  const simulation = await createSimulation(parsed, { kernel, threads });
  try {
    await interruptible(async (signal) => {
      if (!quiet) printMessages([describeStart(parsed, parsed.name ?? options.case, simulation)]);
      if (parsed.output.every !== undefined) {
        await folder.snapshot(simulation);
        simulation.observe({ every: parsed.output.every }, folder.snapshot);
      }
      await (quiet ? simulation.run({ signal }) : runWithProgress(simulation, signal));

      const results = await simulation.results();
      const { report } = await folder.write(results);
      if (!quiet) printResults(describeResults(results, resolve(report)));
      printMessages(results.summary.warnings.map((warning) => `Warning: ${warning}`));
    });
  } finally {
    await simulation.dispose();
  }
}

export const runCommand: CommandModule<object, RunArguments> = {
  command: 'run <case>',
  describe: 'Run a case, and write its results and a report',
  builder: (parser) =>
    parser
      .positional('case', { type: 'string', demandOption: true, describe: 'A YAML or JSON file' })
      .options(OPTIONS)
      .example('$0 run cylinder.yaml --set solver.method=dsmc --set time.step=20ns', ''),
  async handler(options) {
    const parsed = await loadCase(options.case, { set: options.set });
    try {
      await runCase(parsed, options);
    } catch (error) {
      throw locate(error, parsed);
    }
  },
};
