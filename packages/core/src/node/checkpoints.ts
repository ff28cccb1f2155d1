/** The two checkpoints of an output folder. A new one is complete before it displaces the older. */
import { createHash } from 'node:crypto';
import { mkdir, open, rename } from 'node:fs/promises';
import { join } from 'node:path';
import { CaseError } from '../case/error.ts';
import type { Case } from '../case/types.ts';
import { capture } from '../checkpoint/capture.ts';
import { DamageError, type Header } from '../checkpoint/format.ts';
import { Records } from '../checkpoint/records.ts';
import { restore } from '../checkpoint/restore.ts';
import type { Restorable } from '../run/create.ts';
import { Runner } from '../run/runner.ts';
import type { Simulation } from '../run/types.ts';
import { readRecords, VersionError, writeRecords } from './checkpoint-file.ts';
import { reason, refusal } from './disk.ts';

export const CHECKPOINT_FOLDER = 'checkpoints';
const LATEST = 'latest.ckpt';
const PREVIOUS = 'previous.ckpt';

export interface Found {
  checkpoint?: Restorable;
  /** The steps of the snapshots that had been taken by then. */
  snapshots: number[];
  /** Why the latest checkpoint was passed over, if it was. */
  notice?: string;
}

function digests({ bodies }: Case): Header['files'] {
  return bodies.map((body) =>
    'file' in body && body.data ? createHash('sha256').update(body.data).digest('hex') : null,
  );
}

function runnerOf(simulation: Simulation): Runner {
  if (simulation instanceof Runner) return simulation;
  throw new TypeError('A checkpoint needs the object that createSimulation returned.');
}

/** A checkpoint and the results take at least this much of a disk. */
export function leastBytes(simulation: Simulation): Promise<number> {
  return runnerOf(simulation).lend(async ({ flow: { size, setup } }) => {
    return size.particles * 4 * setup.components.length + 500 * size.cells + 40 * size.elements;
  });
}

/** Reads the whole file, so that damage shows before anything is built on it. */
async function inspect(path: string): Promise<Found> {
  const all = readRecords(path);
  const { header } = await Records.open(all).catch(async (error: unknown) => {
    await all.return();
    throw error;
  });
  const { step, snapshots } = header;
  while (!(await all.next()).done);
  const checkpoint: Restorable = {
    step,
    async restore(spec, resources) {
      const source = readRecords(path);
      try {
        return await restore(spec, digests(spec), resources, await Records.open(source));
      } catch (error) {
        if (!(error instanceof DamageError)) throw error;
        throw refusal(
          path,
          `cannot be resumed: ${error.message}; use --force in place of --resume`,
        );
      } finally {
        await source.return();
      }
    },
  };
  return { checkpoint, snapshots };
}

/** Makes the renaming of its files survive a power cut, where the system can. */
async function syncFolder(path: string): Promise<void> {
  const folder = await open(path).catch(() => undefined);
  await folder?.sync().catch(() => undefined);
  await folder?.close();
}

export class Checkpoints {
  private readonly folder: string;
  private isLatestDamaged = false;

  constructor(outputFolder: string) {
    this.folder = join(outputFolder, CHECKPOINT_FOLDER);
  }

  static readonly FILES = [LATEST, PREVIOUS].map((name) => `${CHECKPOINT_FOLDER}/${name}`);

  /** @throws A `CaseError` if there are checkpoints, and none can be used. */
  async find(): Promise<Found> {
    const faults: { file: string; message: string }[] = [];
    for (const name of [LATEST, PREVIOUS]) {
      const file = join(this.folder, name);
      try {
        const found = await inspect(file);
        const [fault] = faults;
        this.isLatestDamaged = faults.length > 0;
        const notice = fault && `${fault.file} ${fault.message}. The one before it is used.`;
        return { ...found, notice };
      } catch (error) {
        if (error instanceof DamageError) {
          faults.push({ file, message: `is damaged: ${error.message}` });
        } else if (error instanceof VersionError) throw refusal(file, error.message);
        else if ((error as NodeJS.ErrnoException).code !== 'ENOENT') {
          throw refusal(file, `cannot be read: ${reason(error)}`);
        }
      }
    }
    if (faults.length === 0) return { snapshots: [] };
    faults[faults.length - 1].message +=
      '; no checkpoint is left, so use --force in place of --resume';
    throw new CaseError(faults.map((fault) => ({ key: [], ...fault })));
  }

  /** Writes a checkpoint to a scratch path. */
  async write(simulation: Simulation, scratch: string, snapshots: number[]): Promise<void> {
    await runnerOf(simulation).lend((state, seconds) => {
      const files = digests(state.flow.spec);
      return writeRecords(scratch, capture(state, { seconds, snapshots, files }));
    });
  }

  /** Makes the file at the scratch path the latest checkpoint. */
  async install(scratch: string): Promise<void> {
    await mkdir(this.folder, { recursive: true });
    if (!this.isLatestDamaged) {
      await rename(join(this.folder, LATEST), join(this.folder, PREVIOUS)).catch(
        (error: unknown) => {
          if ((error as NodeJS.ErrnoException).code !== 'ENOENT') throw error;
        },
      );
    }
    await rename(scratch, join(this.folder, LATEST));
    this.isLatestDamaged = false;
    await syncFolder(this.folder);
  }
}
