/** Makes one instance of the kernels, with a memory of its own. */
import type { Table } from '@rarefy/kernels/layout';
import type { DomainKind, KernelName, Payload } from '../model/types.ts';
import type { KernelFunctions } from './functions.ts';
import { javaScriptHeap, wasmHeap } from './heap.ts';
import { Tables } from './tables.ts';
import { fromBase64, type Packed, unpack } from './unpack.ts';

export interface Kernel {
  call: KernelFunctions;
  tables: Tables;
}

type Binding<Place> = KernelFunctions & { bind: (table: Table, place: Place) => void };

type Build = () => Promise<{ default: Packed }>;

/** The benchmark adds its own, so that programs which embed the core need not carry it. */
export const wasmBuilds: Partial<Record<KernelName, Build>> = {
  wasm: () => import('@rarefy/kernels/simd'),
};

async function compile(name: KernelName, kind: DomainKind): Promise<WebAssembly.Module> {
  const build = wasmBuilds[name];
  if (!build) throw new RangeError(`The kernel must be 'wasm' or 'js', not '${name}'.`);
  return WebAssembly.compile(unpack((await build()).default, kind));
}

/** Hands the kernels values for their settings and tables. */
export function upload({ call, tables }: Kernel, payload: Payload): void {
  for (const [which, value] of payload.settings) call.configure(which, value);
  for (const [table, data] of payload.tables) tables.load(table, data);
}

/** (module (func (result v128) (i8x16.splat (i32.const 0)))) */
const SIMD_PROBE = 'AGFzbQEAAAABBQFgAAF7AwIBAAoIAQYAQQD9Dws=';

export function hasSimd(): boolean {
  return typeof WebAssembly === 'object' && WebAssembly.validate(fromBase64(SIMD_PROBE));
}

/** Instances of one module share its optimised code. */
const modules = new Map<string, Promise<WebAssembly.Module>>();

export async function loadKernel(name: KernelName, kind: DomainKind): Promise<Kernel> {
  if (name === 'js') {
    const call = (await import('@rarefy/kernels/js'))[kind]() as Binding<ArrayBuffer>;
    return { call, tables: new Tables(javaScriptHeap(call.bind)) };
  }
  const key = `${name} ${kind}`;
  const module = modules.get(key) ?? compile(name, kind);
  modules.set(key, module);
  const { exports } = await WebAssembly.instantiate(await module);
  const call = exports as unknown as Binding<number>;
  return { call, tables: new Tables(wasmHeap(exports.memory as WebAssembly.Memory, call.bind)) };
}
