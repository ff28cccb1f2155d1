/** The tabs, and the view that is chosen among them. */
import { isAboutBody } from '@rarefy/core/internal';
import type { JSX } from 'preact';
import type { Frame } from '../engine/protocol.ts';
import { RefusalNotice } from '../views/refusal.tsx';
import { Transport } from '../views/transport.tsx';
import { CompareView } from './compare.tsx';
import { FlowView } from './flow.tsx';
import { HistoryView } from './history.tsx';
import { SpeedView } from './speed.tsx';
import { activeRun, display, run, source, spec, view, type ViewName } from './state.ts';
import { SurfaceView } from './surface.tsx';

const VIEWS: Record<ViewName, [title: string, View: (props: { frame: Frame }) => JSX.Element]> = {
  flow: ['Flow', FlowView],
  surface: ['Surface', SurfaceView],
  history: ['History', HistoryView],
  compare: ['Compare', CompareView],
  speed: ['WASM vs JS', SpeedView],
};
const NAMES = Object.keys(VIEWS) as ViewName[];

function moveByKey({ key }: KeyboardEvent): void {
  const at = NAMES.indexOf(view.value);
  const to = { ArrowLeft: at - 1, ArrowRight: at + 1, Home: 0, End: -1 }[key];
  if (to === undefined) return;
  view.value = NAMES.at(to % NAMES.length)!;
  document.getElementById(`tab-${view.value}`)?.focus();
}

function Tabs(): JSX.Element {
  return (
    <div role="tablist" aria-label="Views" onKeyDown={moveByKey}>
      {NAMES.map((name) => (
        <button
          type="button"
          role="tab"
          id={`tab-${name}`}
          aria-selected={name === view.value}
          aria-controls="view"
          tabIndex={name === view.value ? 0 : -1}
          onClick={() => (view.value = name)}
        >
          {VIEWS[name][0]}
        </button>
      ))}
    </div>
  );
}

function Warnings(): JSX.Element {
  const { frames, status } = activeRun.value;
  const warnings = new Set(frames.value.flatMap(({ summary }) => summary.warnings));
  const shown = [...warnings].filter((text) => status.value === 'finished' || isAboutBody(text));
  return (
    <>
      {shown.map((text) => (
        <p class="warning">{text}</p>
      ))}
    </>
  );
}

export function Stage(): JSX.Element {
  const frame = run.frames.value.at(0);
  const refusal = run.refusal.value ?? activeRun.value.refusal.value;
  const [, View] = VIEWS[view.value];
  const isTiming = view.value === 'speed';
  return (
    <section class="stage card" aria-label="Simulation">
      <div class="heading">
        <h2>{(spec.value ?? frame?.summary.case)?.name ?? source.value.file}</h2>
        <Tabs />
      </div>
      <div
        id="view"
        role="tabpanel"
        aria-labelledby={`tab-${view.value}`}
        class={refusal && 'refused'}
      >
        {frame && !(isTiming && refusal) ? (
          <View frame={frame} />
        ) : (
          <p class="blank">{!refusal && 'Starting…'}</p>
        )}
        {refusal && <RefusalNotice refusal={refusal} />}
      </div>
      {!isTiming && <Warnings />}
      {!isTiming && <Transport run={activeRun.value} showsInstant={display.value.instant} />}
    </section>
  );
}
