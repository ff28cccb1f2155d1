const DIGITS = new TextEncoder().encode(
  'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/',
);
const PADDING = '='.charCodeAt(0);

/** Base 64, as ASCII bytes. `btoa` would need a string of the input first, at ten times the cost. */
export function base64(bytes: Uint8Array): Uint8Array<ArrayBuffer> {
  const { length } = bytes;
  const text = new Uint8Array(4 * Math.ceil(length / 3));
  for (let from = 0, to = 0; from < length; from += 3, to += 4) {
    const [second, third] = [from + 1 < length, from + 2 < length];
    const bits =
      (bytes[from] << 16) | (second ? bytes[from + 1] << 8 : 0) | (third ? bytes[from + 2] : 0);
    text[to] = DIGITS[bits >> 18];
    text[to + 1] = DIGITS[(bits >> 12) & 63];
    text[to + 2] = second ? DIGITS[(bits >> 6) & 63] : PADDING;
    text[to + 3] = third ? DIGITS[bits & 63] : PADDING;
  }
  return text;
}
