import { existsSync } from 'node:fs';
import { readdir, rm } from 'node:fs/promises';
import { join } from 'node:path';
import { snapshotFile, snapshotIndex, snapshotName } from '../output/result-files.ts';
import { CHECKPOINT_FOLDER } from './checkpoints.ts';
import { linkOrCopy } from './disk.ts';
import type { StagedFolder } from './staged-folder.ts';

/** The frames that a checkpoint counts on wait beside it, until they are among the results. */
export class Snapshots {
  readonly steps: Set<number>;
  private readonly unsaved = new Set<string>();
  private readonly waiting: string;

  constructor(
    private readonly path: string,
    private readonly folder: StagedFolder,
    private readonly earlier: number[],
  ) {
    this.steps = new Set(earlier);
    this.waiting = join(path, CHECKPOINT_FOLDER);
  }

  /** The names, within an output folder, of what `tidy` would remove. */
  static async waitingIn(path: string): Promise<string[]> {
    const folder = join(CHECKPOINT_FOLDER, 'snapshots');
    const names = await readdir(join(path, folder), { recursive: true }).catch(() => []);
    return names.map((name) => join(folder, name));
  }

  async add(simulation: Parameters<typeof snapshotFile>[0]): Promise<void> {
    const { step } = simulation.progress;
    const file = await snapshotFile(simulation);
    await this.folder.add(file);
    this.steps.add(step);
    this.unsaved.add(file.name);
  }

  async save(): Promise<void> {
    for (const name of this.unsaved) {
      await linkOrCopy(this.folder.pathOf(name), join(this.waiting, name));
    }
    this.unsaved.clear();
  }

  /** Stages those of the runs that this one resumes, unless they have been deleted. */
  async gather(timeStep: number): Promise<void> {
    for (const step of this.earlier) {
      const name = snapshotName(step);
      const places = [this.folder.pathOf(name), join(this.waiting, name), join(this.path, name)];
      const found = places.find((place) => existsSync(place));
      if (!found) this.steps.delete(step);
      else if (found !== places[0]) await this.folder.adopt(name, found);
    }
    const frames = [...this.steps].map((step) => ({
      name: snapshotName(step),
      time: step * timeStep,
    }));
    if (frames.length > 0) await this.folder.add(snapshotIndex(frames));
  }

  async tidy(): Promise<void> {
    await rm(join(this.waiting, 'snapshots'), { recursive: true, force: true });
  }
}
