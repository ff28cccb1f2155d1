/** Records of the particles that pass from one partition to another. */

/** One particle, as 32-bit words. */
export enum Traveller {
  Cell = 0,
  Copies = 1,
  Position = 2,
  Velocity = 5,
  Size = 8,
}

/** The travellers bound for one partition. Those that moved come before those just injected. */
export enum Parcel {
  Moved,
  Injected,
  /** Where the next one is packed. */
  Cursor,
  Size,
}
