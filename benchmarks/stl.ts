/** The time to read an STL file and cut it into a grid, against its number of triangles. */
import { createSimulation, parseCase, type Vec3 } from '@rarefy/core';
import { binaryStl, cylinder, torus } from '../packages/core/src/geometry/samples.test-support.ts';
import { describe, type Options, ratios, type Row } from './rounds.ts';

const SHAPES: Record<string, () => Vec3[][]> = {
  'torus, 10⁵ triangles': () => torus(0.6, 0.25, 316, 158),
  'torus, 10⁶ triangles': () => torus(0.6, 0.25, 1000, 500),
  'cylinder of 5,000 long facets': () => cylinder(0.3, 1.2, 5000),
};

async function setUp(data: Uint8Array): Promise<{ seconds: number; elements: number }> {
  const started = performance.now();
  const faces = ['xMin', 'xMax', 'yMin', 'yMax', 'zMin', 'zMax'].map((face) => [face, 'inflow']);
  const spec = {
    gas: 'argon',
    domain: { x: [-1, 1], y: [-1, 1], z: [-1, 1], cells: [32, 32, 32] },
    initial: { numberDensity: 1e18, temperature: 300 },
    boundaries: Object.fromEntries(faces) as object,
    bodies: [{ file: 'body.stl', rotate: [20, 30, 10], wall: { temperature: 300 } }],
    particles: { perCell: 2 },
    time: { steps: 1 },
  };
  const simulation = await createSimulation(parseCase(spec, { files: { 'body.stl': data } }));
  const seconds = (performance.now() - started) / 1000;
  const elements = (await simulation.loads()).surface.length;
  await simulation.dispose();
  return { seconds, elements };
}

export async function* stlSetUp({ rounds, only }: Options): AsyncGenerator<Row> {
  yield ['Body', 'Elements', 'Seconds to set up', 'Over the first'];
  const names = Object.keys(SHAPES).filter((name) => only.test(name));
  const files = names.map((name) => binaryStl(SHAPES[name]()));
  const runs = files.map((): Awaited<ReturnType<typeof setUp>>[] => []);
  // The first set-up pays for compiling the program, which would flatter the larger files.
  await setUp(binaryStl(torus(0.6, 0.25, 100, 50)));
  for (let round = 0; round < rounds; round++) {
    for (const [index, file] of files.entries()) runs[index].push(await setUp(file));
  }
  const seconds = runs.map((own) => own.map((run) => run.seconds));
  for (const [index, name] of names.entries()) {
    const over = ratios(seconds[index], seconds[0]);
    yield [name, runs[index][0].elements, describe(seconds[index]), describe(over)];
  }
}
