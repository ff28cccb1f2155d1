/** What the core's libraries can do, and its main entry never asks of them. The bundle for pages leaves it out. */
import { readFile } from 'node:fs/promises';
import { pathToFileURL } from 'node:url';
import type { Plugin } from 'esbuild';

/** zod ties its writer of JSON Schemas to every type, and the main entry never calls it. */
const NO_SCHEMA_WRITER: Plugin = {
  name: 'no-schema-writer',
  setup(bundler) {
    const filter = /[\\/]zod[\\/].*(to-json-schema|json-schema-processors)\.js$/;
    bundler.onLoad({ filter }, async ({ path }) => {
      const names = Object.keys((await import(pathToFileURL(path).href)) as object);
      return { contents: names.map((name) => `export const ${name} = undefined;`).join('\n') };
    });
  },
};

/**
 * zod reaches its helpers through a namespace that it exports again, which would bring all of them along. It also
 * compiles a parser for each object, where its plain one is quick enough for a case.
 */
const PLAIN_ZOD_TYPES: Plugin = {
  name: 'plain-zod-types',
  setup(bundler) {
    bundler.onLoad(
      { filter: /[\\/]zod[\\/]v4[\\/]classic[\\/]schemas\.js$/ },
      async ({ path }) => ({
        contents: (await readFile(path, 'utf8'))
          .replace(
            'import { util } from "../core/index.js"',
            'import * as util from "../core/util.js"',
          )
          .replaceAll('core.util.', 'util.')
          .replace('core.$ZodObjectJIT.', 'core.$ZodObject.'),
      }),
    );
  },
};

/** zod's memoizer is optional, and serves only recursive types. A case has none. */
const NO_ZOD_MEMOIZER: Plugin = {
  name: 'no-zod-memoizer',
  setup(bundler) {
    const contents = `
      export const memoizer = () => undefined;
      export let $ZodCyclicError, isRecursiveSchema, isBackEdge;`;
    bundler.onLoad({ filter: /[\\/]zod[\\/].*[\\/]memoizer\.js$/ }, () => ({ contents }));
  },
};

/** The main entry only reads YAML. Its writer is called just to name a key that is itself a list. */
const NO_YAML_WRITER: Plugin = {
  name: 'no-yaml-writer',
  setup(bundler) {
    const contents = `
      export const createStringifyContext = () => ({ options: {} });
      export const stringifyCollection = (node) => JSON.stringify(node.toJSON());
      export let stringifyDocument, stringifyPair, stringifyString, stringifyNumber;`;
    bundler.onLoad({ filter: /[\\/]yaml[\\/].*[\\/]stringify[\\/]\w+\.js$/ }, () => ({ contents }));
  },
};

/** A case has no use for YAML 1.1's types, such as `!!binary` and `!!set`. Its merge keys stay. */
const NO_OLD_YAML_TYPES: Plugin = {
  name: 'no-old-yaml-types',
  setup(bundler) {
    const contents = 'export let binary, omap, pairs, schema, set, timestamp, intTime, floatTime;';
    const filter = /[\\/]yaml-1\.1[\\/](binary|omap|pairs|schema|set|timestamp)\.js$/;
    bundler.onLoad({ filter }, () => ({ contents }));
  },
};

export const BROWSER_SAVINGS = [
  NO_SCHEMA_WRITER,
  PLAIN_ZOD_TYPES,
  NO_ZOD_MEMOIZER,
  NO_YAML_WRITER,
  NO_OLD_YAML_TYPES,
];
