/** What the element shows: one figure, and the buttons that drive its run. */
import type { ReadonlySignal } from '@preact/signals';
import type { JSX } from 'preact';
import type { Frame } from '../engine/protocol.ts';
import type { Run } from '../engine/run.ts';
import { dimensionOf, type FieldName, FIELDS, mapsOf, profileOf } from '../views/fields.ts';
import { ChartPlot, MapPlot } from '../views/figures.tsx';
import { RefusalNotice } from '../views/refusal.tsx';
import { Transport } from '../views/transport.tsx';

interface Look {
  field: string;
  mirror: boolean;
}

function Picture({
  frame,
  look: { field: name, mirror },
}: {
  frame: Frame;
  look: Look;
}): JSX.Element {
  if (!Object.hasOwn(FIELDS, name)) {
    return (
      <p class="blank" role="alert">
        There is no field "{name}". Choose among {Object.keys(FIELDS).join(', ')}.
      </p>
    );
  }
  const field = name as FieldName;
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
