/** The time and memory to read an STL file and cut it into a grid, against its number of triangles. */
import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import {
  binaryStl,
  cylinder,
  moved,
  torus,
  type Triangle,
  trianglesOf,
} from '../packages/core/src/geometry/samples.test-support.ts';
import { box } from '../packages/core/src/geometry/shapes.ts';
import { alternate, describe, type Options, ratios, type Row } from './rounds.ts';

const ONE_SET_UP = fileURLToPath(new URL('set-up.mjs', import.meta.url));

function ring(triangles: number, thickness: number): Triangle[] {
  const across = Math.round(Math.sqrt(triangles / 4));
  return torus(0.55, thickness, 2 * across, across);
}

/** Two parts that cross each other, a box and a sheet. */
function assembly(part: (size: number) => Triangle[]): Triangle[] {
  const bus = trianglesOf(box([-0.5, -0.3, -0.25], [0.1, 0.2, 0.3]));
  const panel = trianglesOf(box([-0.05, -0.6, -0.55], [1, 0.6, 0.55])).slice(0, 2);
  return [...part(0.2), ...moved(part(0.17), { rotate: [70, 15, 0] }), ...bus, ...panel];
}

const SHAPES: Record<string, (triangles: number) => Triangle[]> = {
  torus: (count) => ring(count, 0.25),
  assembly: (count) => assembly((size) => ring(count / 2, size)),
  'assembly of long, thin facets': (count) => assembly((size) => cylinder(size, 1.4, count / 8)),
};

interface Cost {
  seconds: number;
  megabytes: number;
}

export function* stlSetUp({ rounds, only }: Options): Generator<Row> {
  yield ['Body', 'Seconds, 10⁵ triangles', '10⁶', 'Ratio', 'Peak MB, 10⁵', '10⁶', 'Ratio'];
  const folder = mkdtempSync(join(tmpdir(), 'rarefy-'));
  try {
    for (const name of Object.keys(SHAPES).filter((one) => only.test(one))) {
      const setUps = [1e5, 1e6].map((count) => {
        const path = join(folder, `${count}.stl`);
        writeFileSync(path, binaryStl(SHAPES[name](count)));
        return () => JSON.parse(String(execFileSync(process.execPath, [ONE_SET_UP, path]))) as Cost;
      });
      const runs = alternate(rounds, setUps);
      const columns = (['seconds', 'megabytes'] as const).flatMap((cost, at) => {
        const [small, large] = runs.map((own) => own.map((run) => run[cost]));
        return [describe(small, 1 - at), describe(large, 1 - at), describe(ratios(large, small))];
      });
      yield [name, ...columns];
    }
  } finally {
    rmSync(folder, { recursive: true });
  }
}
