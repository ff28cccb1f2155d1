/** PNG with a palette, compressed by the platform, which Node and browsers do alike. */
import { base64 } from '../../output/base64.ts';

const SIGNATURE = [0x89, 0x50, 0x4e, 0x47, 0x0d, 0x0a, 0x1a, 0x0a];
const EIGHT_BIT_PALETTE = [8, 3, 0, 0, 0];

function bigEndian(word: number): number[] {
  return [24, 16, 8, 0].map((shift) => (word >>> shift) & 255);
}

function crc32(bytes: readonly number[]): number {
  let crc = ~0;
  for (const byte of bytes) {
    crc ^= byte;
    for (let bit = 0; bit < 8; bit++) crc = (crc >>> 1) ^ (crc & 1 ? 0xedb88320 : 0);
  }
  return ~crc;
}

function chunk(type: string, data: ArrayLike<number>): number[] {
  const body = Array.from(new TextEncoder().encode(type)).concat(Array.from(data));
  return bigEndian(data.length).concat(body, bigEndian(crc32(body)));
}

async function deflate(bytes: Uint8Array<ArrayBuffer>): Promise<Uint8Array> {
  const stream = new Blob([bytes]).stream().pipeThrough(new CompressionStream('deflate'));
  return new Uint8Array(await new Response(stream).arrayBuffer());
}

/**
 * @param pixels Places in the palette, row by row from the top.
 * @param palette Red, green and blue of up to 256 colours.
 */
export async function pngAddress(
  pixels: Uint8Array,
  width: number,
  palette: readonly number[],
): Promise<string> {
  const height = pixels.length / width;
  // Each row opens with a zero, which says that it is not filtered.
  const rows = new Uint8Array((width + 1) * height);
  for (let row = 0; row < height; row++) {
    rows.set(pixels.subarray(row * width, (row + 1) * width), row * (width + 1) + 1);
  }
  const file = SIGNATURE.concat(
    chunk('IHDR', [...bigEndian(width), ...bigEndian(height), ...EIGHT_BIT_PALETTE]),
    chunk('PLTE', palette),
    chunk('IDAT', await deflate(rows)),
    chunk('IEND', []),
  );
  return `data:image/png;base64,${new TextDecoder().decode(base64(Uint8Array.from(file)))}`;
}
