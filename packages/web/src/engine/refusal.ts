/** Turns down, before anything is allocated, what a browser's tab cannot hold. */
import { type Case, CaseError, type CaseProblem, locate, parseCase } from '@rarefy/core';
import { baseCellCount, expectedParticles, printCount, rounded } from '@rarefy/core/internal';
import type { Job, Refusal } from './protocol.ts';

/** docs/web.md lists these. */
export const CAPACITY = { particles: 8e6, cells: 500_000, fileBytes: 32 * 2 ** 20 };

export function commandFor({ file, set = [] }: Pick<Job, 'file' | 'set'>): string {
  const words = [file.replace(/^-/, './-'), ...set.flatMap((change) => ['--set', change])];
  const quoted = words.map((word) =>
    /^[\w./=+-]+$/.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`,
  );
  return `rarefy run ${quoted.join(' ')}`;
}

function* excesses(spec: Case): Generator<CaseProblem, void> {
  const over = (key: CaseProblem['key'], has: string, most: string): CaseProblem => ({
    key,
    message: `${has}, and the browser takes at most ${most}`,
  });
  const [cells, particles] = [baseCellCount(spec.domain), expectedParticles(spec)];
  if (cells > CAPACITY.cells) {
    yield over(['domain', 'cells'], `makes ${printCount(cells)} cells`, printCount(CAPACITY.cells));
  }
  if (particles > CAPACITY.particles) {
    const about = printCount(rounded(particles, 2));
    yield over(['particles'], `makes about ${about} particles`, printCount(CAPACITY.particles));
  }
  for (const [index, body] of spec.bodies.entries()) {
    const bytes = 'file' in body ? (body.data?.length ?? 0) : 0;
    if (bytes <= CAPACITY.fileBytes) continue;
    const [has, most] = [bytes, CAPACITY.fileBytes].map((size) => Math.ceil(size / 2 ** 20));
    yield over(['bodies', index, 'file'], `has ${has} MiB`, `${most} MiB`);
  }
}

export function refusalOf(error: unknown): Refusal {
  if (error instanceof CaseError) return { problems: error.problems };
  const message = error instanceof Error ? error.message : String(error);
  return { problems: [{ key: [], message }] };
}

/** The job's case, if it is sound and fits. */
export function admit(job: Job): Case | Refusal {
  try {
    const spec = parseCase(job.text, { file: job.file, set: job.set, files: job.files });
    const problems = [...excesses(spec)];
    if (problems.length === 0) return spec;
    return { ...refusalOf(locate(new CaseError(problems), spec)), command: commandFor(job) };
  } catch (error) {
    return refusalOf(error);
  }
}

/** A run can outgrow the estimate that let it in, as when gas piles up against a wall. */
export function checkGrowth(job: Job, particles: number): Refusal | undefined {
  if (particles <= 1.5 * CAPACITY.particles) return undefined;
  const message = `have grown to ${printCount(particles)}, which is too many for the browser`;
  return { problems: [{ key: ['particles'], message }], command: commandFor(job) };
}
