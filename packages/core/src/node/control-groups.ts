/**
 * The memory that Linux's control groups leave a process. Node reads the limit of the process's own
 * group alone, but each group above it binds too, and Slurm sets a job's limit on one of those.
 */
import { readFileSync } from 'node:fs';
import { totalmem } from 'node:os';
import { join, posix } from 'node:path';

/** Versions 1 and 2 may be in use side by side. In 2, a group past `memory.high` all but stops. */
const VERSIONS = [
  {
    group: /^\d+:(?:[^:\n]*,)?memory(?:,[^:\n]*)?:(.*)$/m,
    mount: / - cgroup \S+ (?:\S*,)?memory(?:,|$)/,
    limits: ['memory.limit_in_bytes'],
  },
  { group: /^0::(.*)$/m, mount: / - cgroup2 /, limits: ['memory.max', 'memory.high'] },
];

/** Empty on a system that has no such file. */
export function systemFile(path: string): string {
  try {
    return readFileSync(path, 'utf8');
  } catch {
    return '';
  }
}

/** The table of mounts writes a blank as `\040`. */
function unescaped(path: string): string {
  return path.replace(/\\([0-7]{3})/g, (_, code: string) => String.fromCharCode(parseInt(code, 8)));
}

/** The folders of a group and of those above it. A container's mount begins part of the way down. */
function chainOf(group: string, mount: string): string[] {
  const [top, folder] = mount.split(' ').slice(3, 5).map(unescaped);
  const steps = posix.relative(top, group).split('/');
  if (steps[0] === '..' || group.startsWith('/../')) return [];
  return [folder, ...steps.map((_, depth) => posix.join(folder, ...steps.slice(0, depth + 1)))];
}

/** The least limit on this process, in bytes, as the files under `root` tell it. */
export function controlGroupMemory(root = '/'): number {
  const read = (...path: string[]): string => systemFile(join(root, ...path));
  const groups = read('proc/self/cgroup');
  const mounts = read('proc/self/mountinfo').split('\n');
  const found = VERSIONS.flatMap(({ group, mount, limits }) => {
    const own = group.exec(groups)?.[1];
    if (own === undefined) return [];
    return mounts
      .filter((line) => mount.test(line))
      .flatMap((line) => chainOf(own, line))
      .flatMap((folder) => limits.map((name) => Number(read(folder, name))));
  });
  // Neither a missing file nor the word `max` is above 0.
  return Math.min(...found.filter((bytes) => bytes > 0));
}

/** That of the machine, or of the container or batch job if it has less. */
export function machineMemory(): number {
  return Math.min(totalmem(), process.constrainedMemory() || Infinity, controlGroupMemory());
}
