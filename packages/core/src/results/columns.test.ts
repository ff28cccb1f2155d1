import { expect, expectTypeOf, test } from 'vitest';
import { sampleResults } from '../output/results.fixture.ts';
import {
  averagedNames,
  type ColumnsOf,
  emptyColumns,
  fieldNamed,
  fieldValues,
  quantitiesOf,
  vectorsOf,
} from './columns.ts';
import { type Declarations, FIELDS, LOADS } from './quantities.ts';

const { fields, loads, summary } = sampleResults(2, { cells: 2 });
const spec = summary.case;

const TABLE = {
  a: { title: 'Always', unit: '', hasError: true },
  b: { title: 'DSMC only', unit: '', when: ({ solver }) => solver.method === 'dsmc' },
  c_: { title: 'Share of', unit: '', hasError: true, members: ({ bodies }) => [bodies[0].name] },
  d: { title: 'Derived', unit: '', derive: ({ a }, row) => 2 * a[row] },
} satisfies Declarations;

test('a case has the columns that apply to it, and one for each member of a family', () => {
  const dsmc = { ...spec, solver: { ...spec.solver, method: 'dsmc' as const } };
  expect(Object.keys(emptyColumns(TABLE, spec, 1))).toEqual(['a', 'c_diamond']);
  expect(Object.keys(emptyColumns(TABLE, dsmc, 1))).toEqual(['a', 'b', 'c_diamond']);
  expect(averagedNames(TABLE, dsmc)).toEqual(['a', 'c_diamond']);
  expect(quantitiesOf(TABLE, spec)[1].title).toBe('Share of diamond');
  expectTypeOf<ColumnsOf<typeof TABLE>['a' | 'c_diamond']>().toEqualTypeOf<Float64Array>();
  expectTypeOf<ColumnsOf<typeof TABLE>['b']>().toBeNullable();
});

test('vectors have three components, and the pressure tensor is none', () => {
  expect(vectorsOf(FIELDS, fields)).toEqual({ u: ['ux', 'uy', 'uz'], q: ['qx', 'qy', 'qz'] });
  expect(Object.keys(vectorsOf(LOADS, loads))).toEqual(['normal', 'shear']);
});

test('an empty cell has no values, and a lone particle no temperature or Mach number', () => {
  const cells = {
    ...emptyColumns(FIELDS, spec, 3),
    n: Float64Array.of(0, 1, 1),
    T: Float64Array.of(0, 0, 300),
    ux: Float64Array.of(0, 0, 300),
    uz: Float64Array.of(0, 5, -400),
  };
  const values = (name: string) => [...fieldValues(cells, fieldNamed(spec, name)!, spec)];
  expect(values('T')).toEqual([NaN, NaN, 300]);
  expect(values('speed')).toEqual([NaN, 5, 500]);
  // Sound in argon at 300 K travels at 322.6 m/s.
  expect(values('mach')).toEqual([NaN, NaN, expect.closeTo(500 / 322.6, 2)]);
});
