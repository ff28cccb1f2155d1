/** What a finely divided body costs in the steps: `bench-sphere` with few triangles and with many. */
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { binaryStl } from '../packages/core/src/geometry/samples.test-support.ts';
import { CASES, runRarefy } from './rarefy.ts';
import { type Profile, revolved, trianglesIn } from './revolved.ts';
import { alternate, describe, type Options, ratios, type Row } from './rounds.ts';

const UNIT_SPHERE: Profile = (share) => [-Math.cos(Math.PI * share), Math.sin(Math.PI * share)];

export function* withTriangles({ rounds, only }: Options): Generator<Row> {
  yield ['Case', '10³ triangles, ns', '10⁶, ns', 'Times as long'];
  if (!only.test('bench-sphere')) return;
  const folder = mkdtempSync(join(tmpdir(), 'rarefy-benchmark-'));
  try {
    const spheres = [1e3, 1e6].map((count) => {
      const path = join(folder, `${count}.stl`);
      writeFileSync(path, binaryStl(trianglesIn(revolved(UNIT_SPHERE, count))));
      return () => runRarefy(CASES.sphere, [`bodies.0.file=${path}`]).nanoseconds;
    });
    const [few, many] = alternate(rounds, spheres);
    yield ['bench-sphere', describe(few), describe(many), describe(ratios(many, few), 2)];
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}
