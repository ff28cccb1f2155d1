/** `npx tsx test/release/store.ts PATH` writes the folder of the release that is built at PATH. */
import { execFileSync } from 'node:child_process';
import { cpSync, existsSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { type Library, listNames } from './names.ts';
import { digests, readOutput, releases, RELEASES_FOLDER, storedRuns } from './stored.ts';

const FURTHER_STEPS = 100;
const RESULTS = ['fields.csv', 'surface.csv', 'history.csv', 'summary.json'];
const MADE = ['saved', 'resumed', 'digests.json'];

const root = resolve(process.argv[2] ?? '');
const command = join(root, 'packages/cli/dist/rarefy.js');
if (process.argv.length !== 3 || !existsSync(command)) {
  console.error('Give the path of a checkout of the release, after `npm run build` in it.');
  process.exit(2);
}
const built = (file: string): Promise<unknown> =>
  import(pathToFileURL(join(root, 'packages/core/dist', file)).href);
const library = { core: await built('index.js'), node: await built('node.js') } as Library;

function writeJson(path: string, value: unknown): void {
  writeFileSync(path, `${JSON.stringify(value, null, 2)}\n`);
}

/** A release runs the cases of the others, besides any that its folder holds. */
function inheritCases(release: string): void {
  for (const { folder } of releases().flatMap(storedRuns)) {
    const copy = join(RELEASES_FOLDER, release, basename(folder));
    const filter = (path: string): boolean => !MADE.includes(basename(path));
    if (!existsSync(copy)) cpSync(folder, copy, { recursive: true, filter });
  }
}

async function storeRun(folder: string, out: string): Promise<void> {
  const run = (...options: string[]): void => {
    const args = [command, 'run', 'case.yaml', '--quiet', '--threads', '1', '--out', out];
    execFileSync(process.execPath, [...args, ...options], { cwd: folder, stdio: 'pipe' });
  };
  const keep = (stage: string, files: string[]): void => {
    for (const file of files) cpSync(join(out, file), join(folder, stage, file));
  };
  run();
  keep('saved', [...RESULTS, 'checkpoints/latest.ckpt']);

  const { createSimulation, loadCase, openOutputFolder } = library.node;
  const { checkpoint, close } = await openOutputFolder(out, { resume: true });
  const spec = await loadCase(join(folder, 'case.yaml'));
  const simulation = await createSimulation(spec, { checkpoint });
  writeJson(join(folder, 'digests.json'), await digests(simulation));
  await simulation.dispose();
  close();

  run('--resume', '--set', `time.steps=${readOutput(out).summary.steps + FURTHER_STEPS}`);
  keep('resumed', RESULTS);
}

const commit = execFileSync('git', ['rev-parse', 'HEAD'], { cwd: root, encoding: 'utf8' });
const release = commit.slice(0, 7);
const scratch = mkdtempSync(join(tmpdir(), 'rarefy-release-'));
try {
  inheritCases(release);
  for (const { name, folder } of storedRuns(release)) await storeRun(folder, join(scratch, name));
  writeJson(join(RELEASES_FOLDER, release, 'names.json'), await listNames(root, library));
  console.log(`Wrote test/release/${release}.`);
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
