import { parseCase } from '@rarefy/core';
import { examples, expectedParticles, stepCount } from '@rarefy/core/internal';
import { expect, test } from 'vitest';
import { GALLERY } from './gallery.ts';

test.for(examples())(
  '$name is in the gallery, commented and sized for a laptop',
  ({ name, text }) => {
    const source = GALLERY.find((exhibit) => exhibit.name === name)!.source();
    const spec = parseCase(source.text, { files: source.files });
    expect(expectedParticles(spec) * stepCount(spec.time)).toBeLessThan(8e8);
    const [kept, written] = [source.text, text].map((one) =>
      one
        .match(/#.*/g)
        .join(' ')
        .split(/[#\s]+/),
    );
    expect(kept).toEqual(written);
  },
);
