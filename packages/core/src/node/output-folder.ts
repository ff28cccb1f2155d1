import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { isResultFile, REPORT, resultFiles } from '../output/result-files.ts';
import { reportFile } from '../report/file.ts';
import type { Results } from '../results/types.ts';
import type { Checkpoint, Simulation } from '../run/types.ts';
import { Checkpoints, type Found, leastBytes } from './checkpoints.ts';
import { checkDiskRoom, refusal } from './disk.ts';
import { noteGarbage } from './garbage.ts';
import { protectInputs } from './inputs.ts';
import { Snapshots } from './snapshots.ts';
import { openStagedFolder } from './staged-folder.ts';

/** About what it leaves of dead arrays, for each cell, to gather the results or to write a file. */
const WRITING_BYTES = 100;

export interface OutputFolder {
  /** With `resume`, the latest sound checkpoint if there is any. Give it to `createSimulation`. */
  readonly checkpoint?: Checkpoint;
  /** Says so if a damaged checkpoint was passed over. */
  readonly notice?: string;
  /** Keeps the fields of the present instant, as a frame of `fields.pvd`. */
  snapshot: (simulation: Pick<Simulation, 'progress' | 'fields' | 'shapes'>) => Promise<void>;
  /** Throws a `CaseError` if the disk is too full for the run's checkpoint and results. */
  checkRoom: (simulation: Simulation) => Promise<void>;
  /** Writes a checkpoint, and keeps the one before it. */
  save: (simulation: Simulation) => Promise<void>;
  /** Writes the results with the snapshots, closes the folder, and gives the report's path. */
  write: (results: Results) => Promise<{ report: string }>;
  /** Gives the folder up without results. The end of the process does the same. */
  close: () => void;
}

export interface OutputFolderOptions {
  /** Replace earlier results and checkpoints. */
  force?: boolean;
  /** Go on from the folder's checkpoint, and replace the results that it led to. */
  resume?: boolean;
  /** The paths of the files that the case reads. The folder is refused if one would be replaced. */
  inputs?: readonly string[];
}

/**
 * Prepares a folder for the results of a run; call it before the run. No result that the folder
 * holds is changed until `write` has every new file complete.
 *
 * @throws A `CaseError` if the folder cannot be written, is in use, or holds results to keep.
 */
export async function openOutputFolder(
  path: string,
  { force, resume, inputs }: OutputFolderOptions = {},
): Promise<OutputFolder> {
  const isSaved = Checkpoints.FILES.some((name) => existsSync(join(path, name)));
  const options = { force: force || isSaved, owns: isResultFile, subfolders: ['snapshots'] };
  await protectInputs(path, [...Checkpoints.FILES, ...(await Snapshots.waitingIn(path))], inputs);
  const folder = await openStagedFolder(path, { ...options, inputs });
  const checkpoints = new Checkpoints(path);
  let found: Found = { snapshots: [] };
  try {
    if (resume) found = await checkpoints.find();
    else if (isSaved && !force) {
      const cure = 'use --resume to go on with it, --force to replace it, or --out';
      throw refusal(path, `already holds a run; ${cure} to name another folder`);
    }
  } catch (error) {
    folder.close();
    throw error;
  }
  const snapshots = new Snapshots(path, folder, found.snapshots);
  return {
    checkpoint: found.checkpoint,
    notice: found.notice,
    close: folder.close,
    snapshot: (simulation) => snapshots.add(simulation),
    checkRoom: async (simulation) => checkDiskRoom(path, await leastBytes(simulation)),
    save: (simulation) =>
      folder.withScratch('a checkpoint', async (scratch) => {
        await checkpoints.write(simulation, scratch, [...snapshots.steps]);
        await snapshots.save();
        await checkpoints.install(scratch);
        noteGarbage(await leastBytes(simulation));
      }),
    async write(results) {
      try {
        await snapshots.gather(results.summary.case.time.step);
        for (const file of resultFiles(results)) {
          noteGarbage(WRITING_BYTES * results.fields.x.length);
          await folder.add(file);
        }
        // Hours of computing must not be lost to a plot that cannot be drawn.
        const report = await reportFile(results).catch(async (error: unknown) => {
          await folder.commit();
          const problem = `the results are in ${path}, but their report failed: ${String(error)}`;
          throw new Error(problem, { cause: error });
        });
        await folder.add(report);
        await folder.commit();
        await snapshots.tidy();
        return { report: join(path, REPORT) };
      } finally {
        folder.close();
      }
    },
  };
}
