import { resolve } from 'node:path';
import { type Case, locate, OverflowError, type Simulation } from '@rarefy/core';
import { bodyWarningsOf, isAboutBody, printCount, unusedKeys } from '@rarefy/core/internal';
import { createSimulation, loadCase, openOutputFolder, type OutputFolder } from '@rarefy/core/node';
import { type Cluster, filesRead, withMpi } from '@rarefy/core/node/internal';
import type { CommandModule, InferredOptionTypes, Options } from 'yargs';
import { defaultFolder } from '../default-folder.ts';
import { suitCompilerTo } from '../engine.ts';
import { Stoppage, UsageError } from '../failure.ts';
import { Interruption, interruptible } from '../interruption.ts';
import { CASE_OPTIONS, memoryOf, wallClockSeconds } from '../options.ts';
import { checkRanks } from '../ranks.ts';
import { runWithCheckpoints } from '../checkpoint-intervals.ts';
import { sweepWatcher, type Watcher } from '../sweep/child.ts';
import { describeCluster } from '../terminal/cluster.ts';
import { printMessages, printResults, printWarnings } from '../terminal/print.ts';
import { showProgress } from '../terminal/progress.ts';
import { outliveOutput } from '../terminal/streams.ts';
import { describeResults } from '../terminal/summary.ts';

const KERNELS = ['wasm', 'js'] as const;
const MOST_THREADS = 256;
const CHECKPOINT_SECONDS = 600;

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

export const RUN_OPTIONS = {
  out: {
    type: 'string',
    requiresArg: true,
    coerce: oneFolder,
    describe: 'The folder for the results',
    defaultDescription: 'results/CASE, numbered if that is taken',
  },
  ...CASE_OPTIONS,
  threads: {
    type: 'string',
    requiresArg: true,
    coerce: threadCount,
    describe: 'How many threads share the work',
    defaultDescription: 'as many as pay',
  },
  mpi: { type: 'boolean', describe: 'Share the run among the ranks that mpirun or srun started' },
  kernel: {
    type: 'string',
    requiresArg: true,
    coerce: oneKernel,
    describe: 'wasm (SIMD WebAssembly) or js (plain JavaScript)',
    defaultDescription: 'wasm',
  },
  resume: { type: 'boolean', default: false, describe: "Go on from the folder's checkpoint" },
  'max-time': {
    type: 'string',
    requiresArg: true,
    coerce: wallClockSeconds,
    describe: 'Stop with a checkpoint after this wall-clock time, such as 30min',
  },
  force: { type: 'boolean', default: false, describe: 'Replace earlier results in the folder' },
  quiet: { type: 'boolean', default: false, describe: 'Print only warnings and errors' },
} as const satisfies Record<string, Options>;

type RunArguments = InferredOptionTypes<typeof RUN_OPTIONS> & {
  case: string;
  /** In a sweep, which also tells of the warnings. */
  watch?: Watcher;
};

function describeStart({ solver }: Case, title: string, { progress }: Simulation): string {
  const method = solver.method === 'dsmc' ? 'dsmc' : `${solver.method} with ${solver.model}`;
  const size = `${printCount(progress.particles)} particles, ${printCount(progress.steps)} steps`;
  const from = progress.step > 0 ? `, resumed at step ${printCount(progress.step)}` : '';
  return `${title}: ${method}, ${size}${from}`;
}

function describeSaved({ progress }: Simulation): string {
  return `Step ${printCount(progress.step)} is saved: run the command with --resume to go on.`;
}

/** Ends at the run's end or its deadline. Whatever else stops it between steps is saved first. */
async function step(
  simulation: Simulation,
  folder: OutputFolder,
  { output }: Case,
  options: RunArguments & { signal: AbortSignal },
): Promise<void> {
  const display = options.quiet ? undefined : await showProgress(simulation.progress);
  try {
    await runWithCheckpoints(simulation, {
      signal: options.signal,
      onProgress: options.watch ?? display?.update,
      every: output.checkpointEvery ?? CHECKPOINT_SECONDS,
      deadline: options['max-time'] ?? Infinity,
      save: () => folder.save(simulation),
    }).finally(display?.stop);
  } catch (error) {
    if (!(error instanceof Interruption || error instanceof OverflowError)) throw error;
    await folder.save(simulation);
    const status = error instanceof Interruption ? error.exitStatus : undefined;
    throw new Stoppage(`${error.message}\n${describeSaved(simulation)}`, status);
  }
}

