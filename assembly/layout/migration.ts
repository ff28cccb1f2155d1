/** Records of the particles that pass from one partition to another. */

/** One particle, as 32-bit words. */
export enum Migrant {
  Cell = 0,
  FlownWeight = 1,
  /** A word for each of Table.Components, with which the record ends. */
  Components = 2,
}

/** The migrants bound for one partition. Those that moved come before those just injected. */
export enum SendBuffer {
  Moved,
  Injected,
  /** Where the next one is packed. */
  Cursor,
  Size,
}
