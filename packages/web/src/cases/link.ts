/** A case in the fragment of an address, which a browser never sends to a server. */
import { deflateSync, inflateSync, strFromU8, strToU8 } from 'fflate';
import type { CaseSource } from '../engine/protocol.ts';

const LONGEST_LINK = 100_000;
const MOST_BYTES = 2 ** 22;
const FILE = 'file:';

function pack(bytes: Uint8Array): string {
  const base64 = btoa(strFromU8(deflateSync(bytes, { level: 9 }), true));
  return base64.replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '');
}

function unpack(packed: string): Uint8Array {
  const bytes = strToU8(atob(packed.replaceAll('-', '+').replaceAll('_', '/')), true);
  const inflated = inflateSync(bytes, { out: new Uint8Array(MOST_BYTES + 1) });
  if (inflated.length > MOST_BYTES) throw new RangeError('too long');
  return inflated.slice();
}

/** The fragment, and whether the bodies' files had room in it. */
export function writeLink({ file, text, files }: CaseSource): {
  fragment: string;
  hasFiles: boolean;
} {
  const bare = new URLSearchParams({ name: file, case: pack(strToU8(text)) });
  if (String(bare).length > LONGEST_LINK) {
    throw new Error('This case is too long for a link. Download it, and send the file.');
  }
  const whole = new URLSearchParams(bare);
  const small = Object.entries(files).filter(([, data]) => data.length <= MOST_BYTES);
  for (const [name, data] of small) whole.set(FILE + name, pack(data));
  const hasFiles =
    small.length === Object.keys(files).length && String(whole).length <= LONGEST_LINK;
  return { fragment: String(hasFiles ? whole : bare), hasFiles };
}

/** The case that a fragment carries, if any. */
export function readLink(fragment: string): CaseSource | undefined {
  const parts = new URLSearchParams(fragment);
  const packed = parts.get('case');
  if (packed === null) return undefined;
  try {
    if (fragment.length > LONGEST_LINK) throw new RangeError('too long');
    const files = [...parts]
      .filter(([key]) => key.startsWith(FILE))
      .map(([key, data]): [string, Uint8Array] => [key.slice(FILE.length), unpack(data)]);
    const file = (parts.get('name') ?? '').replace(/[^\p{L}\p{N}._ -]/gu, '_') || 'case.yaml';
    return { file, text: strFromU8(unpack(packed)), files: Object.fromEntries(files) };
  } catch (cause) {
    throw new Error('The link is damaged or cut short. Ask for it again, or for the case file.', {
      cause,
    });
  }
}
