/** A field that is only declared, and holds a copy of something that stays constant, stays that copy. */
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { PARTICLE_FIELDS, particleField, Width, Word } from '@rarefy/kernels/layout';
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import { parseCase } from '../case/parse.ts';
import { openOutputFolder } from '../node/output-folder.ts';
import { createSimulation } from '../node/threads.ts';
import type { Runner } from '../run/runner.ts';

// A thread runs the built worker, which learns of the field from its set-up.
vi.mock('node:worker_threads', async (original) => {
  const threads = await original<typeof import('node:worker_threads')>();
  const built = new URL('../../../cli/dist/worker.js', import.meta.url);
  class Worker extends threads.Worker {
    constructor(_: URL, options: object) {
      super(built, options);
    }
  }
  return { ...threads, Worker };
});

const BOX = `
gas: argon
domain: { x: [0, 1], y: [0, 1], cells: [6, 6] }
initial: { numberDensity: 1e6, temperature: 300 }
boundaries: { xMin: periodic, xMax: periodic, yMin: symmetry, yMax: symmetry }
solver: { method: dsmc }
particles: { perCell: 40 }
time: { step: 3e-4, steps: 100 }`;

let out: string;
const declared = PARTICLE_FIELDS.length;
const declareTrial = () => particleField('trial', Width.One, Word.Real);
beforeEach(() => void (out = mkdtempSync(join(tmpdir(), 'rarefy-field-'))));
afterEach(() => {
  PARTICLE_FIELDS.length = declared;
  rmSync(out, { recursive: true });
});

/** The words of one component, over all partitions. */
function read(simulation: unknown, name: string): Promise<number[]> {
  return (simulation as Runner).lend(async ({ flow: { pool, setup, firstParticles } }) => {
    const at = setup.components.findIndex((component) => component.name === name);
    const words: number[] = [];
    for (let rank = 0; rank < pool.size; rank++) {
      const count = firstParticles[rank + 1] - firstParticles[rank];
      const piece = (await pool.ask('piece', rank, 0, count))[rank]!;
      words.push(...piece.subarray(at * count, (at + 1) * count));
    }
    return words;
  });
}

async function copyIntoTrial(simulation: unknown, name: string): Promise<void> {
  const { components } = await (simulation as Runner).lend(async ({ flow }) => flow.setup);
  const columns = components.map((own) =>
    read(simulation, own.name === 'trial.0' ? name : own.name),
  );
  const piece = Int32Array.from((await Promise.all(columns)).flat());
  await (simulation as Runner).lend(({ flow }) => {
    const starts = flow.firstParticles.map((first) => -first);
    return flow.pool.ask('receive', piece, starts);
  });
}

async function resume(set: string[], options = {}) {
  const folder = await openOutputFolder(out, { resume: true });
  const { checkpoint } = folder;
  const simulation = await createSimulation(parseCase(BOX, { set }), {
    ...options,
    checkpoint,
  }).catch((error) => (folder.close(), Promise.reject(error)));
  const save = async () => {
    await folder.save(simulation);
    folder.close();
    await simulation.dispose();
  };
  return { simulation, save };
}

describe.each(['wasm', 'js'])('on the %s kernels', (kernel) => {
  test.each([
    ['sorting, migration and a checkpoint', 'velocity.2', []],
    // Nothing moves by a lattice unit, while a tenth of the particles are redrawn in each step.
    // The SIMD kernels swap only in cells that are too large for a batch.
    [
      'the swaps of relaxation',
      'position.0',
      [
        'solver.method=cn',
        'time.step=1e-14',
        'initial.numberDensity=5e28',
        'particles.perCell=300',
      ],
    ],
  ])('a field is carried through %s', async (_, constant, set) => {
    declareTrial();
    const first = await resume(set, { kernel, threads: 2 });
    await copyIntoTrial(first.simulation, constant);
    const before = await read(first.simulation, 'trial.0');
    await first.simulation.step(5);
    await first.save();
    const { simulation, save } = await resume(set, { kernel });
    await simulation.step(5);
    const after = await read(simulation, 'trial.0');
    expect(after).not.toEqual(before);
    expect(after).toEqual(await read(simulation, constant));
    await save();
  });

  test('a clone has the field of its parent', async () => {
    declareTrial();
    const { simulation, save } = await resume(['domain.axisymmetric=true'], { kernel });
    await copyIntoTrial(simulation, 'velocity.0');
    await simulation.step();
    const after = await read(simulation, 'trial.0');
    expect(new Set(after).size).toBeLessThan(after.length - 20);
    expect(after).toEqual(await read(simulation, 'velocity.0'));
    await save();
  });
});

test('a field that a checkpoint lacks is zero, and one that is not known is refused', async () => {
  await (await resume([])).save();
  declareTrial();
  const { simulation, save } = await resume([]);
  expect(new Set(await read(simulation, 'trial.0'))).toEqual(new Set([0]));
  expect(new Set(await read(simulation, 'velocity.2')).size).toBeGreaterThan(1000);
  await save();
  PARTICLE_FIELDS.length = declared;
  await expect(resume([])).rejects.toThrow(/trial.0.*needs a later version/);
});
