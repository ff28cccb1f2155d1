/** The manual's examples are cases that work. */
import { readdirSync, readFileSync } from 'node:fs';
import { parseCase } from '@rarefy/core';
import { expect, test } from 'vitest';
import { parse } from 'yaml';

const read = (path: string): string =>
  readFileSync(new URL(`../../${path}`, import.meta.url), 'utf8');

const blocks = read('docs/case-file.md').matchAll(/```yaml\n(.*?)```/gs);
const [whole, ...parts] = [...blocks].map(([, text]) => parse(text));

test('each section in the manual fits into its first case', () => {
  expect(parts.length).toBeGreaterThan(2);
  for (const part of parts) expect(parseCase({ ...whole, ...part }).name).toBe(whole.name);
});

test.each(['gases', 'walls'])('each example on the page of %s fits into that case', (page) => {
  const examples = [...read(`docs/${page}.md`).matchAll(/```yaml\n(.*?)```/gs)];
  expect(examples.length).toBeGreaterThan(2);
  for (const [, text] of examples)
    expect(parseCase({ ...whole, ...parse(text) }).gas.mass).toBeGreaterThan(0);
});

test('the benchmark cases are valid', () => {
  const names = readdirSync(new URL('../../benchmarks/cases', import.meta.url));
  expect(names).toContain('bench-cavity.yaml');
  for (const name of names) parseCase(read(`benchmarks/cases/${name}`), { file: name });
});

test("the case on the page for SPARTA's users is valid", () => {
  const [[, text]] = read('docs/from-sparta.md').matchAll(/```yaml\n(.*?)```/gs);
  expect(parseCase(text).solver.method).toBe('dsmc');
});
