import { readdir } from 'node:fs/promises';
import { join, parse } from 'node:path';

async function isTaken(folder: string): Promise<boolean> {
  // Whatever keeps a folder from being read is explained when it is opened for writing.
  const names = await readdir(folder).catch(() => []);
  return names.length > 0;
}

/**
 * `results/NAME` for a case `NAME.yaml`; if that is taken and must be kept, `results/NAME-2`, …
 *
 * @param replace `last` gives the last of those that is taken.
 */
export async function defaultFolder(casePath: string, replace: boolean | 'last'): Promise<string> {
  const first = join('results', parse(casePath).name);
  const numbered = (run: number): string => (run > 1 ? `${first}-${run}` : first);
  let free = 1;
  while (replace !== true && (await isTaken(numbered(free)))) free++;
  return numbered(replace === 'last' ? free - 1 : free);
}
