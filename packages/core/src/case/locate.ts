import { CaseError, type CaseProblem } from './error.ts';
import type { Source } from './source.ts';
import type { Case } from './types.ts';

/** Kept beside the cases, so that a `Case` stays plain data. */
const sources = new WeakMap<Case, Source>();

export function rememberSource(parsed: Case, source: Source): void {
  sources.set(parsed, source);
}

/** An error whose problems say where in the source their keys stand, from top to bottom. */
export function locatedError(problems: readonly CaseProblem[], source: Source): CaseError {
  const placed = problems.map((problem) =>
    problem.file === undefined && problem.line === undefined && problem.key.length > 0
      ? { ...problem, ...source.find(problem.key) }
      : problem,
  );
  return new CaseError(placed.sort((a, b) => (a.line ?? 0) - (b.line ?? 0)));
}

/**
 * Gives file and line to a `CaseError` that a parsed case caused later, such as a body outside
 * the domain. Any other error is returned as it is.
 */
export function locate(error: unknown, parsed: Case): unknown {
  const source = sources.get(parsed);
  return error instanceof CaseError && source ? locatedError(error.problems, source) : error;
}

/** The keys that were written in a section of a parsed case, as against those filled in. */
export function writtenKeys(parsed: Case, section: keyof Case): string[] {
  const written = (sources.get(parsed)?.data as Record<string, unknown> | undefined)?.[section];
  return Object.entries(written ?? {}).flatMap(([key, value]) =>
    value === undefined ? [] : [key],
  );
}
