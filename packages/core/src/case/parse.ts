import { checkTime, crossCheck } from './checks.ts';
import { CaseError, type CaseProblem } from './error.ts';
import { checkGrading } from './grading.ts';
import { describeIssues } from './issues.ts';
import { LIMITS } from './limits.ts';
import { locatedError, rememberSource } from './locate.ts';
import { applyOverrides } from './overrides.ts';
import { resolveCase } from './resolve.ts';
import { caseSchema } from './schema.ts';
import { type SoundParts, soundParts } from './sound-parts.ts';
import { readSource, type Source } from './source.ts';
import { decodeText, foreignLine } from './text.ts';
import type { Case } from './types.ts';
import { checkVacuum } from './vacuum-checks.ts';
import { isRecord } from './values.ts';
import { checkWalls } from './wall-checks.ts';
import { listOf, quote } from './words.ts';

export interface ParseOptions {
  /** The name that errors give the case. */
  file?: string;
  /** Changes to make first, each as `key.path=value` with the value in YAML. */
  set?: readonly string[];
  /** The contents of the files that bodies name, under those names. */
  files?: Record<string, Uint8Array>;
}

function openSource(input: string | object, file: string | undefined): Source {
  const refuse = (message: string, line?: number): CaseError =>
    new CaseError([{ key: [], message, file, line }]);
  const content = input instanceof Uint8Array ? decodeText(input) : input;
  if (typeof content === 'string' && content.length > LIMITS.caseBytes) {
    throw refuse(
      `is longer than ${LIMITS.caseBytes} characters; put long outlines in files of their own`,
    );
  }
  if (typeof content === 'string' && content.includes('\0')) {
    throw refuse('is not text; a case is a YAML or JSON file');
  }
  const foreign = input instanceof Uint8Array ? foreignLine(input) : undefined;
  if (foreign)
    throw refuse('is in a code page that cannot be told; save the file as UTF-8', foreign);
  const source =
    typeof content === 'string'
      ? readSource(content, file)
      : { data: content, find: () => ({ file }) };
  if (isRecord(source.data)) return source;
  throw refuse(
    `a case needs the keys gas, domain, initial, boundaries and time, but this holds ${quote(source.data)}`,
  );
}

function attachFiles(
  bodies: SoundParts['bodies'] = [],
  files: Record<string, Uint8Array>,
): CaseProblem[] {
  const given = listOf(Object.keys(files).map(quote), 'and') || 'none';
  return bodies.flatMap((body, index) => {
    if (!body || !('file' in body)) return [];
    if (Object.hasOwn(files, body.file)) body.data = files[body.file];
    const message = `${quote(body.file)} is not among the files given, which are ${given}`;
    return body.data ? [] : [{ key: ['bodies', index, 'file'], message }];
  });
}

/**
 * Checks a case and fills in its defaults.
 *
 * @param input YAML or JSON, as text or as a file's bytes, or an object with the same keys.
 * @throws A `CaseError` that lists every problem found, with its key and line.
 */
export function parseCase(input: string | Uint8Array | object, options: ParseOptions = {}): Case {
  const { source, problems } = applyOverrides(openSource(input, options.file), options.set ?? []);
  const result = caseSchema.safeParse(source.data);
  const written = result.data ?? soundParts(source.data);
  const found = [
    ...problems,
    ...describeIssues(result.error?.issues ?? [], crossCheck(written)),
    ...(result.success ? checkVacuum(result.data) : []),
    ...(options.files ? attachFiles(written.bodies, options.files) : []),
  ];
  if (!result.success || found.length > 0) throw locatedError(found, source);
  const parsed = resolveCase(result.data);
  // What depends on defaults that were chosen just now could not be checked before.
  const late = [...checkTime(parsed.time), ...checkGrading(parsed), ...checkWalls(parsed)];
  if (late.length > 0) throw locatedError(late, source);
  rememberSource(parsed, source);
  return parsed;
}
