/** The product as a user gets it, outside the repository. */
import { execFile } from 'node:child_process';
import {
  cpSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { promisify } from 'node:util';
import { afterAll, expect, onTestFinished, test } from 'vitest';
import { serve } from '../web/chromium.ts';

const ROOT = fileURLToPath(new URL('../..', import.meta.url));
const scratch = mkdtempSync(join(tmpdir(), 'rarefy-installation-'));
afterAll(() => rmSync(scratch, { recursive: true, force: true }));

/** What npm and nx tell the scripts that they start would tie these runs to the repository. */
const INHERITED = /^(npm_(package|lifecycle)_.*|npm_config_local_prefix|NX_.*|INIT_CWD|NODE_ENV)$/;
const env = Object.fromEntries(
  Object.entries(process.env).filter(([name]) => !INHERITED.test(name)),
);

async function run(cwd: string, program: string, ...args: string[]): Promise<string> {
  try {
    return (await promisify(execFile)(program, args, { cwd, env })).stdout;
  } catch (error) {
    const { message, stdout } = error as Error & { stdout: string };
    throw new Error(`${message}\n${stdout}`, { cause: error });
  }
}

async function pack(folder: string): Promise<string> {
  const listing = await run(folder, 'npm', 'pack', '--json', '--pack-destination', scratch);
  return join(scratch, JSON.parse(listing)[0].filename);
}

async function projectWith(specifier: string): Promise<string> {
  const folder = mkdtempSync(join(scratch, 'project-'));
  writeFileSync(join(folder, 'package.json'), '{ "private": true, "type": "module" }');
  await run(folder, 'npm', 'install', '--prefer-offline', '--no-audit', '--no-fund', specifier);
  return folder;
}

/** A repository with the working tree's source, committed or not, and nothing built. */
async function freshRepository(): Promise<string> {
  const folder = join(scratch, 'repository');
  mkdirSync(folder);
  const names = await run(
    ROOT,
    'git',
    'ls-files',
    '-z',
    '--cached',
    '--others',
    '--exclude-standard',
  );
  for (const name of names.split('\0')) {
    if (name !== '' && existsSync(join(ROOT, name))) cpSync(join(ROOT, name), join(folder, name));
  }
  const settings = ['user.name=test', 'user.email=test@example.org', 'commit.gpgSign=false'];
  await run(folder, 'git', 'init');
  await run(folder, 'git', 'add', '.');
  await run(
    folder,
    'git',
    ...settings.flatMap((setting) => ['-c', setting]),
    'commit',
    '-m',
    'All',
  );
  return folder;
}

async function expectCommandToWork(folder: string, bin = 'node_modules/.bin'): Promise<void> {
  const rarefy = join(folder, bin, 'rarefy');
  const shorter = ['--set', 'time.end=0.11', '--set', 'particles.perCell=50', '--threads', '2'];
  await run(folder, rarefy, 'init', 'couette-rarefied');
  await run(folder, rarefy, 'run', 'couette-rarefied.yaml', '--out', 'out', ...shorter);
  expect(JSON.parse(readFileSync(join(folder, 'out/summary.json'), 'utf8')).steps).toBe(1100);
  expect(readFileSync(join(folder, 'out/report.html'), 'utf8')).toContain('<svg');

  const { address, close } = await serve(rarefy);
  onTestFinished(close);
  for (const name of ['', 'app.js', 'worker.js'])
    expect((await fetch(address + name)).status).toBe(200);
}

test('the command works from the tarball', async () => {
  await expectCommandToWork(await projectWith(await pack(ROOT)));
});

// A global installation does all that a local one does, and has a trap of its own.
test('the command works from a git URL', async () => {
  const url = `git+${pathToFileURL(await freshRepository())}`;
  const prefix = mkdtempSync(join(scratch, 'global-'));
  await run(scratch, 'npm', 'install', '--global', '--prefix', prefix, '--prefer-offline', url);
  await expectCommandToWork(prefix, 'bin');
});

test('the packed library runs the sample program, whose types are checked', async () => {
  const folder = await projectWith(await pack(join(ROOT, 'packages/core')));
  const program = readFileSync(new URL('sample-program.ts', import.meta.url), 'utf8');
  const misuse = '// @ts-expect-error The types must be real, and not any.\nvoid T.noSuchKey;\n';
  writeFileSync(join(folder, 'program.ts'), program + misuse);
  const tsc = join(ROOT, 'node_modules/.bin/tsc');
  await run(folder, tsc, 'program.ts', '--strict', '--module', 'nodenext', '--target', 'es2022');

  const { lastStep, T, onThreads } = JSON.parse(await run(folder, process.execPath, 'program.js'));
  expect(lastStep).toBe(10);
  expect(T).toHaveLength(4);
  // The temperature of 2,000 particles scatters by 300 K · √(2 / 6000), or 5.5 K.
  for (const temperature of T) expect(Math.abs(temperature - 300)).toBeLessThan(30);
  expect(onThreads).toEqual(T);
});

test('the lock file names no registry, so that any mirror serves it', () => {
  expect(readFileSync(join(ROOT, 'package-lock.json'), 'utf8')).not.toMatch(/"resolved": "\w+:/);
});
