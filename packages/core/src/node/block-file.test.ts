import { mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { parseCase } from '../case/parse.ts';
import { Series } from '../statistics/series.ts';
import { BlockFile } from './block-file.ts';
import { createSimulation } from './create.ts';
import { openOutputFolder } from './output-folder.ts';

function emptyFolder(): string {
  const folder = mkdtempSync(join(tmpdir(), 'rarefy-'));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

/** Six blocks, joined into three, and one more. */
function filled(series: Series, length: number): Series {
  for (let block = 1; block <= 7; block++) {
    series.close(new Float64Array(length).map((_, at) => block * block * at));
    if (block === 6) series.halve();
  }
  return series;
}

function shelvedIn(folder: string, length: number): Series {
  const file = new BlockFile(folder);
  onTestFinished(() => file.close());
  return filled(new Series(file.shelf), length);
}

const isInMemory = (block: unknown): boolean => block instanceof Float32Array;
const ends = ({ blocks }: Series): number[][] =>
  blocks.map((block) => [...block.subarray(99_990, 100_010), ...block.subarray().subarray(0, 9)]);

test('long blocks leave the memory and read back as they were, from a file without a name', () => {
  const folder = emptyFolder();
  const series = shelvedIn(folder, 100_000);
  expect(series.blocks.some(isInMemory)).toBe(false);
  expect(ends(series)).toEqual(ends(filled(new Series(), 100_000)));
  expect(readdirSync(folder)).toEqual([]);
});

test('short blocks stay in memory, and so do those that cannot be written', () => {
  expect(shelvedIn(emptyFolder(), 100).blocks.every(isInMemory)).toBe(true);
  const series = shelvedIn(join(emptyFolder(), 'missing'), 100_000);
  expect(series.blocks.every(isInMemory)).toBe(true);
  expect(ends(series)).toEqual(ends(filled(new Series(), 100_000)));
});

const COUETTE = `
gas: argon
domain: { x: [0, 1], cells: [6000] }
initial: { numberDensity: 1e20, temperature: 300 }
boundaries:
  xMin: { type: wall, temperature: 300 }
  xMax: { type: wall, temperature: 300, velocity: [0, 100, 0] }
particles: { perCell: 5 }
time: { step: 1e-6, steps: 110, averageFrom: 0 }
`;

test('fields and their errors are the same to the bit with a scratch folder, also when resumed', async () => {
  const spec = parseCase(COUETTE);
  const inMemory = await createSimulation(spec);
  await inMemory.run();
  const expected = await inMemory.fields();
  await inMemory.dispose();
  expect(expected.T_se).toBeDefined();

  const scratch = emptyFolder();
  const folder = await openOutputFolder(scratch);
  const first = await createSimulation(spec, { scratch });
  await first.step(50);
  await folder.save(first);
  await first.dispose();
  folder.close();

  const { checkpoint, close } = await openOutputFolder(scratch, { resume: true });
  const second = await createSimulation(spec, { scratch, checkpoint });
  await second.run();
  expect(await second.fields()).toEqual(expected);
  expect((await second.results()).fields).toEqual(expected);
  expect(await second.fields()).toEqual(expected);
  await second.dispose();
  close();
});
