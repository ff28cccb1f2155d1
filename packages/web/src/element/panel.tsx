/** What the element shows: one figure, and the buttons that drive its run. */
import type { ReadonlySignal } from '@preact/signals';
import type { JSX } from 'preact';
import type { Frame } from '../engine/protocol.ts';
import type { Run } from '../engine/run.ts';
import { dimensionOf, mapsOf, offeredFields, profileOf } from '../views/fields.ts';
import { ChartPlot, MapPlot } from '../views/figures.tsx';
import { RefusalNotice } from '../views/refusal.tsx';
import { Transport } from '../views/transport.tsx';

interface Look {
  field: string;
  mirror: boolean;
}

function Picture({ frame, look: { field, mirror } }: { frame: Frame; look: Look }): JSX.Element {
  const names = offeredFields(frame.summary.case).map(({ name }) => name);
  if (!names.includes(field)) {
    return (
      <p class="blank" role="alert">
        There is no field "{field}". Choose among {names.join(', ')}.
      </p>
    );
  }
  if (dimensionOf(frame) === 1) return <ChartPlot chart={profileOf(frame, field)} />;
  return <MapPlot map={mapsOf([frame], { field, mirror, slice: { axis: 1 }, mesh: false })[0]} />;
}

export function Panel({ run, look }: { run: Run; look: ReadonlySignal<Look> }): JSX.Element {
  const frame = run.frames.value.at(0);
  const refusal = run.refusal.value;
  return (
    <>
      <div class="picture">
        {frame ? (
          <Picture frame={frame} look={look.value} />
        ) : (
          <p class="blank">{!refusal && 'Starting…'}</p>
        )}
        {refusal && <RefusalNotice refusal={refusal} />}
      </div>
      <Transport run={run} />
    </>
  );
}
