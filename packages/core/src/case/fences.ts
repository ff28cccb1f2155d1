/** Text that was copied from a page or a chat, with Markdown's fences around it. */

const FENCE = /^ {0,3}(?:`{3,}|~{3,})[ \w+-]*$/m;

/** A row that begins with two numbers, or the end of an STL file's facet. */
const DATA_ROW = /^[^\w\r\n]{0,40}(?:\d[\d.e+-]{0,30}[" \t,;|]{1,30}[-+−.]{0,2}\d|endloop)/im;

/**
 * Empties the fences' lines, and the prose around the blocks. Every line keeps its number.
 *
 * @param isContent Whether a stretch outside the blocks, counted from 0, is part of the file too.
 */
export function unfenced(
  text: string,
  isContent: (outside: string, stretch: number) => boolean,
): string {
  if (!text.includes('```') && !text.includes('~~~')) return text;
  const parts = text.split(FENCE);
  // A fence without its partner does not tell on which side the block lies.
  if (parts.length === 1 || parts.length % 2 === 0) return parts.join('');
  return parts
    .map((part, at) => (at % 2 || isContent(part, at / 2) ? part : part.replace(/[^\r\n]+/g, '')))
    .join('');
}

/** The readers of tables and surfaces pass over a title themselves, and may find a header in it. */
export function unfencedData(text: string): string {
  return unfenced(text, (outside, stretch) => stretch === 0 || DATA_ROW.test(outside));
}
