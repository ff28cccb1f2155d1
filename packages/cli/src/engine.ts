/** V8's flags. They are the engine's own affair, so they are set only where they have been tried. */
import { setFlagsFromString } from 'node:v8';
import type { Case } from '@rarefy/core';
import { baseCellCount } from '@rarefy/core/internal';

/** Up to this size, a mesh and its results take less time than the engine would to inline their code. */
const SMALL = { cells: 50_000, fileBytes: 1e6 };

function setFlags(flags: string): void {
  if (process.versions.node.startsWith('20.')) setFlagsFromString(flags);
}

/** Optimises the kernels in the background from the start, rather than once the first steps have been slow. */
export function optimiseKernelsEarly(): void {
  setFlags('--no-wasm-lazy-compilation --no-wasm-dynamic-tiering');
}

/** Saves a small run about a second of compiling. The JavaScript kernels depend on inlining. */
export function suitCompilerTo({ domain, bodies }: Case, kernel = 'wasm'): void {
  const isSmall =
    baseCellCount(domain) <= SMALL.cells &&
    bodies.every((body) => !('file' in body) || (body.data?.length ?? 0) <= SMALL.fileBytes);
  setFlags(isSmall && kernel === 'wasm' ? '--no-turbo-inlining' : '--turbo-inlining');
}
