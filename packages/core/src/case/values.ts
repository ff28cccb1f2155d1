/** The values in the case schema. Their messages say what is wrong and what would do. */
import * as z from 'zod';
import type { Range, Vec3 } from './types.ts';
import { type Kind, named, readQuantity } from './units.ts';
import { listOf, offer, quote, recognise } from './words.ts';

export const MISSING = 'is missing';

/** What `meta` holds is for the JSON Schema. A number may be written as text, with a unit. */
const NUMERIC = { type: ['number', 'string'] };

export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

export function needs(what: string, input: unknown): string {
  return input === undefined ? `${MISSING}: give ${what}` : `must be ${what}, not ${quote(input)}`;
}

export function refuse(context: z.RefinementCtx, message: string): never {
  context.addIssue({ code: 'custom', message });
  return z.NEVER;
}

/** Accepts nothing. */
export function refused(message: string): z.ZodType<never> {
  return z
    .unknown()
    .transform((_, context) => refuse(context, message))
    .meta({ not: {} });
}

/**
 * Picks one of the forms, or a refusal, by looking at the value, so that errors speak of one
 * form and not of all.
 */
export function variant<Schema extends z.ZodType>(
  forms: z.core.$ZodType[],
  pick: (input: unknown) => Schema,
): z.ZodType<z.output<Schema>> {
  return z
    .unknown()
    .transform((input, context) => {
      const result = pick(input).safeParse(input);
      for (const issue of result.error?.issues ?? []) context.addIssue({ ...issue });
      return result.data as z.output<Schema>;
    })
    .meta({ forms: () => forms });
}

/** A number of some kind. The rule returns what the value must be, if it is not; the cure may follow. */
export function quantity(
  kind: Kind,
  rule: (value: number) => string | undefined = () => undefined,
  cure: (value: number) => string | undefined = () => undefined,
): z.ZodType<number> {
  return z
    .unknown()
    .transform((input, context) => {
      if (input === undefined) return refuse(context, needs(named(kind), input));
      const reading = readQuantity(input, kind);
      if ('problem' in reading) return refuse(context, reading.problem);
      const broken = rule(reading.value);
      // Adding 0 turns -0, which JSON cannot hold, into 0.
      if (broken === undefined) return reading.value + 0;
      const parts = [needs(broken, input), cure(reading.value)];
      return refuse(context, parts.filter(Boolean).join('; '));
    })
    .meta(NUMERIC);
}

/** No gas lies beyond these. They catch a wrong unit, and keep derived numbers finite. */
const PLAUSIBLE: Partial<Record<Kind, [min: number, max: number, words: string]>> = {
  temperature: [1e-9, 1e9, 'from 1e-9 to 1e9 K'],
  pressure: [1e-30, 1e15, 'from 1e-30 to 1e15 Pa'],
  density: [1e-40, 1e9, 'from 1e-40 to 1e9 kg/m3'],
  mass: [1e-31, 1e-15, 'the mass of one molecule, such as 6.63e-26 (kg) or 39.9 u'],
};

/** @param ifZero What to do instead of giving 0. */
export function positive(kind: Kind, ifZero?: string): z.ZodType<number> {
  const [min, max, words] = PLAUSIBLE[kind] ?? [0, Infinity];
  const rule = (value: number): string | undefined => {
    if (value <= 0) return kind === 'temperature' ? 'above 0 K' : 'greater than 0';
    return value >= min && value <= max ? undefined : words;
  };
  return quantity(kind, rule, (value) => (value === 0 ? ifZero : undefined));
}

/** As `positive`, or 0. */
export function positiveOrZero(kind: Kind): z.ZodType<number> {
  const [min, max, words] = PLAUSIBLE[kind] ?? [0, Infinity];
  return quantity(kind, (value) => {
    if (value < 0) return '0 or more';
    return value === 0 || (value >= min && value <= max) ? undefined : words;
  });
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
  return z
    .unknown()
    .transform((input, context) => {
      if (typeof input !== 'string') return refuse(context, needs(listOf(words), input));
      const word = recognise(input, words);
      return word ?? refuse(context, `unknown value ${quote(input)}; ${offer(input, words)}`);
    })
    .meta({ enum: words });
}

export const flag: z.ZodType<boolean> = z
  .preprocess(
    (input) => (typeof input === 'boolean' ? String(input) : input),
    choice(['true', 'false', 'yes', 'no']).transform((word) => word === 'true' || word === 'yes'),
  )
  .meta({ enum: [true, false, 'yes', 'no'] });

export const text: z.ZodType<string> = z
  .unknown()
  .transform((input, context) => {
    const value =
      typeof input === 'string' || typeof input === 'number' ? String(input).trim() : '';
    return value === '' ? refuse(context, needs('some text', input)) : value;
  })
  .meta(NUMERIC);

export function list<Item>(item: z.ZodType<Item>, what: string): z.ZodType<Item[]> {
  return z.array(item, { error: ({ input }) => needs(what, input) });
}

function fixedList(kind: Kind, length: number, what: string): z.ZodType<number[]> {
  const numbers = z.array(quantity(kind)).meta({ minItems: length, maxItems: length });
  return variant([numbers], (input) =>
    Array.isArray(input) && input.length === length ? numbers : refused(needs(what, input)),
  );
}

export function vector(kind: Kind): z.ZodType<Vec3> {
  return fixedList(kind, 3, 'three components, [x, y, z]') as z.ZodType<Vec3>;
}

export const range = fixedList('length', 2, 'a range, [min, max]').refine(
  ([min, max]) => min < max && Number.isFinite(max - min),
  'must be [min, max] with min below max',
) as z.ZodType<Range>;
