import { parse, resolve } from 'node:path';
import { type Case, locate } from '@rarefy/core';
import { methodName, planStudy, runStudy, STUDIED, type StudiedField } from '@rarefy/core/internal';
import { createSimulation, loadCase } from '@rarefy/core/node';
import { filesRead, loadReference, openStudyFolder } from '@rarefy/core/node/internal';
import type { CommandModule, InferredOptionTypes, Options } from 'yargs';
import { defaultFolder } from '../default-folder.ts';
import { UsageError } from '../failure.ts';
import { interruptible } from '../interruption.ts';
import { printMessages, printResults, printWarnings } from '../terminal/print.ts';
import { type ProgressDisplay, showProgress } from '../terminal/progress.ts';
import { outliveOutput } from '../terminal/streams.ts';
import { describeStudy } from '../terminal/study.ts';

/** Lists may be written with spaces, with commas, or by repeating the option. */
function items(values: string[]): string[] {
  return values.flatMap((value) => value.split(',')).filter((item) => item.trim() !== '');
}

function one<Value extends string>(option: string): (value: Value | Value[]) => Value {
  return (value) => {
    if (typeof value === 'string' && value !== '') return value;
    throw new UsageError(`--${option} takes one value`);
  };
}

const OPTIONS = {
  steps: {
    type: 'string',
    array: true,
    demandOption: true,
    coerce: items,
    describe: 'The time steps, such as 8e-4,4e-4,200us',
  },
  methods: {
    type: 'string',
    array: true,
    coerce: items,
    describe: 'The methods, each with a model if wanted, such as cn,cn:shakhov,spbgk',
    defaultDescription: "the case's",
  },
  reference: {
    type: 'string',
    requiresArg: true,
    coerce: one<string>('reference'),
    describe: 'A CSV table of the exact answer',
    defaultDescription: "each method's smallest step",
  },
  field: {
    type: 'string',
    choices: Object.keys(STUDIED),
    default: 'T',
    coerce: one<StudiedField>('field'),
    describe: 'The field whose error is measured',
  },
  seeds: {
    type: 'number',
    requiresArg: true,
    describe: 'Runs to average for each method and step',
    defaultDescription: '1, or 4 if the case does not average',
  },
  out: {
    type: 'string',
    requiresArg: true,
    coerce: one<string>('out'),
    describe: 'The folder for the results',
    defaultDescription: 'results/CASE-convergence, numbered if that is taken',
  },
  set: {
    type: 'string',
    array: true,
    nargs: 1,
    describe: 'Change a key of the case, as key.path=value; repeatable',
  },
  force: { type: 'boolean', default: false, describe: 'Replace an earlier study in the folder' },
  quiet: { type: 'boolean', default: false, describe: 'Print only warnings and errors' },
} as const satisfies Record<string, Options>;

type ConvergeArguments = InferredOptionTypes<typeof OPTIONS> & { case: string };

function seedCount({ time }: Case, asked: number | undefined): number {
  const averages = time.averageFrom !== undefined;
  const seeds = asked ?? (averages ? 1 : 4);
  if (!Number.isInteger(seeds) || seeds < 1) {
    throw new UsageError('--seeds takes one whole number, from 1 up');
  }
  if (seeds === 1 && !averages) {
    throw new UsageError(
      '--seeds must be 2 or more: without time.averageFrom, only seeds tell the noise',
    );
  }
  return seeds;
}

function cpuSeconds(): number {
  const { user, system } = process.cpuUsage();
  return (user + system) / 1e6;
}

async function study(parsed: Case, options: ConvergeArguments): Promise<void> {
  const { field, force, quiet, steps } = options;
  if (steps.length < (options.reference ? 1 : 2)) {
    throw new UsageError('--steps needs two steps or more, or one and a --reference');
  }
  const methods = options.methods?.length ? options.methods : [methodName(parsed.solver)];
  const plan = planStudy(parsed, methods, steps);
  const seeds = seedCount(parsed, options.seeds);
  const reference = options.reference
    ? await loadReference(options.reference, parsed.domain, field)
    : undefined;
  const named = `${parse(options.case).name}-convergence.yaml`;
  const path = options.out ?? (await defaultFolder(named, force));
  const inputs = filesRead(options.case, parsed).concat(options.reference ?? []);
  const folder = await openStudyFolder(path, { force, inputs });

  const total = methods.length * steps.length * seeds;
  let started = 0;
  let display: ProgressDisplay | undefined;
  await interruptible(async (signal) => {
    const result = await runStudy(plan, {
      ...{ field, seeds, reference, signal, clock: cpuSeconds },
      onProgress: (progress) => display?.update(progress),
      async create(input) {
        display?.stop();
        const simulation = await createSimulation(input);
        if (quiet) return simulation;
        printMessages([
          `Run ${++started} of ${total}: ${methodName(input.solver)} at ${input.time.step} s`,
        ]);
        display = await showProgress(simulation.progress);
        return simulation;
      },
    }).finally(() => display?.stop());

    const { report } = await folder.write(result, parsed);
    if (!quiet) printResults(describeStudy(result, resolve(report)));
    printWarnings(result.warnings);
  });
}

export const convergeCommand: CommandModule<object, ConvergeArguments> = {
  command: 'converge <case>',
  describe: 'Run a case over time steps and methods, and fit the order of its error',
  builder: (parser) =>
    parser
      .positional('case', { type: 'string', demandOption: true, describe: 'A YAML or JSON file' })
      .options(OPTIONS)
      .example(
        '$0 converge couette-rarefied.yaml --steps 8e-4,4e-4,2e-4,1e-4 --methods cn,spbgk',
        '',
      ),
  async handler(options) {
    outliveOutput();
    const parsed = await loadCase(options.case, { set: options.set });
    try {
      await study(parsed, options);
    } catch (error) {
      throw locate(error, parsed);
    }
  },
};
