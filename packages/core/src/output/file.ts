/**
 * A file's content in pieces, made as they are read, so that a large file is never whole in
 * memory. In a browser, `new Blob([...content])` makes it a download.
 */
export type Content = Iterable<string | Uint8Array<ArrayBuffer>>;

export interface OutputFile {
  /** The path within the output folder, with forward slashes. */
  name: string;
  content: Content;
}

/** Stops a value that is no number from being written as a result. */
export function notFinite(place: string, value: number): Error {
  return new Error(`${place} is ${value}, so the results were not written`);
}
