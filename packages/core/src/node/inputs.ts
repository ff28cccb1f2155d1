/** Keeps the files that a run reads from being replaced by those that it writes. */
import { realpath, stat } from 'node:fs/promises';
import { join } from 'node:path';
import { refusal } from './disk.ts';

/** The same for every link to a file, and for every spelling of its path. */
async function identity(path: string): Promise<string | undefined> {
  try {
    const { dev, ino } = await stat(path, { bigint: true });
    // Some file systems do not number their files.
    return ino === 0n ? await realpath(path) : `${dev}:${ino}`;
  } catch {
    return undefined;
  }
}

/** @throws A `CaseError` if one of the inputs is a file of the folder that has one of these names. */
export async function protectInputs(
  folder: string,
  names: readonly string[],
  inputs: readonly string[] = [],
): Promise<void> {
  if (inputs.length === 0) return;
  const read = await Promise.all(inputs.map(identity));
  for (const name of names) {
    const written = await identity(join(folder, name));
    if (written === undefined || !read.includes(written)) continue;
    const problem = `its ${name} would be replaced, but is the input ${inputs[read.indexOf(written)]}`;
    throw refusal(folder, `${problem}; rename that file, or use --out to name another folder`);
  }
}
