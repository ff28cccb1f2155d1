/** Turns the schema's issues into problems that a user can act on. */
import type * as z from 'zod';
import type { CaseProblem } from './error.ts';
import { MISSING } from './values.ts';
import { listOf, recognise, suggest } from './words.ts';

function unknownKey(name: string, known: string[], nearest: string | undefined): string {
  const twin = recognise(name, known);
  if (twin) return `repeats ${twin}; keep one`;
  if (/^\d/.test(name))
    return 'unknown key; if it is the rest of a number, write a decimal point in place of the comma';
  if (name.includes(':')) return 'unknown key; put a space after the colon';
  if (nearest) return `unknown key; did you mean ${nearest}?`;
  return `unknown key; the keys here are ${listOf(known, 'and')}`;
}

/** The schema's issues, followed by the problems that were found between keys. */
export function describeIssues(
  issues: readonly z.core.$ZodIssue[],
  others: Iterable<CaseProblem>,
): CaseProblem[] {
  const misspelt = new Set<string>();
  const problems = issues.map((issue): CaseProblem => {
    const key = issue.path as CaseProblem['key'];
    const known =
      issue.code === 'custom' ? (issue.params?.keys as string[] | undefined) : undefined;
    if (!known) return { key, message: issue.message };
    const name = String(key.at(-1));
    const nearest = suggest(name, known);
    if (nearest) misspelt.add([...key.slice(0, -1), nearest].join('.'));
    return { key, message: unknownKey(name, known, nearest) };
  });
  // A misspelt key is one mistake, not an unknown key and a missing one.
  return [...problems, ...others].filter(
    ({ key, message }) => !(message.startsWith(MISSING) && misspelt.has(key.join('.'))),
  );
}
