import { expect, test } from 'vitest';
import { parseCase } from './parse.ts';

const CASE = `gas: argon
domain: { x: [0, 1], cells: [4] }
initial: { numberDensity: 1e19, temperature: 273 }
boundaries: { xMin: periodic, xMax: periodic }
time: { steps: 10 }
`;
const FENCE = '```';

test.each([
  ['YAML', `${FENCE}yaml\n${CASE}${FENCE}\n`],
  ['JSON with CRLF', `${FENCE}json\r\n${JSON.stringify(parseCase(CASE))}\r\n${FENCE}\r\n`],
  ['prose around it', `Try this:\n\n~~~\n${CASE}~~~\n\nNote: it is at rest.`],
  ['the last fence alone', `${CASE}${FENCE}`],
])('a case in a fenced block is read: %s', (_, text) => {
  expect(parseCase(text)).toEqual(parseCase(CASE));
});

test('keys beside a fenced block are not taken for prose', () => {
  expect(parseCase(`${FENCE}\n${CASE}${FENCE}\nseed: 7`).seed).toBe(7);
});

test('a mistake in a fenced block has its line in the file', () => {
  const text = `Try this:\n${FENCE}\n${CASE.replace('argon', 'argn')}${FENCE}`;
  expect(() => parseCase(text)).toThrow('case:3:1: gas');
});
