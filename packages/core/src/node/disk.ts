/** What can go wrong on a disk, in plain words. */
import { copyFile, link, mkdir, rm, statfs } from 'node:fs/promises';
import { dirname } from 'node:path';
import { CaseError } from '../case/error.ts';
import { printBytes } from '../math/numbers.ts';

const REASONS: Partial<Record<string, string>> = {
  EACCES: 'permission is denied',
  EPERM: 'permission is denied',
  EROFS: 'the disk is read-only',
  ENOSPC: 'the disk is full',
  EDQUOT: 'the disk quota is used up',
  EFBIG: 'the file would be larger than the system allows',
  EISDIR: 'a folder stands where a file is needed',
  EEXIST: 'a file stands where a folder is needed',
  ENOTDIR: 'a file stands where a folder is needed',
};

export function reason(error: unknown): string {
  const { code = '', message } = error as NodeJS.ErrnoException;
  return REASONS[code] ?? message;
}

export function refusal(folder: string, message: string): CaseError {
  return new CaseError([{ key: [], file: folder, message }]);
}

/** @throws A `CaseError` if the folder's disk has less room than this. */
export async function checkDiskRoom(path: string, bytes: number): Promise<void> {
  const disk = await statfs(path).catch(() => undefined);
  // Some network file systems report no size at all.
  if (!disk || disk.blocks === 0 || disk.bavail * disk.bsize >= bytes) return;
  const need = `a checkpoint and the results need ${printBytes(bytes)} or more`;
  const free = printBytes(disk.bavail * disk.bsize);
  throw refusal(
    path,
    `its disk has ${free} free, but ${need}; make room, or choose another folder`,
  );
}

/** A second name for a file costs no room, where the file system has such names. */
export async function linkOrCopy(from: string, to: string): Promise<void> {
  await mkdir(dirname(to), { recursive: true });
  await rm(to, { force: true });
  await link(from, to).catch(() => copyFile(from, to));
}
