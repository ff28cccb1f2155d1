import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { controlGroupMemory } from './control-groups.ts';

const V1 = '36 32 0:33 / /sys/fs/cgroup/memory rw,relatime shared:9 - cgroup cgroup rw,memory';
const V2 = '42 32 0:39 / /sys/fs/cgroup rw,relatime - cgroup2 cgroup2 rw,nsdelegate';
const CPU = '33 32 0:30 / /sys/fs/cgroup/cpu rw - cgroup cgroup rw,cpu';
/** What version 1 writes for no limit. */
const NONE = '9223372036854771712';

function limitOf(groups: string[], mounts: string[], limits: Record<string, string>): number {
  const root = mkdtempSync(join(tmpdir(), 'rarefy-groups-'));
  onTestFinished(() => rmSync(root, { recursive: true }));
  const write = (name: string, text: string): void => {
    mkdirSync(dirname(join(root, name)), { recursive: true });
    writeFileSync(join(root, name), `${text}\n`);
  };
  write('proc/self/cgroup', groups.join('\n'));
  write('proc/self/mountinfo', mounts.join('\n'));
  for (const [name, text] of Object.entries(limits)) write(`sys/fs/cgroup/${name}`, text);
  return controlGroupMemory(root);
}

test.each(['slurm', 'slurm/job', 'slurm/job/step'])('the least limit binds, on %s', (least) => {
  const chain = (file: string, other: string, at = ''): Record<string, string> => ({
    [`${at}slurm/${file}`]: '9000',
    [`${at}slurm/job/${file}`]: other,
    [`${at}slurm/job/step/${file}`]: other,
    [`${at}slurm/neighbour/${file}`]: '1000',
    [`${at}${least}/${file}`]: '4000',
  });
  expect(limitOf(['0::/slurm/job/step'], [V2], chain('memory.max', 'max'))).toBe(4000);
  const groups = ['5:cpu:/other', '4:memory:/slurm/job/step', '0::/'];
  expect(limitOf(groups, [CPU, V1], chain('memory.limit_in_bytes', NONE, 'memory/'))).toBe(4000);
});

test("a container's mount begins at its own group", () => {
  const mount = V1.replace(' / ', ' /docker/a\\040b ');
  const limits = {
    'memory/memory.limit_in_bytes': NONE,
    'memory/in/memory.limit_in_bytes': '3000',
  };
  expect(limitOf(['4:memory:/docker/a b/in'], [mount], limits)).toBe(3000);
  expect(limitOf(['0::/'], [V2], { 'memory.max': '5000', 'memory.high': '2000' })).toBe(2000);
});

test('there is no limit without groups, or from a mount of other groups', () => {
  expect(limitOf([], [], {})).toBe(Infinity);
  expect(limitOf(['0::/job'], [V2], { 'job/memory.max': 'max' })).toBe(Infinity);
  const mount = V2.replace(' / ', ' /other ');
  expect(limitOf(['0::/job'], [mount], { 'memory.max': '1000' })).toBe(Infinity);
});
