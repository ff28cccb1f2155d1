import type { NamesWith } from '../results/columns.ts';
import { type Declaration, type Declarations, FIELDS } from '../results/quantities.ts';

export type StudiedField = NamesWith<typeof FIELDS, { hasError: true; members?: never }>;

/** The fields whose error a study can measure. It is asked for one before it knows the case. */
export const STUDIED = /* @__PURE__ */ studiedAmong(FIELDS);

function studiedAmong(table: Declarations): Record<StudiedField, Declaration> {
  const lines = Object.entries(table).filter(([, line]) => line.hasError && !line.members);
  return Object.fromEntries(lines) as Record<StudiedField, Declaration>;
}
