// @ts-check
import { compress, init } from '@bokuweb/zstd-wasm';

const LEVEL = 22;

/** `local.get`, `local.set` and `local.tee`. */
const PREFIXES = [0x20, 0x21, 0x22];

/**
 * Takes out each byte that follows a prefix. Most are the numbers of locals, in which alone many copies
 * of the same code differ.
 *
 * @param {Uint8Array} module
 */
function unravel(module) {
  /** @type {number[][]} */
  const strands = [[], []];
  let strand = 0;
  for (const byte of module) {
    strands[strand].push(byte);
    strand = Number(strand === 0 && PREFIXES.includes(byte));
  }
  return strands;
}

/**
 * The two strands of the modules of all kinds of domain, one module after another, in Zstandard and
 * base64. The modules are much alike, and deflate, which browsers have built in, does not look back far
 * enough to find that.
 *
 * @param {Record<string, Uint8Array>} modules
 */
export async function pack(modules) {
  await init();
  /** @type {Record<string, { starts: number[], length: number }>} */
  const places = {};
  /** @type {number[][]} */
  let strands = [[], []];
  for (const [domain, module] of Object.entries(modules)) {
    places[domain] = { starts: strands.map(({ length }) => length), length: module.length };
    strands = unravel(module).map((bytes, strand) => strands[strand].concat(bytes));
  }
  const packed = strands.map((bytes) => Buffer.from(compress(Buffer.from(bytes), LEVEL)));
  return { prefixes: PREFIXES, places, strands: packed.map((bytes) => bytes.toString('base64')) };
}
