/** Finds an element's case: at its `src`, or in its own text. */
import { decodeText } from '@rarefy/core/internal';
import { Connection } from '../engine/connection.ts';
import type { CaseSource } from '../engine/protocol.ts';
import type { Session } from '../engine/session.ts';

async function download(address: URL, signal: AbortSignal): Promise<Uint8Array> {
  const response = await fetch(address, { signal }).catch((cause: unknown) => {
    throw new Error(
      `cannot fetch ${address.href}; check the address, and that its server allows this page to read it`,
      { cause },
    );
  });
  if (!response.ok)
    throw new Error(`cannot fetch ${address.href}: the server answers ${response.status}`);
  return new Uint8Array(await response.arrayBuffer());
}

async function ownText(element: HTMLElement): Promise<string> {
  // An element is connected before the parser, or the script that made it, has given it its text.
  await new Promise((resolve) => {
    if (document.readyState !== 'loading') setTimeout(resolve);
    else document.addEventListener('DOMContentLoaded', resolve, { once: true });
  });
  // The blanks round a <pre> would add to the indentation of its first line.
  const text = (element.querySelector('pre') ?? element).textContent.replace(/^\s*\n/, '');
  if (text.trim() !== '') return text;
  throw new Error('give the element a src, or the text of a case as its content');
}

/** Only a worker has the code that reads cases. */
async function filesNamed(text: string, spawn: () => Worker): Promise<string[]> {
  if (!/file/i.test(text)) return [];
  const connection = new Connection<Session>(spawn());
  return connection.ask((at) => at.filesNamed(text)).finally(() => connection.close());
}

export async function readCase(
  element: HTMLElement,
  spawn: () => Worker,
  signal: AbortSignal,
): Promise<CaseSource> {
  const src = element.getAttribute('src');
  const address = new URL(src ?? '', document.baseURI);
  const text = src ? decodeText(await download(address, signal)) : await ownText(element);
  const files = (await filesNamed(text, spawn)).map(async (name) => {
    const data = await download(new URL(name.replaceAll('\\', '/'), address), signal);
    return [name, data] as const;
  });
  const file = (src && /[^/]+\.\w+$/.exec(address.pathname)?.[0]) || 'case.yaml';
  return { file, text, files: Object.fromEntries(await Promise.all(files)) };
}
