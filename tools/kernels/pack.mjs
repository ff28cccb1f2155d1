// @ts-check
import { deflateSync } from 'node:zlib';

const SLICES = 24;

/**
 * The modules of all kinds of domain, deflated together and in base64. They are much alike, but
 * deflate looks back only 32 kB, so they are cut into slices that take turns. `slices` has the domain
 * and the length of each.
 *
 * @param {Record<string, Uint8Array>} modules
 */
export function pack(modules) {
  const parts = Array.from({ length: SLICES }, (_, slice) =>
    Object.entries(modules).map(([domain, bytes]) => {
      const [start, end] = [slice, slice + 1].map((at) => Math.floor((at * bytes.length) / SLICES));
      return { domain, bytes: bytes.subarray(start, end) };
    }),
  ).flat();
  const joined = Buffer.concat(parts.map(({ bytes }) => bytes));
  return {
    slices: parts.map(({ domain, bytes }) => [domain, bytes.length]),
    deflated: deflateSync(joined, { level: 9 }).toString('base64'),
  };
}
