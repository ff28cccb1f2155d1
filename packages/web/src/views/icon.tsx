import type { JSX } from 'preact';

const PATHS = {
  play: 'M6 3.8v12.4L16 10z',
  pause: 'M6.5 4v12M13.5 4v12',
  step: 'M4.5 4.5v11L12 10zM15.5 4.5v11',
  reset: 'M4 4v4h4M4.3 8a6.2 6.2 0 1 1 .2 4.6',
  open: 'M10 13V3.5M6 7l4-4 4 4M3.5 13v3.5h13V13',
  download: 'M10 3v9.5M6 9l4 4 4-4M3.5 13v3.5h13V13',
  link: 'M8.5 11.5l3-3M9 5.8l1.3-1.3a3.6 3.6 0 0 1 5.2 5.2L14.2 11M11 14.2l-1.3 1.3a3.6 3.6 0 0 1-5.2-5.2L5.8 9',
  theme: 'M16.5 11.8A7 7 0 0 1 8.2 3.5a7 7 0 1 0 8.3 8.3z',
  close: 'M5 5l10 10M15 5L5 15',
};

export function Icon({ name }: { name: keyof typeof PATHS }): JSX.Element {
  return (
    <svg class={`icon ${name}`} viewBox="0 0 20 20" aria-hidden="true">
      <path d={PATHS[name]} />
    </svg>
  );
}
