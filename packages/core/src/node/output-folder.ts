import { join } from 'node:path';
import {
  isResultFile,
  REPORT,
  reportFile,
  resultFiles,
  snapshotFile,
  snapshotIndex,
} from '../output/result-files.ts';
import type { Results } from '../simulation/results.ts';
import type { Simulation } from '../simulation/types.ts';
import { openStagedFolder } from './staged-folder.ts';

export interface OutputFolder {
  /** Keeps the fields of the present instant, as a frame of `fields.pvd`. */
  snapshot: (simulation: Pick<Simulation, 'progress' | 'fields' | 'shapes'>) => Promise<void>;
  /** Writes the results with the snapshots, closes the folder, and gives the report's path. */
  write: (results: Results) => Promise<{ report: string }>;
  /** Gives the folder up without results. The end of the process does the same. */
  close: () => void;
}

/**
 * Prepares a folder for the results of a run; call it before the run. Nothing that the folder
 * holds is changed until `write` has every new file complete.
 *
 * @param options.force Replace earlier results.
 * @throws A `CaseError` if the folder cannot be written, is in use, or holds results to keep.
 */
export async function openOutputFolder(
  path: string,
  { force }: { force?: boolean } = {},
): Promise<OutputFolder> {
  const options = { force, owns: isResultFile, subfolders: ['snapshots'] };
  const folder = await openStagedFolder(path, options);
  const times = new Map<string, number>();
  return {
    close: folder.close,
    async snapshot(simulation) {
      const file = await snapshotFile(simulation);
      await folder.add(file);
      times.set(file.name, file.time);
    },
    async write(results) {
      try {
        const snapshots = [...times].map(([name, time]) => ({ name, time }));
        if (snapshots.length > 0) await folder.add(snapshotIndex(snapshots));
        for (const file of resultFiles(results)) await folder.add(file);
        // Hours of computing must not be lost to a plot that cannot be drawn.
        const report = await reportFile(results).catch(async (error: unknown) => {
          await folder.commit();
          const problem = `the results are in ${path}, but their report failed: ${String(error)}`;
          throw new Error(problem, { cause: error });
        });
        await folder.add(report);
        await folder.commit();
        return { report: join(path, REPORT) };
      } finally {
        folder.close();
      }
    },
  };
}
