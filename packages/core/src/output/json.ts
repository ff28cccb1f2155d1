import { notFinite } from './file.ts';

/** Indented JSON, without the bytes of the files that a case's bodies were read from. */
export function json(data: object): string {
  const text = JSON.stringify(
    data,
    function (this: Record<string, unknown>, key, value: unknown) {
      if (typeof value === 'number' && !Number.isFinite(value)) {
        throw notFinite(Array.isArray(this) ? 'a component of a vector' : key, value);
      }
      return this[key] instanceof Uint8Array ? undefined : value;
    },
    2,
  );
  // A raw line break cannot be within a string, so this only puts lists of numbers on one line.
  const numbers = /\[\n[-+\d.e,\s]+\]/g;
  return `${text.replace(numbers, (list) => list.replace(/\s/g, '').replaceAll(',', ', '))}\n`;
}
