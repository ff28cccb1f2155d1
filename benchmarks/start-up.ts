/** From typing the command to the line that it prints before its first step. */
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { COMMAND, inRepository } from './rarefy.ts';
import { describe, type Options, type Row } from './rounds.ts';

async function timeStart(file: string): Promise<number> {
  const folder = mkdtempSync(join(tmpdir(), 'rarefy-benchmark-'));
  const started = performance.now();
  const child = spawn(process.execPath, [COMMAND, 'run', file, '--out', folder]);
  const [line] = (await once(child.stderr, 'data')) as Buffer[];
  const seconds = (performance.now() - started) / 1000;
  child.kill('SIGKILL');
  await once(child, 'close');
  rmSync(folder, { recursive: true, force: true });
  if (!line.includes('particles,')) throw new Error(line.toString());
  return seconds;
}

export async function* startUp({ rounds }: Options): AsyncGenerator<Row> {
  yield ['Case', 'Seconds to the first step'];
  for (const name of ['couette-rarefied', 'cylinder']) {
    const seconds: number[] = [];
    for (let round = 0; round < 3 * rounds; round++) {
      seconds.push(await timeStart(inRepository(`packages/core/examples/${name}.yaml`)));
    }
    yield [name, describe(seconds, 2)];
  }
}
