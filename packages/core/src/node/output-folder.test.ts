import { link, mkdir, mkdtemp, readdir, readFile, rm, symlink, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { afterEach, beforeEach, expect, it } from 'vitest';
import { CaseError } from '../case/error.ts';
import { sampleResults } from '../output/results.fixture.ts';
import { checkDiskRoom } from './disk.ts';
import { openOutputFolder } from './output-folder.ts';

const FILES = [
  'fields.csv',
  'fields.vtu',
  'history.csv',
  'report.html',
  'summary.json',
  'surface.csv',
  'surface.vtp',
];

let path: string;
beforeEach(async () => {
  path = await mkdtemp(join(tmpdir(), 'rarefy-output-'));
});
afterEach(() => rm(path, { recursive: true }));

const names = async (): Promise<string[]> => (await readdir(path)).sort();
const title = async (): Promise<string> =>
  JSON.parse(await readFile(join(path, 'summary.json'), 'utf8')).case.name;

async function write(name: string, force = false): Promise<{ report: string }> {
  return (await openOutputFolder(path, { force })).write(sampleResults(1, { name }));
}

it('writes every file, and nothing else', async () => {
  expect(await write('first')).toEqual({ report: join(path, 'report.html') });
  expect(await names()).toEqual(FILES);
});

it('keeps earlier results unless forced', async () => {
  await write('first');
  const refusal = await openOutputFolder(path).catch((error: unknown) => error);
  expect(refusal).toBeInstanceOf(CaseError);
  expect(String(refusal)).toContain('use --force');
  expect([await title(), await names()]).toEqual(['first', FILES]);
  await write('second', true);
  expect(await title()).toBe('second');
});

it.each([
  'surface.csv',
  'snapshots/fields-00000001.vtu',
  'checkpoints/previous.ckpt',
  'checkpoints/snapshots/outline.csv',
])('never replaces an input that is its %s, by any path', async (name) => {
  const [out, file] = [join(path, 'out'), join(path, 'out', name)];
  await mkdir(dirname(file), { recursive: true });
  await writeFile(file, 'x,y');
  await symlink(out, join(path, 'alias'));
  await symlink(file, join(path, 'soft'));
  await link(file, join(path, 'hard'));
  for (const input of [file, ...[`alias/${name}`, 'soft', 'hard'].map((one) => join(path, one))]) {
    for (const options of [{}, { force: true }, { resume: true }]) {
      await expect(openOutputFolder(out, { ...options, inputs: [input] })).rejects.toThrow(
        `is the input ${input}; rename that file`,
      );
    }
  }
});

it('takes a folder that holds an input under a name of its own', async () => {
  await write('first');
  const inputs = [join(path, 'outline.csv')];
  await writeFile(inputs[0], 'x,y');
  await (await openOutputFolder(path, { force: true, inputs })).write(sampleResults(1));
  expect(await readFile(inputs[0], 'utf8')).toBe('x,y');
});

it('keeps results that appear during the run', async () => {
  const slow = await openOutputFolder(path);
  await writeFile(join(path, 'summary.json'), JSON.stringify({ case: { name: 'first' } }));
  await expect(slow.write(sampleResults(1))).rejects.toThrow('already holds results');
  expect(await title()).toBe('first');
});

it("replaces an earlier run's snapshots, but not the user's files", async () => {
  await mkdir(join(path, 'snapshots'));
  for (const name of [
    'notes.txt',
    'fields.pvd',
    'snapshots/fields-00000010.vtu',
    'snapshots/a.png',
  ]) {
    await writeFile(join(path, name), '');
  }
  await write('second', true);
  expect(await names()).toEqual([...FILES, 'notes.txt', 'snapshots'].sort());
  expect(await readdir(join(path, 'snapshots'))).toEqual(['a.png']);
});

it('leaves earlier results whole when the new ones cannot be written', async () => {
  await write('first');
  const before = await readFile(join(path, 'surface.csv'), 'utf8');
  const broken = sampleResults(2);
  broken.fields.T[0] = NaN;
  await expect((await openOutputFolder(path, { force: true })).write(broken)).rejects.toThrow(
    'NaN',
  );
  expect([await title(), await names()]).toEqual(['first', FILES]);
  expect(await readFile(join(path, 'surface.csv'), 'utf8')).toBe(before);
});

it('refuses a folder that a living process is writing to', async () => {
  await mkdir(join(path, `.rarefy-${process.ppid}-abcdef`));
  await expect(openOutputFolder(path, { force: true })).rejects.toThrow(
    `in use by process ${process.ppid}`,
  );
});

it('says beforehand that a disk has no room', async () => {
  await expect(checkDiskRoom(path, 1e18)).rejects.toThrow(/its disk has .* free/);
  await checkDiskRoom(path, 1);
});

it('says at once that a file is in the way', async () => {
  await writeFile(join(path, 'taken'), '');
  await expect(openOutputFolder(join(path, 'taken'))).rejects.toThrow(
    'a file stands where a folder is needed',
  );
});
