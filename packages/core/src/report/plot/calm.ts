/** Cells that are mostly noise would fill a map with speckle, which draws the eye from the flow. */
import type { Picture } from './colour-map.ts';
import { Raster, samplesFor } from './raster.ts';

/** The radius over which they are averaged, in cells. */
const REACH = 1.5;
/** The hatching's lines are this far apart, in shares of the picture's longer side. */
const HATCH = 1 / 70;

/**
 * Gives each noisy cell the mean colour of the noisy cells around it, and hatches them all. Trusted
 * cells neither change nor count, so no dense gas shows through a thin wall.
 *
 * @param pixels Places in the palette, which are changed.
 * @param noisy For each row of the picture's table: its place in the palette, or NaN if it is trusted.
 * @param paler Where the hatching's colours begin in the palette: one for every two places.
 */
export function calm(
  pixels: Uint8Array,
  picture: Picture,
  noisy: Float64Array,
  paler: number,
): void {
  const { width, height, rows } = picture;
  const means = new Raster(picture, noisy, samplesFor(picture), REACH);
  const gap = Math.max(4, Math.round(HATCH * Math.max(width, height)));
  /** One colour for the whole of a cell, which also keeps the file small. */
  const calmed = new Int16Array(noisy.length).fill(-1);
  for (let y = 0, pixel = 0; y < height; y++) {
    for (let x = 0; x < width; x++, pixel++) {
      const row = rows[pixel];
      if (row < 0 || Number.isNaN(noisy[row])) continue;
      if (calmed[row] < 0) {
        const [across, down] = [(x * means.width) / width, (y * means.height) / height];
        const mean = means.values[Math.floor(down) * means.width + Math.floor(across)];
        calmed[row] = Math.round(Number.isNaN(mean) ? noisy[row] : mean);
      }
      const isHatched = (x + y) % gap < gap / 6;
      pixels[pixel] = isHatched ? paler + (calmed[row] >> 1) : calmed[row];
    }
  }
}
