/** Whether this checkout and another give the same results, byte for byte, on shortened cases. */
import { execFileSync, execSync, spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import * as fs from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import type * as library from '@rarefy/core/node';
import { inRepository } from './rarefy.ts';
import type { Options, Row } from './rounds.ts';
import { type Trial, trials } from './short-cases.ts';

const COMMAND = 'packages/cli/dist/rarefy.js';
const LIBRARY = 'packages/core/dist/node.js';
const COMPARED = ['fields.csv', 'surface.csv'];

/** The hash of each compared table, or why the run failed. */
type Outcome = { hashes: string[] } | { failure: string };

function hash(...parts: (string | NodeJS.ArrayBufferView)[]): string {
  return parts.reduce((sum, part) => sum.update(part), createHash('sha256')).digest('hex');
}

function runCommand(checkout: string, { file, set, threads }: Trial): string[] {
  const out = fs.mkdtempSync(join(tmpdir(), 'rarefy-benchmark-'));
  try {
    const args = [join(checkout, COMMAND), 'run', file, '--out', out, '--threads', `${threads}`];
    const sets = set.flatMap((setting) => ['--set', setting]);
    const { status, stderr } = spawnSync(process.execPath, [...args, '--quiet', ...sets]);
    if (status !== 0) throw new Error(String(stderr));
    return COMPARED.map((name) => hash(fs.readFileSync(join(out, name))));
  } finally {
    fs.rmSync(out, { recursive: true, force: true });
  }
}

/** The CSV files hold these columns to the bit. Their report would take ten times the run's time. */
async function runLibrary(
  checkout: string,
  { file, set, threads, kernel }: Trial,
): Promise<string[]> {
  const address = pathToFileURL(join(checkout, LIBRARY)).href;
  const { createSimulation, loadCase } = (await import(address)) as typeof library;
  const simulation = await createSimulation(await loadCase(file, { set }), { threads, kernel });
  try {
    await simulation.run();
    return [await simulation.fields(), await simulation.loads()].map((table) => {
      const columns = Object.entries(table).sort(([a], [b]) => (a < b ? -1 : 1));
      return hash(...columns.flat().map((part) => (Array.isArray(part) ? part.join() : part)));
    });
  } finally {
    await simulation.dispose();
  }
}

async function run(checkout: string, trial: Trial): Promise<Outcome> {
  try {
    return { hashes: await (trial.byCommand ? runCommand : runLibrary)(checkout, trial) };
  } catch (error) {
    return { failure: (error as Error).message.split('\n')[0] };
  }
}

/** One for each commit and build. An entry names its chunks by their content, so it stands for all. */
function cacheFolder(checkout: string): string {
  const commit = execFileSync('git', ['rev-parse', 'HEAD'], { cwd: checkout });
  const entries = [COMMAND, LIBRARY].map((entry) => fs.readFileSync(join(checkout, entry)));
  const key = hash(checkout, commit, ...entries).slice(0, 16);
  const folder = join(tmpdir(), `rarefy-same-results-${key}`);
  fs.mkdirSync(folder, { recursive: true });
  return folder;
}

async function runOnce(checkout: string, trial: Trial, cache: string): Promise<Outcome> {
  const path = join(cache, hash(JSON.stringify({ ...trial, file: undefined })));
  if (fs.existsSync(path)) return JSON.parse(fs.readFileSync(path, 'utf8')) as Outcome;
  const outcome = await run(checkout, trial);
  if ('hashes' in outcome) {
    fs.writeFileSync(`${path}.${process.pid}`, JSON.stringify(outcome));
    fs.renameSync(`${path}.${process.pid}`, path);
  }
  return outcome;
}

function difference(ours: Outcome, theirs: Outcome): string | undefined {
  if ('failure' in ours) return `FAILS here: ${ours.failure}`;
  if ('failure' in theirs) return `FAILS there: ${theirs.failure}`;
  const files = COMPARED.filter((_, at) => ours.hashes[at] !== theirs.hashes[at]);
  return files.length > 0 ? `DIFFERS in ${files.join(' and ')}` : undefined;
}

export async function* sameResults({ paths, only }: Options): AsyncIterable<Row> {
  const [checkout, ...cases] = paths;
  if (!checkout || ![COMMAND, LIBRARY].every((entry) => fs.existsSync(join(checkout, entry)))) {
    console.error('Give the path of another checkout, after `npm run build` in it.');
    process.exit(2);
  }
  execSync('npx nx run core:build', { cwd: inRepository('.'), encoding: 'utf8', stdio: 'pipe' });
  const cache = cacheFolder(checkout);
  let [count, same] = [0, 0];
  yield ['Run', 'Results'];
  for await (const trial of trials(cases)) {
    if (!only.test(trial.name)) continue;
    const found = difference(
      await run(inRepository('.'), trial),
      await runOnce(checkout, trial, cache),
    );
    count++;
    if (!found) same++;
    yield [trial.name, found ?? 'same'];
  }
  yield ['All', count > 0 ? `${same} of ${count} are the same` : 'no run matches --only'];
  if (same < count || count === 0) process.exitCode = 1;
}
