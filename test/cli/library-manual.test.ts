/** The programs in the library's manual run, and print what theory says. */
import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { buildSync } from 'esbuild';
import { expect, test } from 'vitest';
import { workspace } from './command.ts';

const root = fileURLToPath(new URL('../..', import.meta.url));
const manual = readFileSync(`${root}/docs/library.md`, 'utf8');
const [couette, decay, files] = [...manual.matchAll(/```js\n(.*?)```/gs)].map(([, code]) => code);

function run(code) {
  const { path, write } = workspace();
  const example = 'couette-rarefied.yaml';
  write(example, readFileSync(`${root}/packages/core/examples/${example}`, 'utf8'));
  buildSync({
    stdin: { contents: code, resolveDir: root },
    tsconfig: `${root}/tsconfig.base.json`,
    bundle: true,
    format: 'esm',
    platform: 'node',
    banner: {
      js: "const require = process.getBuiltinModule('module').createRequire(import.meta.url);",
    },
    outfile: path('program.mjs'),
  });
  const { status, stdout, stderr } = spawnSync(process.execPath, ['program.mjs'], {
    cwd: path('.'),
    encoding: 'utf8',
  });
  expect(status, stderr).toBe(0);
  return stdout;
}

test('the first program finds the middle of the Couette flow as hot as the reference table', () => {
  const [header, ...rows] = readFileSync(
    `${root}/test/reference/couette-rarefied-esbgk.csv`,
    'utf8',
  )
    .split('\n')
    .map((row) => row.split(','));
  // The noise of so short a run is about 4 K.
  expect(Math.abs(parseFloat(run(couette)) - rows[10][header.indexOf('T')])).toBeLessThan(20);
});

test('the observer sees the stress decay at the rate p/μ', () => {
  const rate = (1e20 * 1.380649e-23 * 300) / 2.28e-5;
  const seen = [...run(decay).matchAll(/step (\d+): (\S+)/g)];
  expect(seen.map(([, step]) => step)).toEqual(['2', '4', '6']);
  for (const [, step, stress] of seen) {
    // The noise is p/√N, or 0.001 Pa.
    expect(Math.abs(stress - 0.05 * Math.exp(-rate * step * 1e-5))).toBeLessThan(0.005);
  }
});

test('the program with files writes its report', () => {
  expect(run(files)).toMatch(/couette.report\.html/);
});
