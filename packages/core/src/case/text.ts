/** Windows-1252's characters for the bytes 0x80 to 0x9f; every other byte is its own code point. */
const WINDOWS_1252 = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';

const SNIFFED_BYTES = 512;

/** The byte order of UTF-16 text, from its mark or from where the zero bytes of its ASCII lie. */
function utf16Encoding(bytes: Uint8Array): 'utf-16le' | 'utf-16be' | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf-16le';
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf-16be';
  const pairs = Math.floor(Math.min(bytes.length, SNIFFED_BYTES) / 2);
  let little = 0;
  let big = 0;
  for (let pair = 0; pair < pairs; pair++) {
    const [first, second] = [bytes[2 * pair], bytes[2 * pair + 1]];
    if (first !== 0 && second === 0) little++;
    if (first === 0 && second !== 0) big++;
  }
  if (2 * little > pairs) return 'utf-16le';
  if (2 * big > pairs) return 'utf-16be';
  return undefined;
}

/** Some versions of Node decode this code page as Latin-1, so its differences are mapped here. */
function decodeWindows1252(bytes: Uint8Array): string {
  return new TextDecoder('windows-1252')
    .decode(bytes)
    .replace(/[\x80-\x9f]/g, (control) => WINDOWS_1252.charAt(control.charCodeAt(0) - 0x80));
}

/** UTF-8 stays UTF-8 despite a stray byte, if most of its characters beyond ASCII are sound. */
function decodeUnicode(bytes: Uint8Array): string | undefined {
  const utf16 = utf16Encoding(bytes);
  const text = new TextDecoder(utf16 ?? 'utf-8').decode(bytes);
  if (utf16 || !text.includes('\ufffd')) return text;
  const count = (pattern: RegExp): number => text.length - text.replace(pattern, '').length;
  return count(/[\u0080-\ufffc]/g) >= count(/\ufffd/g) ? text : undefined;
}

/** The text of a file saved as UTF-8, UTF-16 or Windows-1252, without its byte-order mark. */
export function decodeText(bytes: Uint8Array): string {
  const marked = bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf;
  return decodeUnicode(bytes) ?? decodeWindows1252(marked ? bytes.subarray(3) : bytes);
}

/** What Cyrillic or East Asian text looks like in Windows-1252, and Western text does not. */
const FOREIGN = /\P{ASCII}{3}|[\x81\x8d\x8f\x90\x9d]|[¡‚]\P{ASCII}|ƒ/u;

/** The first line that seems to be in a code page other than ours. Comments may be in any. */
export function foreignLine(bytes: Uint8Array): number | undefined {
  if (decodeUnicode(bytes) !== undefined) return undefined;
  const lines = decodeText(bytes).replaceAll('\xa0', ' ').split('\n');
  const index = lines.findIndex((line) => FOREIGN.test(line.replace(/(^|\s)#.*/s, '')));
  return index < 0 ? undefined : index + 1;
}
