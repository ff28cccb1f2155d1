// @ts-check
import { readFile } from 'node:fs/promises';
import { fileURLToPath } from 'node:url';

/** @typedef {{ BUILD_DIMENSION: number, BUILD_AXISYMMETRIC: number }} Flags */

export const SOURCE = fileURLToPath(new URL('../../assembly', import.meta.url));

/**
 * The text of a source file; without SIMD, each `x.simd` that it imports is `x.scalar`.
 *
 * @param {string} path
 * @param {boolean} simd
 */
export async function readSource(path, simd) {
  const text = await readFile(path, 'utf8');
  return simd ? text : text.replaceAll(".simd';", ".scalar';");
}
