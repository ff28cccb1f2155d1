/**
 * `npm run benchmark -- TOPIC… [--rounds N] [--only PATTERN] [--sparta PATH] [--spartacus PATH]`
 * `npm run benchmark -- defaults --against CHECKOUT`
 * `npm run benchmark -- same-results CHECKOUT [CASE…] [--only PATTERN]`
 */
import { resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { timeToAccuracy } from './accuracy.ts';
import { againstPeers } from './against-peers.ts';
import { agreement } from './agreement.ts';
import { airOverArgon } from './air.ts';
import { timeToAnswer } from './answer.ts';
import { firstShock, inBrowser } from './browser.ts';
import { withDefaults } from './defaults.ts';
import { againstJavaScript } from './javascript.ts';
import { memoryPerCell } from './memory.ts';
import type { Options, Row } from './rounds.ts';
import { sameResults } from './same-results.ts';
import { withCellSize, withParticles } from './scaling.ts';
import { threadsAgainstRuns, twoRanks, twoThreads } from './sharing.ts';
import { startUp } from './start-up.ts';
import { stlSetUp } from './stl.ts';
import { withTriangles } from './triangles.ts';

const TOPICS: Record<string, (options: Options) => Iterable<Row> | AsyncIterable<Row>> = {
  peers: againstPeers,
  agreement,
  air: airOverArgon,
  javascript: againstJavaScript,
  threads: twoThreads,
  'side-by-side': threadsAgainstRuns,
  mpi: twoRanks,
  scaling: withParticles,
  cells: withCellSize,
  triangles: withTriangles,
  memory: memoryPerCell,
  accuracy: timeToAccuracy,
  answer: timeToAnswer,
  defaults: withDefaults,
  start: startUp,
  stl: stlSetUp,
  browser: inBrowser,
  shock: firstShock,
  'same-results': sameResults,
};

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    rounds: { type: 'string', default: '3' },
    only: { type: 'string', default: '' },
    sparta: { type: 'string' },
    spartacus: { type: 'string' },
    against: { type: 'string' },
  },
});
// What follows `same-results` is paths, from where the user is: npm has moved to the root.
const paths = positionals
  .splice(positionals.indexOf('same-results') + 1 || positionals.length)
  .map((path) => resolve(process.env.INIT_CWD ?? '.', path));
const options = { ...values, paths, rounds: Number(values.rounds), only: new RegExp(values.only) };

if (positionals.length === 0 || !positionals.every((topic) => Object.hasOwn(TOPICS, topic))) {
  console.error(`Name one or more of these topics: ${Object.keys(TOPICS).join(', ')}.`);
  process.exit(2);
}
if (!(Number.isInteger(options.rounds) && options.rounds >= 1)) {
  console.error('--rounds takes a whole number, 1 or more.');
  process.exit(2);
}

for (const topic of positionals) {
  let isHeader = true;
  console.log(`\n${topic}\n`);
  for await (const row of TOPICS[topic](options)) {
    console.log(`| ${row.join(' | ')} |`);
    if (isHeader) console.log(`|${' --- |'.repeat(row.length)}`);
    isHeader = false;
  }
}
