/** `npm run paper`: redraws the paper's figures from our own runs. */
import { join } from 'node:path';
import yargs from 'yargs';
import { ROOT, type Settings } from './context.ts';
import { CONTINUUM, couette, RAREFIED } from './couette.ts';
import { cylinder } from './cylinder.ts';

const PARTS: Record<string, (settings: Settings) => Promise<void>> = {
  rarefied: (settings) => couette(RAREFIED, settings),
  continuum: (settings) => couette(CONTINUUM, settings),
  cylinder,
};

const { parts, quick, fresh, effort } = await yargs(process.argv.slice(2))
  .scriptName('npm run paper --')
  .command('$0 [parts..]', "Redraw the paper's figures in docs/figures")
  .positional('parts', {
    type: 'string',
    array: true,
    choices: Object.keys(PARTS),
    default: Object.keys(PARTS),
  })
  .options({
    quick: { type: 'boolean', default: false, describe: 'A smoke run, into results/paper/quick' },
    fresh: {
      type: 'boolean',
      default: false,
      describe: 'Ignore the runs kept in results/paper/runs, as after a change to the solver',
    },
    effort: { type: 'number', default: 1, describe: 'Average this many times as long' },
  })
  .check(({ effort }) => effort >= 0.25 || '--effort takes a number from 0.25 up')
  .version(false)
  .strict()
  .parseAsync();

const figures = join(ROOT, quick ? 'results/paper/quick' : 'docs/figures');
for (const part of parts) await PARTS[part]({ quick, fresh, effort, figures });