/** The results are far smaller than a checkpoint, and are written even if that fails. */
async function finish(
  simulation: Simulation,
  folder: OutputFolder,
  parsed: Case,
  { quiet, watch }: RunArguments,
): Promise<void> {
  const [saving] = await Promise.allSettled([folder.save(simulation)]);
  const results = await simulation.results();
  // The files are written in the memory that this frees.
  await simulation.dispose();
  const { summary } = results;
  if (!summary.finished) summary.warnings.push('The run stopped at --max-time, before its end.');
  const { report } = await folder.write(results);
  if (!quiet) printResults(describeResults(results, resolve(report)));
  const unused = unusedKeys(parsed);
  const isNew = (warning: string): boolean => !unused.includes(warning) && !isAboutBody(warning);
  if (!watch) printWarnings(summary.warnings.filter(isNew));
  if (saving.status === 'rejected') throw saving.reason;
  if (!summary.finished && !watch) printMessages([describeSaved(simulation)]);
}

async function runCase(parsed: Case, options: RunArguments, cluster?: Cluster): Promise<void> {
  const { kernel, threads = 'auto', force, resume, quiet, watch } = options;
  const path = options.out ?? (await defaultFolder(options.case, resume ? 'last' : force));
  const inputs = filesRead(options.case, parsed);
  const folder = await openOutputFolder(path, { force, resume, inputs });
  const { checkpoint, notice } = folder;
  printWarnings((watch ? [] : unusedKeys(parsed)).concat(notice ?? []));
  if (resume && !checkpoint && !watch)
    printMessages([`${path} holds no checkpoint, so the run starts afresh.`]);
  suitCompilerTo(parsed, kernel);
  const shared = { kernel, checkpoint, scratch: path };
  const simulation = await (cluster
    ? cluster.createSimulation(parsed, { ...shared, memory: options['max-memory'] })
    : createSimulation(parsed, { ...shared, threads, memory: memoryOf(options) }));
  try {
    await folder.checkRoom(simulation);
    if (!watch) printWarnings(await bodyWarningsOf(simulation));
    await interruptible(async (signal) => {
      if (!quiet) printMessages([describeStart(parsed, parsed.name ?? options.case, simulation)]);
      if (parsed.output.every !== undefined) {
        if (!checkpoint) await folder.snapshot(simulation);
        simulation.observe({ every: parsed.output.every }, folder.snapshot);
      }
      await step(simulation, folder, parsed, { ...options, signal });
      await finish(simulation, folder, parsed, options);
      if (cluster && !quiet) printResults(await describeCluster(cluster));
    });
  } finally {
    // A launcher that is shutting down may kill this process before it ends.
    folder.close();
    await simulation.dispose();
  }
}

export async function runFile(options: RunArguments, cluster?: Cluster): Promise<void> {
  const parsed = await loadCase(options.case, { set: options.set });
  try {
    await runCase(parsed, options, cluster);
  } catch (error) {
    throw locate(error, parsed);
  }
}

export const runCommand: CommandModule<object, RunArguments> = {
  command: 'run <case>',
  describe: 'Run a case, and write its results and a report',
  builder: (parser) =>
    parser
      .positional('case', { type: 'string', demandOption: true, describe: 'A YAML or JSON file' })
      .options(RUN_OPTIONS)
      .example('$0 run cylinder.yaml --set solver.method=dsmc --set time.step=20ns', ''),
  async handler(options) {
    checkRanks(options);
    outliveOutput();
    await (options.mpi
      ? withMpi((cluster) => runFile(options, cluster))
      : runFile({ ...options, watch: sweepWatcher() }));
  },
};
