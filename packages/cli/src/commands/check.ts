import { locate } from '@rarefy/core';
import { json, previewRun } from '@rarefy/core/internal';
import { loadCase } from '@rarefy/core/node';
import type { CommandModule, InferredOptionTypes, Options } from 'yargs';
import { CASE_OPTIONS, memoryOf } from '../options.ts';
import { describePreview } from '../terminal/preview.ts';
import { printResults, printWarnings } from '../terminal/print.ts';

const OPTIONS = {
  ...CASE_OPTIONS,
  json: { type: 'boolean', default: false, describe: 'Print JSON, in SI units' },
} as const satisfies Record<string, Options>;

type CheckArguments = InferredOptionTypes<typeof OPTIONS> & { case: string };

export const checkCommand: CommandModule<object, CheckArguments> = {
  command: 'check <case>',
  describe: 'Validate a case, and describe its run without starting it',
  builder: (parser) =>
    parser
      .positional('case', { type: 'string', demandOption: true, describe: 'A YAML or JSON file' })
      .options(OPTIONS),
  async handler(options) {
    const parsed = await loadCase(options.case, { set: options.set });
    const preview = await previewRun(parsed, memoryOf(options)).catch((error: unknown) => {
      throw locate(error, parsed);
    });
    // What is spelt out for the terminal's sake is spelt as JSON would.
    printResults(
      options.json ? json(preview).trimEnd().split('\n') : describePreview(preview, options.case),
    );
    printWarnings(preview.warnings);
  },
};
