/** Keeps the page's address and the open case in step, so that a reload or a link restores it. */
import { effect } from '@preact/signals';
import { EXAMPLE_FILES, GALLERY } from '../cases/gallery.ts';
import { readLink, writeLink } from '../cases/link.ts';
import { attempt, notice, open, openExhibit, opening, source, started } from './state.ts';

function openAddress(): void {
  const fragment = location.hash.slice(1);
  const name = new URLSearchParams(fragment).get('example');
  const exhibit = GALLERY.find((one) => one.name === name);
  try {
    const linked = readLink(fragment);
    if (linked) return open(linked);
    if (name !== null && !exhibit)
      throw new Error(`There is no example "${name}"; choose one from the gallery.`);
  } catch (error) {
    openExhibit();
    throw error;
  }
  openExhibit(exhibit);
}

function linkToCase(): { address: string; hasFiles: boolean } {
  const { text, files, file } = source.peek();
  const own = Object.entries(files).filter(([name, data]) => data !== EXAMPLE_FILES[name]);
  const { fragment, hasFiles } = writeLink({ file, text, files: Object.fromEntries(own) });
  return { address: new URL(`#${fragment}`, location.href).href, hasFiles };
}

export async function copyLink(): Promise<void> {
  const { address, hasFiles } = linkToCase();
  history.replaceState(null, '', address);
  let text = 'The link is copied.';
  try {
    await navigator.clipboard.writeText(address);
  } catch {
    // The clipboard needs HTTPS, and the user's leave.
    text = 'The link is in the address bar.';
  }
  notice.value = {
    text: hasFiles ? text : `${text} The body's file is too large for it: send that along.`,
  };
}

export function followAddress(): void {
  void attempt(openAddress);
  addEventListener('hashchange', () => void attempt(openAddress));
  effect(() => {
    const { exhibit } = opening.value;
    const { text } = started.value;
    try {
      const isUntouched = exhibit?.source().text === text;
      history.replaceState(
        null,
        '',
        isUntouched ? `#example=${exhibit.name}` : linkToCase().address,
      );
    } catch {
      // A case too long for a link; the address must not go on naming another.
      history.replaceState(null, '', location.pathname + location.search);
    }
  });
}
