import { EMBEDDED } from '../../build/examples.js';

export interface Example {
  name: string;
  description: string;
  /** The commented case file. */
  text: string;
  /** The files that the case names, in the form that `parseCase` takes. */
  files: Record<string, Uint8Array>;
}

function decode(base64: string): Uint8Array {
  return Uint8Array.from(atob(base64), (character) => character.charCodeAt(0));
}

/** The cases in the package's `examples` folder, as they were when it was built. */
export function examples(): Example[] {
  return EMBEDDED.map(({ files, ...example }) => ({
    ...example,
    files: Object.fromEntries(Object.entries(files).map(([name, data]) => [name, decode(data)])),
  }));
}
