import { mkdirSync, mkdtempSync, rmSync, truncateSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { LIMITS } from '../case/limits.ts';
import { SAMPLE } from '../case/sample.test-support.ts';
import { loadCase } from './load-case.ts';

const folder = mkdtempSync(join(tmpdir(), 'rarefy-'));
afterAll(() => rmSync(folder, { recursive: true }));

function caseWithBody(file: string): string {
  const path = join(folder, 'case.yaml');
  writeFileSync(path, SAMPLE.replace(/shape: .* cm/, `file: ${file}`));
  return path;
}

test.each(['parts/wing.csv', 'parts\\wing.csv'])('finds %s beside the case', async (file) => {
  mkdirSync(join(folder, 'parts'), { recursive: true });
  writeFileSync(join(folder, 'parts/wing.csv'), 'ab');
  const { bodies } = await loadCase(caseWithBody(file));
  expect(bodies[0]).toHaveProperty('data', Uint8Array.of(97, 98));
});

test("a body's missing file is blamed on its line", async () => {
  await expect(loadCase(caseWithBody('tail.csv'))).rejects.toThrow(
    /case.yaml:13:7: bodies.0.file: cannot read .*tail.csv: there is no such file/,
  );
});

test('says why a case cannot be read', async () => {
  const path = join(folder, 'large.yaml');
  await expect(loadCase(path)).rejects.toThrow('large.yaml: cannot read the case: there is no');
  await expect(loadCase(folder)).rejects.toThrow('it is a folder');
  writeFileSync(path, '');
  truncateSync(path, LIMITS.caseBytes + 1);
  await expect(loadCase(path)).rejects.toThrow('larger than the limit of 4 MiB');
});
