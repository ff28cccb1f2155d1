import type { Table } from '@rarefy/kernels/layout';
import type { TableData } from '../model/types.ts';
import type { Block, Heap } from './heap.ts';

/** A block and its views, which are empty once the WASM memory has grown. */
class Slot {
  i32 = new Int32Array(0);
  f32 = new Float32Array(0);
  f64 = new Float64Array(0);

  constructor(readonly block: Block) {}

  fresh(): this {
    if (this.i32.length > 0) return this;
    const { offset, bytes } = this.block;
    this.i32 = new Int32Array(this.block.buffer(), offset, bytes / 4);
    this.f32 = new Float32Array(this.block.buffer(), offset, bytes / 4);
    this.f64 = new Float64Array(this.block.buffer(), offset, bytes / 8);
    return this;
  }
}

/** The kernels' arrays. A view may be longer than asked for, and lasts until the next allocation. */
export class Tables {
  private readonly slots = new Map<Table, Slot>();

  constructor(private readonly heap: Heap) {}

  i32(table: Table): Int32Array {
    return this.slot(table).i32;
  }

  f32(table: Table): Float32Array {
    return this.slot(table).f32;
  }

  f64(table: Table): Float64Array {
    return this.slot(table).f64;
  }

  /** Makes room for this many bytes. What the table held may be lost. */
  reserve(table: Table, bytes: number): void {
    const old = this.slots.get(table);
    if (old && old.block.bytes >= bytes) return;
    if (old) this.heap.free(old.block);
    this.put(table, new Slot(this.heap.allocate(bytes)));
  }

  /** Moves the table to a new block, keeping its first words. */
  regrow(table: Table, bytes: number, words: number): void {
    const old = this.slots.get(table);
    this.put(table, new Slot(this.heap.allocate(bytes)));
    if (!old) return;
    this.i32(table).set(old.fresh().i32.subarray(0, words));
    this.heap.free(old.block);
  }

  zeros(table: Table, bytes: number): void {
    this.reserve(table, bytes);
    this.i32(table).fill(0);
  }

  load(table: Table, data: TableData): void {
    this.reserve(table, data.byteLength);
    this.i32(table).set(new Int32Array(data.buffer, data.byteOffset, data.byteLength / 4));
  }

  swap(a: Table, b: Table): void {
    const first = this.slot(a);
    this.put(a, this.slot(b));
    this.put(b, first);
  }

  private slot(table: Table): Slot {
    const slot = this.slots.get(table);
    if (!slot) throw new Error(`Table ${table} has no memory yet`);
    return slot.fresh();
  }

  private put(table: Table, slot: Slot): void {
    this.slots.set(table, slot);
    this.heap.bind(table, slot.block);
  }
}
