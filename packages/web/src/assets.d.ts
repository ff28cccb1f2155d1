/** What the bundler turns into text. */
declare module '*.csv' {
  const text: string;
  export default text;
}

declare module '*.css' {
  const text: string;
  export default text;
}

/** The bundled code of the element's worker. */
declare const WORKER_SOURCE: string;
