import { distance } from 'fastest-levenshtein';

const LONGEST_QUOTE = 60;

/** The known word that this one is, whatever its letter case and the spaces around it. */
export function recognise<Word extends string>(
  word: string,
  known: readonly Word[],
): Word | undefined {
  const folded = word.normalize('NFKC').trim().toLowerCase();
  return known.find((candidate) => candidate.toLowerCase() === folded);
}

/** Edits between two words. Swapped letters, and a word cut short, count as one. */
function edits(typed: string, known: string): number {
  const sorted = (word: string): string => word.split('').sort().join('');
  const count = distance(typed, known);
  const swapped = count === 2 && sorted(typed) === sorted(known);
  const shortened = typed.length >= 3 && known.startsWith(typed);
  return swapped || shortened ? Math.min(count, 1) : count;
}

/** The known word that a misspelt one most likely stands for. */
export function suggest(word: string, known: readonly string[]): string | undefined {
  const typed = word
    .slice(0, LONGEST_QUOTE)
    .toLowerCase()
    .replace(/[-_\s]/g, '');
  let best: string | undefined;
  let fewest = Math.floor((typed.length + 1) / 3) + 1;
  for (const candidate of known) {
    const count = edits(typed, candidate.toLowerCase());
    if (count < fewest) [best, fewest] = [candidate, count];
  }
  return best;
}

/** `a, b or c`. */
export function listOf(words: readonly string[], last: 'or' | 'and' = 'or'): string {
  return words.length < 2
    ? words.join('')
    : `${words.slice(0, -1).join(', ')} ${last} ${words.at(-1)}`;
}

/** The cure for an unknown word: the nearest known one, or else all of them. */
export function offer(word: string, known: readonly string[]): string {
  const nearest = suggest(word, known);
  return nearest === undefined ? `use ${listOf(known)}` : `did you mean ${nearest}?`;
}

/** A user's value, short enough for a message. */
export function quote(value: unknown): string {
  if (Array.isArray(value)) return `a list of ${value.length}`;
  if (value === null || value === undefined) return 'nothing';
  if (typeof value === 'number' || typeof value === 'boolean') return String(value);
  if (typeof value !== 'string') return 'a set of keys';
  return JSON.stringify(value.length > LONGEST_QUOTE ? `${value.slice(0, LONGEST_QUOTE)}…` : value);
}
