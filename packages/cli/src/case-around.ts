/** `rarefy init --from`: a case that puts a file's shape in a stream. */
import { normalize, parse } from 'node:path';
import { CaseError, parseCase } from '@rarefy/core';
import { checkBodies, LIMITS, readQuantity, tunnelAround } from '@rarefy/core/internal';
import { readInput } from '@rarefy/core/node/internal';
import { UsageError } from './failure.ts';

/** A length such as 0.001 or 1mm, or a unit alone. */
export function metres(text: unknown): number {
  const reading = readQuantity(/^\p{L}/u.test(String(text)) ? `1 ${String(text)}` : text, 'length');
  if ('value' in reading && reading.value > 0) return reading.value;
  throw new UsageError(
    `--scale takes the file's unit, such as mm or 0.001, not ${JSON.stringify(text)}`,
  );
}

/** @throws A `CaseError` if the file cannot be read, or its shape could not be run. */
export async function caseAround(
  from: string,
  scale?: number,
): Promise<{ name: string; text: string }> {
  const refuse = (...messages: string[]): CaseError =>
    new CaseError(messages.map((message) => ({ key: [], file: from, message })));
  const data = await readInput(from, LIMITS.bodyFileBytes);
  if (typeof data === 'string') throw refuse(`cannot read the shape: ${data}`);
  // The case is written here, and its paths are relative to it.
  const file = normalize(from);
  try {
    const text = tunnelAround(file, data, scale);
    await checkBodies(parseCase(text, { files: { [file]: data } }));
    return { name: parse(from).name, text };
  } catch (error) {
    if (!(error instanceof CaseError)) throw refuse((error as Error).message);
    throw refuse(...error.problems.map(({ message }) => message.replace(`${file}: `, '')));
  }
}
