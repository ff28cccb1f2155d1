/**
 * Keeps the blocks of a large mesh's averages on a disk. They would take more memory than all else
 * of a cell, and are read only to be joined, to be saved, and for the standard errors.
 */
import { randomUUID } from 'node:crypto';
import { closeSync, openSync, readSync, unlinkSync, writeSync } from 'node:fs';
import { join } from 'node:path';
import type { Block, Shelf } from '../statistics/series.ts';
import { noteGarbage } from './garbage.ts';

/** Smaller blocks stay in memory. */
const LEAST_BYTES = 2 ** 18;
/** Node reads and writes less than 2 GiB at a time. */
const MOST_AT_ONCE = 2 ** 30;

export class BlockFile {
  private descriptor?: number;

  constructor(private readonly folder: string) {}

  /** The blocks of a series are equally long. One that the disk does not take stays in memory. */
  readonly shelf: Shelf = (block, place) => {
    const { length, byteLength } = block;
    if (byteLength < LEAST_BYTES) return block;
    try {
      this.transfer(writeSync, block, place * byteLength);
    } catch {
      return block;
    }
    // The block itself, and the totals before it in double precision.
    noteGarbage(3 * byteLength);
    return this.blockAt(place * byteLength, length);
  };

  close(): void {
    if (this.descriptor !== undefined) closeSync(this.descriptor);
    this.descriptor = undefined;
  }

  private blockAt(position: number, length: number): Block {
    return {
      subarray: (from = 0, to = length) => {
        const values = new Float32Array(Math.min(to, length) - from);
        noteGarbage(values.byteLength);
        this.transfer(readSync, values, position + from * values.BYTES_PER_ELEMENT);
        return values;
      },
    };
  }

  /** The file loses its name at once, so that no end of the process can leave it behind. */
  private open(): number {
    const path = join(this.folder, `.rarefy-blocks-${randomUUID()}`);
    this.descriptor = openSync(path, 'wx+', 0o600);
    unlinkSync(path);
    return this.descriptor;
  }

  private transfer(
    move: (file: number, data: Float32Array, at: number, bytes: number, position: number) => number,
    values: Float32Array,
    position: number,
  ): void {
    const file = this.descriptor ?? this.open();
    for (let at = 0; at < values.byteLength;) {
      const bytes = Math.min(MOST_AT_ONCE, values.byteLength - at);
      const moved = move(file, values, at, bytes, position + at);
      if (moved === 0) throw new Error(`The averages that were kept in ${this.folder} are lost.`);
      at += moved;
    }
  }
}
