import { readdir } from 'node:fs/promises';
import { join, parse } from 'node:path';

async function isTaken(folder: string): Promise<boolean> {
  // Whatever keeps a folder from being read is explained when it is opened for writing.
  const names = await readdir(folder).catch(() => []);
  return names.length > 0;
}

/** `results/NAME` for a case `NAME.yaml`; if that is taken and must be kept, `results/NAME-2`, … */
export async function defaultFolder(casePath: string, replace: boolean): Promise<string> {
  const first = join('results', parse(casePath).name);
  let folder = first;
  for (let run = 2; !replace && (await isTaken(folder)); run++) folder = `${first}-${run}`;
  return folder;
}
