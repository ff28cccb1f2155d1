import type { Table } from '@rarefy/kernels/layout';

/** A run of bytes that kernels can reach. Its buffer may be replaced when the heap grows. */
export interface Block {
  readonly offset: number;
  readonly bytes: number;
  buffer(): ArrayBuffer;
}

export interface Heap {
  /** The contents are arbitrary. */
  allocate(bytes: number): Block;
  free(block: Block): void;
  bind(table: Table, block: Block): void;
}

const PAGE = 65536;
const CACHE_LINE = 64;

function wholeLines(bytes: number): number {
  return Math.max(1, Math.ceil(bytes / CACHE_LINE)) * CACHE_LINE;
}

function outOfMemory(cause: unknown): Error {
  return new Error(
    'The particles and cells do not fit in the memory of one thread, which is at most 4 GiB. ' +
      'Use more threads, fewer particles or fewer cells.',
    { cause },
  );
}

/** Hands out the WASM memory beyond the module's own data, first fit. */
export function wasmHeap(
  memory: WebAssembly.Memory,
  bind: (table: Table, address: number) => void,
): Heap {
  /** In the order of their addresses. */
  const used: Block[] = [];
  const start = memory.buffer.byteLength;
  return {
    allocate(wanted) {
      const bytes = wholeLines(wanted);
      let offset = start;
      let place = 0;
      for (; place < used.length && used[place].offset < offset + bytes; place++) {
        offset = used[place].offset + used[place].bytes;
      }
      const missing = offset + bytes - memory.buffer.byteLength;
      try {
        if (missing > 0) memory.grow(Math.ceil(missing / PAGE));
      } catch (error) {
        throw outOfMemory(error);
      }
      const block = { offset, bytes, buffer: () => memory.buffer };
      used.splice(place, 0, block);
      return block;
    },
    free: (block) => void used.splice(used.indexOf(block), 1),
    bind: (table, { offset }) => bind(table, offset),
  };
}

/** Gives each block a buffer of its own, which the garbage collector frees. */
export function javaScriptHeap(bind: (table: Table, buffer: ArrayBuffer) => void): Heap {
  return {
    allocate(wanted) {
      try {
        const buffer = new ArrayBuffer(wholeLines(wanted));
        return { offset: 0, bytes: buffer.byteLength, buffer: () => buffer };
      } catch (error) {
        throw outOfMemory(error);
      }
    },
    free() {},
    bind: (table, block) => bind(table, block.buffer()),
  };
}
