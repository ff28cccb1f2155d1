import { cpSync, existsSync, mkdtempSync, readdirSync, readFileSync } from 'node:fs';
import { rmSync, symlinkSync, truncateSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { crc32 } from 'node:zlib';
import fc from 'fast-check';
import { afterEach, beforeEach, describe, expect, test } from 'vitest';
import { CaseError } from '../case/error.ts';
import { parseCase } from '../case/parse.ts';
import { readRecords, writeRecords } from '../node/checkpoint-file.ts';
import { Checkpoints } from '../node/checkpoints.ts';
import { openOutputFolder } from '../node/output-folder.ts';
import type { Results } from '../results/types.ts';
import { createSimulation } from '../run/create.ts';
import { PIECE, VERSION } from './format.ts';

const SAMPLES = fileURLToPath(new URL('samples', import.meta.url));
const CASE = readFileSync(join(SAMPLES, 'case.yaml'), 'utf8');
const HOT_AIR = [
  'gas={ mixture: { N2: 0.78, O2: 0.21, CO2: 0.01 } }',
  'initial.vibrationalTemperature=3000',
];

const LOCAL = ['time.local=true', 'particles.weighting=adaptive'];

let out: string;
beforeEach(() => void (out = mkdtempSync(join(tmpdir(), 'rarefy-checkpoint-'))));
afterEach(() => rmSync(out, { recursive: true }));

const latest = (): string => join(out, 'checkpoints/latest.ckpt');
const installSample = (name: string): void =>
  cpSync(join(SAMPLES, name), join(out, 'checkpoints'), { recursive: true });

/** Goes on from the folder's checkpoint if it has one, and leaves a new one. */
async function runTo(
  steps: number,
  set: string[] = [],
  files?: Record<string, Uint8Array>,
): Promise<Results & { notice?: string; from: number }> {
  const folder = await openOutputFolder(out, { resume: true });
  try {
    const spec = parseCase(CASE, { set: [`time.steps=${steps}`, ...set], files });
    const simulation = await createSimulation(spec, { checkpoint: folder.checkpoint });
    const from = simulation.progress.step;
    await simulation.run();
    await folder.save(simulation);
    return { ...(await simulation.results()), notice: folder.notice, from };
  } finally {
    folder.close();
  }
}

describe('a run that is resumed to later and later ends equals one that is not', () => {
  test.each([
    ['while it settles and after', [], [7, 32, 45, 130, 192]],
    ['before and after averaging starts', ['time.averageFrom=0.01'], [21, 22, 150]],
    ['without averages', ['time.averageFrom=null', 'solver.interpolation=stochastic'], [8, 33]],
    ['round an axis', ['domain.axisymmetric=true', 'boundaries.yMin=null'], [50]],
    [
      'with a mixture from a mass-flow inlet',
      [
        'gas={ mixture: { CO2: 0.7, He: 0.3 } }',
        'boundaries.yMax={ type: massFlow, massFlow: 1e-5, temperature: 900 }',
        'solver.method=dsmc',
      ],
      [50],
    ],
    [
      'with walls that radiate, pump and change, and a force',
      [
        'bodies.0.wall={ temperature: 100, emissivity: 1e-3, model: cll, accommodation: 0.8 }',
        'boundaries.yMin.temperature=300 + 50 * x + 1e3 * t',
        'boundaries.yMin.patches=[{ name: pump, x: [0.3, 1.1], type: wall, temperature: 300, sticking: 0.5 }]',
        'acceleration=[1e3, -2e3, 0]',
      ],
      [13, 150, 203],
    ],
    [
      'from a coarse start, with local steps and adaptive weights',
      LOCAL,
      [7, 24, 64, 65, 131, 290],
    ],
    ['with those and a given start of averaging', [...LOCAL, 'time.averageFrom=0.05'], [101, 150]],
    [
      'with adaptive weights in time',
      [LOCAL[1], 'time.averageFrom=null', 'solver.method=dsmc'],
      [32, 77],
    ],
    ['with dsmc', ['solver.method=dsmc'], [50]],
    ['in hot air with a trace', HOT_AIR, [50]],
    ['in hot air with a trace, with dsmc', [...HOT_AIR, 'solver.method=dsmc'], [50]],
    ['in hot air with a trace, with the hybrid', [...HOT_AIR, 'solver.method=hybrid'], [50, 250]],
  ])('%s', async (_, set, stops) => {
    const whole = await runTo(300, set);
    rmSync(join(out, 'checkpoints'), { recursive: true });
    for (const stop of stops) await runTo(stop, set);
    const { fields, loads, summary, history, from } = await runTo(300, set);
    expect(from).toBe(stops.at(-1));
    expect({ fields, loads }).toEqual({ fields: whole.fields, loads: whole.loads });
    expect({ ...summary, seconds: 0 }).toEqual({ ...whole.summary, seconds: 0 });
    expect(history[0]).toEqual(whole.history[0]);
    // A run that is already at its end gives the same again.
    expect((await runTo(300, set)).loads).toEqual(loads);
  });
});

test('a run with adaptive weights that comes to be averaged keeps its refinement', async () => {
  const set = ['particles={ perCell: 100, weighting: adaptive }', 'time.averageFrom=null'];
  const { cells } = (await runTo(64, set)).summary;
  expect(cells).toBeGreaterThan(20);
  expect((await runTo(80, [...set, 'time.averageFrom=0.035'])).summary.cells).toBeGreaterThan(
    0.8 * cells,
  );
});

test('particles in several pieces come back in their order', async () => {
  const set = ['particles.count=3e5', 'time.averageFrom=null'];
  const whole = await runTo(2, set);
  rmSync(join(out, 'checkpoints'), { recursive: true });
  await runTo(1, set);
  expect(whole.summary.particles).toBeGreaterThan(PIECE);
  expect((await runTo(2, set)).fields).toEqual(whole.fields);
});

test('format 1 can be read, and run on', async () => {
  installSample('format-1');
  const { fields, summary, history, from } = await runTo(44);
  expect(from).toBe(44);
  expect(summary).toMatchObject({ averagedSteps: 12, cells: 25, particles: 292 });
  expect(history).toHaveLength(23);
  expect(fields.T[0]).toBeCloseTo(542.1124, 3);
  expect(fields.qx[0]).toBeCloseTo(2.228219, 5);
  expect(fields.T_se?.[0]).toBeGreaterThan(0);
  expect(summary.surfaces.step.force[0]).toBeCloseTo(0.0303363, 6);
  expect((await runTo(50)).summary.steps).toBe(50);
});

describe('a case that leaves its step and its particles to the defaults', () => {
  const text = readFileSync(join(SAMPLES, 'defaults.yaml'), 'utf8');
  async function resumed(...set: string[]) {
    const folder = await openOutputFolder(out, { resume: true });
    try {
      const simulation = await createSimulation(parseCase(text, { set }), {
        checkpoint: folder.checkpoint,
      });
      const from = simulation.progress.step;
      await simulation.run();
      await folder.save(simulation);
      return { ...(await simulation.summary()), from };
    } finally {
      folder.close();
    }
  }

  test('goes on with those of a checkpoint from before local steps', async () => {
    installSample('format-1-defaults');
    const { case: spec, from, particles } = await resumed('time.steps=60');
    expect([from, particles, spec.time.step]).toEqual([40, 2000, 8e-4]);
    expect([spec.time.local, spec.particles.weighting]).toEqual([false, undefined]);
    expect((await resumed('time.steps=70')).from).toBe(60);
  });

  test.each([
    ['snapshots', ['output.every=1']],
    ['an end of the coarse start that has passed', ['time.coarseUntil=0.01']],
    ['a start of averaging whose third has passed', ['time.averageFrom=0.11']],
  ])('goes on with local steps when it is given %s', async (_, set) => {
    await resumed('time.steps=46');
    expect(await resumed('time.steps=200', ...set)).toMatchObject({
      from: 46,
      case: { time: { local: true } },
    });
  });

  test('keeps its local steps when it is given a start of averaging, unless it refuses them', async () => {
    const { time } = (await resumed()).case;
    const later = ['time.steps=100', `time.averageFrom=${60 * time.step}`];
    await expect(resumed(...later, 'time.local=false')).rejects.toThrow(/time.local: is false/);
    const summary = await resumed(...later);
    expect(summary).toMatchObject({ from: 40, averagedSteps: 40, particles: 2000 });
    expect(summary.case.time).toMatchObject({ step: time.step, local: true });
  });
});

test('what a checkpoint lacks is a mean over the steps since', async () => {
  installSample('format-1');
  const before = (await runTo(44)).summary;
  expect(before.ledgerSteps).toBe(0);
  expect(before.surfaces.step.moment).toBeUndefined();
  const { ledgerSteps, averagedSteps, surfaces } = (await runTo(47)).summary;
  expect([ledgerSteps, averagedSteps]).toEqual([3, 15]);
  // About a point a metre higher, the moment gains the force of those three steps.
  const higher = (await runTo(47, ['reference.point=[0, 1]'])).summary.surfaces.step;
  const since = (15 * surfaces.step.force[0] - 12 * before.surfaces.step.force[0]) / 3;
  expect((higher.moment![2] - surfaces.step.moment![2]) / since).toBeCloseTo(1, 9);
});

describe('a case that has changed', () => {
  test.each([
    ['seed=2', /^seed: is 2, but the checkpoint was made with 1/],
    ['bodies.0.wall.temperature=500', /^bodies.0.wall.temperature: is 500, but .* with 400/],
    ['bodies=[]', /^bodies: is a list of 0/],
    ['time.step=1e-4', /^time.step: /],
    ['time.steps=10', /^time.steps: has passed: the checkpoint is at step 44/],
    ['time.averageFrom=0.001', /^time.averageFrom: has passed/],
  ])('is refused for %s', async (change, message) => {
    installSample('format-1');
    await expect(runTo(60, [change])).rejects.toThrow(message);
  });

  test('may have another name, other outputs, and a later start of averaging', async () => {
    installSample('format-1');
    const { summary } = await runTo(60, ['name=other', 'output.every=1', 'time.averageFrom=0.025']);
    expect(summary.averagedSteps).toBe(10);
  });

  test("is judged by the content of a body's file, and not by its name", async () => {
    const withFile = (name: string, top: number) =>
      runTo(5, [`bodies.0={ file: ${name}, wall: { temperature: 400 } }`], {
        [name]: Buffer.from(`2,-1\n3,-1\n2.5,${top}`),
      });
    await withFile('a.csv', 0.7);
    expect((await withFile('b.csv', 0.7)).from).toBe(5);
    await expect(withFile('a.csv', 0.8)).rejects.toThrow(/^bodies.0.file: has another content/);
  });
});

describe('damage', () => {
  const flip = (at: number) => (): void => {
    const bytes = readFileSync(latest());
    bytes[(at + bytes.length) % bytes.length] ^= 4;
    writeFileSync(latest(), bytes);
  };

  test.each([
    ['cut short', () => truncateSync(latest(), 3000)],
    ['emptied', () => truncateSync(latest(), 0)],
    ['altered in its version', flip(8)],
    ['altered in a particle', flip(-30)],
  ])('for a checkpoint %s, the one before is used, and kept', async (_, spoil) => {
    await runTo(10);
    const expected = (await runTo(20)).fields;
    spoil();
    const { from, notice, fields } = await runTo(20);
    expect(notice).toMatch(/latest.ckpt is damaged: .* The one before it is used/);
    expect({ from, fields }).toEqual({ from: 10, fields: expected });
    spoil();
    expect((await runTo(20)).from).toBe(10);
  });

  test('a later format is refused as such', async () => {
    installSample('format-1');
    const bytes = readFileSync(latest());
    bytes.writeUInt32LE(VERSION + 1, 8);
    bytes.writeUInt32LE(crc32(bytes.subarray(0, 12)), 12);
    writeFileSync(latest(), bytes);
    await expect(runTo(44)).rejects.toThrow('needs a later version of rarefy');
  });

  test('any edit of its bytes is found', async () => {
    installSample('format-1');
    const clean = readFileSync(latest());
    const edit = fc.tuple(fc.nat(clean.length - 1), fc.nat(3), fc.uint8Array({ maxLength: 3 }));
    const property = fc.asyncProperty(fc.noBias(edit), async ([at, cut, put]) => {
      const edited = Buffer.concat([clean.subarray(0, at), put, clean.subarray(at + cut)]);
      fc.pre(!edited.equals(clean));
      writeFileSync(latest(), edited);
      await expect(runTo(44)).rejects.toThrow(/latest.ckpt: is damaged/);
    });
    await fc.assert(property, { seed: 1, numRuns: 60 });
  });

  test('an edit with a matching checksum gives a run or a refusal', async () => {
    const clean: Buffer[] = [];
    for await (const record of readRecords(join(SAMPLES, 'format-1/latest.ckpt'))) {
      clean.push(Buffer.from(record));
    }
    installSample('format-1');
    const spec = parseCase(CASE);
    const byte = fc.oneof(fc.nat(255), fc.constantFrom(0x7f, 0xff, ...Buffer.from('019-')));
    const record = fc.oneof(fc.nat(2), fc.nat(clean.length - 1));
    const edit = fc.tuple(record, fc.nat(999), byte, fc.constantFrom(0, 0, 0, 1, 8));
    const property = fc.asyncProperty(fc.noBias(edit), async ([which, place, value, cut]) => {
      const records = clean.map((bytes) => Buffer.from(bytes));
      records[which][place % records[which].length] = value;
      records[which] = records[which].subarray(cut);
      await writeRecords(latest(), records);
      await new Checkpoints(out)
        .find()
        .then(({ checkpoint }) => createSimulation(spec, { checkpoint, kernel: 'js' }))
        .then((simulation) => simulation.step())
        .catch((error: unknown) => expect(error).toBeInstanceOf(CaseError));
    });
    await fc.assert(property, { seed: 1, numRuns: 60 });
  });
});

test.skipIf(!existsSync('/dev/full'))('a full disk leaves the last checkpoint whole', async () => {
  await runTo(10);
  const before = readFileSync(latest());
  const folder = await openOutputFolder(out, { force: true });
  const stage = readdirSync(out).find((name) => name.startsWith('.'))!;
  symlinkSync('/dev/full', join(out, stage, 'scratch'));
  const saving = folder.save(await createSimulation(parseCase(CASE)));
  await expect(saving).rejects.toThrow(`cannot write a checkpoint to ${out}: the disk is full`);
  folder.close();
  expect(readFileSync(latest())).toEqual(before);
});

test('a folder with a checkpoint, or with a run at work, is not taken over', async () => {
  installSample('format-1');
  await expect(openOutputFolder(out)).rejects.toThrow('use --resume');
  const folder = await openOutputFolder(out, { resume: true });
  await expect(openOutputFolder(out, { resume: true })).rejects.toThrow('is in use');
  folder.close();
});

test('a mixture resumes with its own species and fractions, in their order', async () => {
  await runTo(2, ['gas=air']);
  const changes = [
    ['gas.mixture={O2: 0.21, N2: 0.79}', /^gas.mixture: .*list them as N2, O2$/],
    ['gas.mixture={N2: 0.8, O2: 0.2}', /^gas.mixture.N2: is 0.8, but the checkpoint/],
    ['initial.fractions={O2: 1}', /^initial.fractions: /],
  ] as const;
  for (const [set, message] of changes)
    await expect(runTo(4, ['gas=air', set])).rejects.toThrow(message);
  expect((await runTo(4, ['gas=air'])).from).toBe(2);
});
