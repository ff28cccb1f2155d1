/**
 * Replaces a set of files in a folder as a whole. New files go to a hidden folder within it, and
 * are moved into place only when all are complete. That hidden folder also shows other processes
 * that this one is at work here.
 */
import { rmSync } from 'node:fs';
import { mkdir, mkdtemp, readdir, rename, rm, rmdir, writeFile } from 'node:fs/promises';
import { basename, dirname, join } from 'node:path';
import { CaseError } from '../case/error.ts';
import type { OutputFile } from '../output/file.ts';
import { linkOrCopy, reason, refusal } from './disk.ts';
import { protectInputs } from './inputs.ts';

export interface StagedFolderOptions {
  /** Allows earlier results to be replaced. */
  force?: boolean;
  /** Whether a path within the folder names one of the set. No other file is touched. */
  owns: (name: string) => boolean;
  /** The folders within it that may hold some of the set. */
  subfolders?: readonly string[];
  /** The paths of files that must be kept. A folder in which one is of the set is refused. */
  inputs?: readonly string[];
}

export interface StagedFolder {
  add: (file: OutputFile) => Promise<void>;
  /** Adds a file that is already on the disk, and leaves it there. */
  adopt: (name: string, from: string) => Promise<void>;
  /** Where an added file waits. */
  pathOf: (name: string) => string;
  /** Lends out a path on the same disk, for writing `what`. */
  withScratch: (what: string, work: (path: string) => Promise<void>) => Promise<void>;
  /** Puts what was added in the place of the earlier results, and closes the folder. */
  commit: () => Promise<void>;
  /** Drops whatever was not committed. The end of the process does the same. */
  close: () => void;
}

const STAGE = /^\.rarefy-(\d+)-\w{6}$/;

/** The hidden folders of this process, which its own id cannot tell from those of a dead one. */
const ownStages = new Set<string>();

function isRunning(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === 'EPERM';
  }
}

/** Refuses a folder that another process is writing to, and clears what a killed one left. */
async function claim(folder: string, stage: string): Promise<void> {
  for (const name of await readdir(folder)) {
    const pid = Number(STAGE.exec(name)?.[1] ?? 0);
    if (pid === 0 || name === basename(stage)) continue;
    if (pid === process.pid ? ownStages.has(name) : isRunning(pid)) {
      const cure = `choose another folder, or remove ${name} from it if that is no run`;
      throw refusal(folder, `is in use by process ${pid}; ${cure}`);
    }
    await rm(join(folder, name), { recursive: true, force: true });
  }
}

async function ownedFiles(folder: string, options: StagedFolderOptions): Promise<string[]> {
  const names: string[] = [];
  const search = async (prefix: string): Promise<void> => {
    for (const entry of await readdir(join(folder, prefix), { withFileTypes: true })) {
      const name = prefix + entry.name;
      if (entry.isDirectory() && options.owns(name)) {
        throw refusal(folder, `has a folder named ${name}, where a result must go; move it away`);
      }
      if (options.owns(name)) names.push(name);
      else if (entry.isDirectory() && options.subfolders?.includes(name)) await search(`${name}/`);
    }
  };
  await search('');
  return names;
}

/** Makes every move, or on a failure takes back those that were made. */
async function moveAll(moves: readonly [from: string, to: string][]): Promise<void> {
  let done = 0;
  try {
    for (const [from, to] of moves) {
      await mkdir(dirname(to), { recursive: true });
      await rename(from, to);
      done++;
    }
  } catch (error) {
    for (const [from, to] of moves.slice(0, done).reverse()) await rename(to, from);
    throw error;
  }
}

/** @throws A `CaseError` if the folder cannot be written, is in use, or holds results to keep. */
export async function openStagedFolder(
  folder: string,
  options: StagedFolderOptions,
): Promise<StagedFolder> {
  const added = new Set<string>();
  let stage = '';
  const close = (): void => {
    process.off('exit', close);
    ownStages.delete(basename(stage));
    if (stage !== '') rmSync(stage, { recursive: true, force: true });
  };
  const replaceable = async (): Promise<string[]> => {
    const names = await ownedFiles(folder, options);
    await protectInputs(folder, names, options.inputs);
    if (names.length === 0 || options.force) return names;
    const cure = 'use --force to replace them, or --out to name another folder';
    throw refusal(folder, `already holds results (${names[0]}); ${cure}`);
  };
  const explained = async (work: () => Promise<void>, what = 'results'): Promise<void> => {
    try {
      await work();
    } catch (error) {
      if (!(error instanceof Error && 'syscall' in error)) throw error;
      throw new Error(`cannot write ${what} to ${folder}: ${reason(error)}`, { cause: error });
    }
  };

  try {
    await mkdir(folder, { recursive: true });
    stage = await mkdtemp(join(folder, `.rarefy-${process.pid}-`));
    ownStages.add(basename(stage));
    await writeFile(join(stage, 'probe'), 'A disk that is already full refuses this line.\n');
    await claim(folder, stage);
    await replaceable();
  } catch (error) {
    close();
    if (error instanceof CaseError) throw error;
    throw refusal(folder, `cannot write results here: ${reason(error)}`);
  }
  process.once('exit', close);

  const pathOf = (name: string): string => join(stage, 'new', name);
  return {
    close,
    pathOf,
    adopt: (name, from) =>
      explained(async () => {
        await linkOrCopy(from, pathOf(name));
        added.add(name);
      }),
    withScratch: (what, work) =>
      explained(async () => {
        const path = join(stage, 'scratch');
        await work(path).finally(() => rm(path, { force: true }));
      }, what),
    add: ({ name, content }) =>
      explained(async () => {
        const path = pathOf(name);
        await mkdir(dirname(path), { recursive: true });
        await writeFile(path, content);
        added.add(name);
      }),
    commit: () =>
      explained(async () => {
        const move = (name: string, from: string, to: string): [string, string] => [
          join(from, name),
          join(to, name),
        ];
        const earlier = await replaceable();
        await moveAll([
          ...earlier.map((name) => move(name, folder, join(stage, 'earlier'))),
          ...[...added].map((name) => move(name, join(stage, 'new'), folder)),
        ]);
        close();
        // A subfolder goes only if that has emptied it; otherwise removing it fails, as it should.
        const emptied = [...new Set(earlier.map((name) => dirname(name)))].filter((n) => n !== '.');
        await Promise.allSettled(emptied.map((name) => rmdir(join(folder, name))));
      }),
  };
}
