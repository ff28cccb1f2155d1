/** The view of the fields, and the switches that say how they are drawn. */
import type { JSX } from 'preact';
import { referenceFor } from '../cases/references.ts';
import type { Frame } from '../engine/protocol.ts';
import {
  canMirror,
  dimensionOf,
  mapsOf,
  offeredFields,
  profileOf,
  shownField,
  sliceShare,
  tellingFields,
} from '../views/fields.ts';
import { ChartPlot, MapPlot } from '../views/figures.tsx';
import { Choice, Slider, titlesOf, Toggle } from '../views/inputs.tsx';
import { display, show } from './state.ts';

const SLICES = { 0: 'x', 1: 'y', 2: 'z' };

export function FieldTools({ frame }: { frame: Frame }): JSX.Element {
  const {
    field,
    slice,
    mirror,
    mesh,
    contours = false,
    streamlines = false,
    particles,
    instant,
  } = display.value;
  const dimension = dimensionOf(frame);
  return (
    <div class="tools">
      <Choice
        label="Field"
        value={shownField([frame], field).name}
        options={titlesOf(offeredFields(frame.summary.case))}
        onChange={(field) => show({ field })}
      />
      {dimension === 3 && (
        <>
          <Choice
            label="Slice across"
            value={String(slice.axis)}
            options={SLICES}
            onChange={(axis) => show({ slice: { axis: Number(axis) } })}
          />
          <Slider
            label="Position"
            value={sliceShare(frame, slice)}
            range={[0, 1, 0.01]}
            onInput={(share) => show({ slice: { ...slice, share } })}
          />
        </>
      )}
      <div class="toggles">
        {dimension > 1 && (
          <Toggle label="Particles" on={particles} onChange={(particles) => show({ particles })} />
        )}
        {dimension > 1 && <Toggle label="Mesh" on={mesh} onChange={(mesh) => show({ mesh })} />}
        {dimension > 1 && (
          <>
            <Toggle label="Contours" on={contours} onChange={(contours) => show({ contours })} />
            <Toggle
              label="Streamlines"
              on={streamlines}
              onChange={(streamlines) => show({ streamlines })}
            />
          </>
        )}
        {canMirror(frame.summary.case) && (
          <Toggle label="Mirror" on={mirror} onChange={(mirror) => show({ mirror })} />
        )}
        <Toggle label="Instant" on={instant} onChange={(instant) => show({ instant })} />
      </div>
    </div>
  );
}

function Profiles({ frame }: { frame: Frame }): JSX.Element {
  const { case: spec } = frame.summary;
  const reference = referenceFor(spec);
  const fields = [...new Set([display.value.field, ...tellingFields(spec)])].slice(0, 4);
  return (
    <div class="figures pairs">
      {fields.map((field) => (
        <ChartPlot chart={profileOf(frame, field, reference)} />
      ))}
    </div>
  );
}

export function FlowView({ frame }: { frame: Frame }): JSX.Element {
  return (
    <>
      <FieldTools frame={frame} />
      {dimensionOf(frame) === 1 ? (
        <Profiles frame={frame} />
      ) : (
        <div class="figures">
          <MapPlot map={mapsOf([frame], display.value)[0]} />
        </div>
      )}
    </>
  );
}
