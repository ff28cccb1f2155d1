/** The text of a case: its data, and where in it each key stands. */
import { isAlias, isMap, isNode, isScalar, isSeq, LineCounter, parseDocument } from 'yaml';
import type { Document, YAMLError } from 'yaml';
import { CaseError, type CaseProblem } from './error.ts';
import { unfenced } from './fences.ts';
import { SECTIONS } from './schema.ts';
import { type Fault, structureFaults, TOO_DEEP } from './structure.ts';
import { recognise } from './words.ts';

export type Key = CaseProblem['key'];
export type Place = Pick<CaseProblem, 'file' | 'line' | 'column'>;

export interface Source {
  data: unknown;
  /** The place of a key or, if it is not written, of the nearest section around it. */
  find(key: Key): Place;
}

/** Beside a fenced block, the sign of more of the case: one of its sections, or an indented key. */
const SECTION = new RegExp(`^(?:${Object.keys(SECTIONS).join('|')}| +(?:- )?\\w+):`, 'm');

const UNCLOSED = 'a bracket or quote is not closed, or this line is indented wrongly';

/** The parser's own words are kept, except where they assume that one knows its grammar. */
const SYNTAX_MESSAGES: Partial<Record<YAMLError['code'], string>> = {
  MULTIPLE_DOCS: 'a second YAML document starts here; a file holds one case',
  BLOCK_AS_IMPLICIT_KEY:
    'a value runs into another key; check the indentation, and put text that has a colon in quotes',
  MULTILINE_IMPLICIT_KEY: 'expected "key: value", with a space after the colon',
  UNEXPECTED_TOKEN:
    'this does not fit the YAML around it; check the brackets, and begin comments with #',
  BAD_INDENT: UNCLOSED,
  RESOURCE_EXHAUSTION: TOO_DEEP,
  TAG_RESOLVE_FAILED: 'a case takes no YAML tags; remove it, or put the text in quotes',
};

const YAML_OPTIONS = {
  // Also under a %YAML 1.1 directive, where the key y would be read as true.
  schema: 'core',
  merge: true,
  // The parser's own search for repeated keys takes quadratic time.
  uniqueKeys: false,
  prettyErrors: false,
  logLevel: 'error',
} as const;

function syntaxFaults({ errors, warnings }: Document, text: string): Fault[] {
  // Tabs set off complaints about the lines around them. JSON may have them.
  const tab = errors.length > 0 && !/^\s*\{/.test(text) ? text.search(/^ *\t+[^\s#]/m) : -1;
  if (tab >= 0)
    return [{ offset: tab, message: 'YAML does not allow tabs for indenting; use spaces' }];
  return [...errors, ...warnings].map(({ code, message, pos }) => ({
    offset: pos[0],
    message: SYNTAX_MESSAGES[code] ?? message,
  }));
}

function offsetOf(document: Document, key: Key): number {
  let node: unknown = document.contents;
  let offset = document.contents?.range?.[0] ?? 0;
  for (const part of key) {
    if (isAlias(node)) node = node.resolve(document);
    let marker: unknown;
    if (isMap(node)) {
      const named = node.items.filter((pair) => isScalar(pair.key));
      const pair =
        named.find((item) => String(item.key) === part) ??
        named.find((item) => recognise(String(item.key), [String(part)]));
      [marker, node] = [pair?.key, pair?.value];
    } else if (isSeq(node)) marker = node = node.items[Number(part)];
    if (!isNode(marker) || !marker.range) break;
    offset = marker.range[0];
  }
  return offset;
}

/** Mends what editors and web pages do to text, and what YAML would otherwise misread. */
function plainText(text: string): string {
  return text
    .replace(/^\ufeff/, '')
    .replace(/\r+\n?/g, (ending) => (ending.endsWith('\n') ? '\n' : '\n'.repeat(ending.length)))
    .replace(/[\u00a0\u202f]/g, ' ');
}

/** Reads YAML, and so also JSON. */
export function readSource(text: string, file?: string): Source {
  const lineCounter = new LineCounter();
  const plain = unfenced(plainText(text), (outside) => SECTION.test(outside));
  const document = parseDocument(plain, { ...YAML_OPTIONS, lineCounter });
  const placeAt = (offset: number): Place => {
    const { line, col } = lineCounter.linePos(offset);
    return { file, line, column: col };
  };

  const faults = new Map<number | undefined, CaseProblem>();
  const syntax = syntaxFaults(document, plain);
  for (const { offset, message } of syntax.length > 0 ? syntax : structureFaults(document)) {
    const place = placeAt(offset);
    // One slip sets off several complaints about its line; the first is the telling one.
    if (!faults.has(place.line)) faults.set(place.line, { key: [], message, ...place });
  }
  if (faults.size > 0) throw new CaseError([...faults.values()]);

  try {
    const data: unknown = document.toJS({ maxAliasCount: -1 });
    return { data, find: (key) => placeAt(offsetOf(document, key)) };
  } catch (error) {
    // Merges are only made here.
    throw new CaseError([{ key: [], message: (error as Error).message, file }]);
  }
}
