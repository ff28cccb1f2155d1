/** `npm run validate`: the solver against theory and independent solutions, at full size. */
import { mkdir, writeFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import yargs from 'yargs';
import { ROOT } from '../paper/context.ts';
import { passes } from './check.ts';
import { performAll } from './pool.ts';
import { asMarkdown, asText, failures, HEADING } from './table.ts';
import { TOPICS } from './topics.ts';

const { topics, only, processes, kernel, seed, effort, out } = await yargs(process.argv.slice(2))
  .scriptName('npm run validate --')
  .command('$0 [topics..]', 'Compare the solver with theory and with independent solutions')
  .positional('topics', {
    type: 'string',
    array: true,
    choices: Object.keys(TOPICS),
    default: Object.keys(TOPICS),
  })
  .options({
    only: { type: 'string', default: '', describe: 'Run only the cases whose title has this text' },
    kernel: { choices: ['wasm', 'js'] as const, default: 'wasm' as const },
    seed: { type: 'number', default: 1 },
    effort: {
      type: 'number',
      default: 1,
      describe: 'The share of the full size. The bars stay, so noise may fail a smaller run',
    },
    processes: { type: 'number', default: 2, describe: 'How many cases run at a time' },
    out: {
      type: 'string',
      default: join(ROOT, 'results/validation'),
      describe: 'Write the table to this name, with .md and .json',
    },
  })
  .check(({ effort }) => effort >= 0.01 || '--effort takes a number from 0.01 up')
  .check(({ seed }) => (Number.isInteger(seed) && seed >= 0) || '--seed takes a whole number')
  .check(({ processes }) => processes >= 1 || '--processes takes a number from 1 up')
  .version(false)
  .strict()
  .parseAsync();

const setup = { kernel, seed, effort };
const jobs = topics.flatMap((topic) =>
  Object.keys(TOPICS[topic])
    .filter((title) => title.includes(only))
    .map((title) => ({ topic, title, setup })),
);
if (jobs.length === 0) {
  console.error(`No case in ${topics.join(', ')} has "${only}" in its title.`);
  process.exit(2);
}

console.log(HEADING);
const outcomes = await performAll(jobs, processes, (outcome) => console.log(asText(outcome)));

const failed = outcomes.filter(failures);
const minutes = outcomes.reduce((sum, { seconds }) => sum + seconds, 0) / 60;
const verdict =
  `${outcomes.length - failed.length} of ${outcomes.length} cases pass, in ${minutes.toFixed(1)} ` +
  `core-minutes (kernel ${kernel}, seed ${seed}, effort ${effort}).`;
const cases = outcomes.map((outcome) => ({
  ...outcome,
  checks: outcome.checks.map((check) => ({ ...check, passes: passes(check) })),
}));
await mkdir(dirname(out), { recursive: true });
await writeFile(`${out}.md`, `# Validation\n\n${verdict}\n\n${asMarkdown(outcomes)}`);
await writeFile(`${out}.json`, `${JSON.stringify({ ...setup, cases }, null, 2)}\n`);

console.log(`\n${verdict}`);
for (const { topic, title } of failed) console.log(`FAIL ${topic}: ${title}`);
console.log(`The table is in ${out}.md`);
process.exitCode = failed.length > 0 ? 1 : 0;
