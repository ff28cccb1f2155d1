/** The building blocks of the case schema. Their messages say what is wrong and what would do. */
import * as z from 'zod';
import type { Range, Vec3 } from './types.ts';
import { type Kind, readQuantity, type Reading } from './units.ts';
import { listOf, offer, quote, recognise } from './words.ts';

export const MISSING = 'is missing';

export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

function needs(what: string, input: unknown): string {
  return input === undefined ? `${MISSING}: give ${what}` : `must be ${what}, not ${quote(input)}`;
}

function refuse(context: z.RefinementCtx, message: string): never {
  context.addIssue({ code: 'custom', message });
  return z.NEVER;
}

/** Accepts nothing. */
export function refused(message: string): z.ZodType<never> {
  return z.unknown().transform((_, context) => refuse(context, message));
}

/** Picks the schema by looking at the value, so that errors speak of one form and not of all. */
export function variant<Schema extends z.ZodType>(
  pick: (input: unknown) => Schema,
): z.ZodType<z.output<Schema>> {
  return z.unknown().transform((input, context) => {
    const result = pick(input).safeParse(input);
    for (const issue of result.error?.issues ?? []) context.addIssue({ ...issue });
    return result.data as z.output<Schema>;
  });
}

/** A number of some kind. The rule returns what the value must be, if it is not. */
export function quantity(
  kind: Kind,
  rule: (value: number) => string | undefined = () => undefined,
): z.ZodType<number> {
  return z.unknown().transform((input, context) => {
    const reading: Reading = input === undefined ? { problem: MISSING } : readQuantity(input, kind);
    if ('problem' in reading) return refuse(context, reading.problem);
    const broken = rule(reading.value);
    // Adding 0 turns -0, which JSON cannot hold, into 0.
    return broken === undefined ? reading.value + 0 : refuse(context, needs(broken, input));
  });
}

export function positive(kind: Kind): z.ZodType<number> {
  const bound = kind === 'temperature' ? 'above 0 K' : 'greater than 0';
  return quantity(kind, (value) => (value > 0 ? undefined : bound));
}

export function nonNegative(kind: Kind): z.ZodType<number> {
  return quantity(kind, (value) => (value >= 0 ? undefined : '0 or more'));
}

export function between(kind: Kind, min: number, max: number): z.ZodType<number> {
  return quantity(kind, (value) =>
    value >= min && value <= max ? undefined : `between ${min} and ${max}`,
  );
}

export function integer(min: number, max: number): z.ZodType<number> {
  return quantity('number', (value) =>
    Number.isInteger(value) && value >= min && value <= max
      ? undefined
      : `a whole number from ${min} to ${max}`,
  );
}

/** One of some words, in any letter case. */
export function choice<const Word extends string>(words: readonly Word[]): z.ZodType<Word> {
  return z.unknown().transform((input, context) => {
    if (typeof input !== 'string') return refuse(context, needs(listOf(words), input));
    const word = recognise(input, words);
    return word ?? refuse(context, `unknown value ${quote(input)}; ${offer(input, words)}`);
  });
}

export const flag: z.ZodType<boolean> = z.preprocess(
  (input) => (typeof input === 'boolean' ? String(input) : input),
  choice(['true', 'false', 'yes', 'no']).transform((word) => word === 'true' || word === 'yes'),
);

export const text: z.ZodType<string> = z.unknown().transform((input, context) => {
  const value = typeof input === 'string' || typeof input === 'number' ? String(input).trim() : '';
  return value === '' ? refuse(context, needs('some text', input)) : value;
});

export function list<Item>(item: z.ZodType<Item>, what: string): z.ZodType<Item[]> {
  return z.array(item, { error: ({ input }) => needs(what, input) });
}

function fixedList(kind: Kind, length: number, what: string): z.ZodType<number[]> {
  return variant((input) =>
    Array.isArray(input) && input.length === length
      ? z.array(quantity(kind))
      : refused(needs(what, input)),
  );
}

export function vector(kind: Kind): z.ZodType<Vec3> {
  return fixedList(kind, 3, 'three components, [x, y, z]') as z.ZodType<Vec3>;
}

export const range = fixedList('length', 2, 'a range, [min, max]').refine(
  ([min, max]) => min < max && Number.isFinite(max - min),
  'must be [min, max] with min below max',
) as z.ZodType<Range>;

/** Spells known keys as the schema does, and drops those left empty. */
export function tidyKeys(input: unknown, keys: readonly string[]): unknown {
  if (!isRecord(input)) return input;
  const tidy = new Map<string, unknown>();
  for (const [written, value] of Object.entries(input)) {
    const key = recognise(written, keys);
    const repeated = key !== undefined && key !== written && (key in input || tidy.has(key));
    // zod passes over a key of this name, and no unknown key may go unreported.
    if (written === '__proto__') tidy.set('"__proto__"', value);
    else if (key === undefined || repeated) tidy.set(written, value ?? null);
    else if (value !== null && value !== undefined) tidy.set(key, value);
  }
  return Object.fromEntries(tidy);
}

/** A set of keys. An unknown one raises an issue whose `params.keys` are the known ones. */
export function section<Shape extends z.ZodRawShape>(
  shape: Shape,
): z.ZodType<z.output<z.ZodObject<Shape>>> {
  const keys = Object.keys(shape);
  const object = z
    .object(shape, { error: ({ input }) => needs(`a set of keys (${keys.join(', ')})`, input) })
    .catchall(z.custom(() => false, { params: { keys } }));
  return z.preprocess((input) => tidyKeys(input, keys), object);
}

/** Lets a section have at most one of some keys or, if `required`, exactly one. */
export function oneOf<Keys extends object>(
  schema: z.ZodType<Keys>,
  keys: readonly (keyof Keys & string)[],
  need: 'required' | 'optional',
): z.ZodType<Keys> {
  return schema.superRefine((value, context) => {
    const given = keys.filter((key) => value[key] !== undefined);
    if (given.length === 0 && need === 'required') refuse(context, `needs one of ${listOf(keys)}`);
    if (given.length > 1) {
      const message = `give only one of ${listOf(given, 'and')}`;
      context.addIssue({ code: 'custom', path: [given[1]], message });
    }
  });
}

/** A section whose keys depend on the word under its `tag` key. */
export function tagged<Forms extends Record<string, z.ZodType>>(
  tag: string,
  forms: Forms,
): z.ZodType<z.output<Forms[keyof Forms]>> {
  const words = Object.keys(forms);
  const untagged = z.preprocess(
    (input) => tidyKeys(input, [tag]),
    z.object(
      { [tag]: choice(words) },
      { error: ({ input }) => needs(`a set of keys with ${tag}`, input) },
    ),
  );
  return variant((input) => {
    const word = untagged.safeParse(input).data?.[tag];
    return word === undefined ? untagged : forms[word];
  }) as z.ZodType<z.output<Forms[keyof Forms]>>;
}
