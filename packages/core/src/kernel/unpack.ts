/** Undoes `tools/kernels/pack.mjs`. */
import { decompress } from 'fzstd';

export interface Packed {
  prefixes: number[];
  places: Record<string, { starts: number[]; length: number }>;
  strands: string[];
}

export function fromBase64(text: string): Uint8Array<ArrayBuffer> {
  const letters = atob(text);
  const bytes = new Uint8Array(letters.length);
  for (let at = 0; at < bytes.length; at++) bytes[at] = letters.charCodeAt(at);
  return bytes;
}

/** The module for one kind of domain. */
export function unpack(
  { prefixes, places, strands }: Packed,
  kind: string,
): Uint8Array<ArrayBuffer> {
  const [code, followers] = strands.map((text) => decompress(fromBase64(text)));
  const isPrefix = Uint8Array.from({ length: 256 }, (_, byte) => Number(prefixes.includes(byte)));
  const module = new Uint8Array(places[kind].length);
  let [inCode, inFollowers] = places[kind].starts;
  for (let at = 0; at < module.length; at++) {
    module[at] = code[inCode++];
    if (isPrefix[module[at]]) module[++at] = followers[inFollowers++];
  }
  return module;
}
