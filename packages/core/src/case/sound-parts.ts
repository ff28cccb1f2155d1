import { FACES } from './axes.ts';
import { body, boundary, SECTIONS, type WrittenBody, type WrittenCase } from './schema.ts';
import { tidyKeys } from './sections.ts';
import type { FaceName } from './types.ts';
import { isRecord } from './values.ts';

/** A face or a body that is written, but could not be read, is null. */
export type SoundParts = Partial<Omit<WrittenCase, 'boundaries' | 'bodies'>> & {
  boundaries?: Partial<Record<FaceName, WrittenCase['boundaries'][FaceName] | null>>;
  bodies?: (WrittenBody | null)[];
};

function soundBoundaries(input: unknown): SoundParts['boundaries'] {
  const faces = tidyKeys(input, FACES);
  if (!isRecord(faces)) return undefined;
  const written = FACES.filter((face) => face in faces);
  return Object.fromEntries(
    written.map((face) => [face, boundary.safeParse(faces[face]).data ?? null]),
  );
}

/** What is sound by itself, of a case that is not. These parts can still be checked together. */
export function soundParts(data: unknown): SoundParts {
  const written = tidyKeys(data, Object.keys(SECTIONS)) as Record<string, unknown>;
  const { boundaries, bodies } = written;
  return {
    ...Object.fromEntries(
      Object.entries(SECTIONS).map(([key, schema]) => [key, schema.safeParse(written[key]).data]),
    ),
    boundaries: soundBoundaries(boundaries),
    bodies: Array.isArray(bodies) ? bodies.map((one) => body.safeParse(one).data ?? null) : [],
  };
}
