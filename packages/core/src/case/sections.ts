/** The building blocks of the case schema that hold keys. */
import * as z from 'zod';
import { choice, isRecord, needs, refuse, variant } from './values.ts';
import { listOf, recognise, suggest } from './words.ts';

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

/** Keys of which a section takes at most one or, if `required`, exactly one. */
export interface Alternatives {
  keys: readonly string[];
  required: boolean;
  /** A key that makes the section complete without any of them. */
  unless?: string;
}

function checkAlternatives(
  { keys, required, unless }: Alternatives,
  known: string[],
): z.core.$ZodCheck<object> {
  return z.superRefine(
    (value: object, context) => {
      const given = keys.filter((key) => key in value);
      if (given.length > 1) {
        const message = `give only one of ${listOf(given, 'and')}`;
        context.addIssue({ code: 'custom', path: [given[1]], message });
      }
      const misspelt = Object.keys(value).some((key) => keys.includes(suggest(key, known) ?? ''));
      if (required && given.length === 0 && !misspelt && !(unless && unless in value))
        refuse(context, `needs one of ${listOf(keys)}`);
    },
    { when: ({ value }) => isRecord(value) },
  );
}

/** A set of keys. An unknown one raises an issue whose `params.keys` are the known ones. */
export function section<Shape extends z.ZodRawShape>(
  shape: Shape,
  alternatives?: Alternatives,
): z.ZodType<z.output<z.ZodObject<Shape>>> {
  const keys = Object.keys(shape);
  const object = z
    .object(shape, { error: ({ input }) => needs(`a set of keys (${keys.join(', ')})`, input) })
    .catchall(z.unknown().refine(() => false, { params: { keys } }));
  return z.preprocess(
    (input) => tidyKeys(input, keys),
    alternatives ? object.check(checkAlternatives(alternatives, keys)) : object,
  );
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
  return variant(Object.values(forms), (input) => {
    const word = untagged.safeParse(input).data?.[tag];
    return word === undefined ? untagged : forms[word];
  }) as z.ZodType<z.output<Forms[keyof Forms]>>;
}
