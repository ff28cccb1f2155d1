/** Makes one instance of the kernels, with a memory of its own. */
import { instantiate } from '@assemblyscript/loader';
import type { Table } from '@rarefy/kernels/layout';
import type { Grid } from '../mesh/grid.ts';
import type { KernelFunctions } from './functions.ts';
import { javaScriptHeap, wasmHeap } from './heap.ts';
import { Tables } from './tables.ts';

/** `wasm-scalar` is WebAssembly without SIMD, which only the benchmark has a use for. */
export type KernelName = 'wasm' | 'wasm-scalar' | 'js';

export type DomainKind = 'line' | 'plane' | 'revolved' | 'space';

export interface Kernel {
  call: KernelFunctions;
  tables: Tables;
}

type Binding<Place> = KernelFunctions & { bind: (table: Table, place: Place) => void };

export function domainKind({ dimension, axisymmetric }: Grid): DomainKind {
  return axisymmetric ? 'revolved' : (['line', 'plane', 'space'] as const)[dimension - 1];
}

type Build = () => Promise<Record<DomainKind, string>>;

/** The benchmark adds its own, so that programs which embed the core need not carry it. */
export const wasmBuilds: Partial<Record<KernelName, Build>> = {
  wasm: () => import('@rarefy/kernels/simd'),
};

async function binary(name: KernelName, kind: DomainKind): Promise<Uint8Array<ArrayBuffer>> {
  const build = wasmBuilds[name];
  if (!build) throw new RangeError(`The kernel must be 'wasm' or 'js', not '${name}'.`);
  const text = (await build())[kind];
  const digit = (at: number): number => (text.charCodeAt(at) & 15) + 9 * (text.charCodeAt(at) >> 6);
  return new Uint8Array(text.length / 2).map((_, at) => 16 * digit(2 * at) + digit(2 * at + 1));
}

/** Whether this engine can run the SIMD kernels. */
export async function hasSimd(): Promise<boolean> {
  return typeof WebAssembly === 'object' && WebAssembly.validate(await binary('wasm', 'line'));
}

/** Instances of one module share its optimised code. */
const modules = new Map<string, Promise<WebAssembly.Module>>();

export async function loadKernel(name: KernelName, kind: DomainKind): Promise<Kernel> {
  if (name === 'js') {
    const call = (await import('@rarefy/kernels/js'))[kind]() as Binding<ArrayBuffer>;
    return { call, tables: new Tables(javaScriptHeap(call.bind)) };
  }
  const key = `${name} ${kind}`;
  const module = modules.get(key) ?? binary(name, kind).then((bytes) => WebAssembly.compile(bytes));
  modules.set(key, module);
  const { exports } = (await instantiate(await module)).instance;
  const call = exports as unknown as Binding<number>;
  return { call, tables: new Tables(wasmHeap(exports.memory as WebAssembly.Memory, call.bind)) };
}
