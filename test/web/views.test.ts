/** The views beyond the first, on a desk and on a phone. */
import { examples } from '@rarefy/core/internal';
import type { Locator } from 'playwright-core';
import { expect, test } from 'vitest';
import { between, CYLINDER } from './cases.ts';
import { numbersIn, readAt } from './reading.ts';
import { button, reaches, visitCase } from './visit.ts';

const example = (name: string): string => examples().find((one) => one.name === name)!.text;
const pixelsOf = (canvas: Locator): Promise<string> =>
  canvas.evaluate((element: HTMLCanvasElement) => element.toDataURL());

test('Compare shows a shear wave that lasts with Crank-Nicolson and dies at first order', async () => {
  const text = example('shear-wave')
    .replace(/perCell: \d+/, 'perCell: 500')
    .replace(/steps: \d+/, 'steps: 150');
  const page = await visitCase(text);
  await page.getByLabel('Field').selectOption('uy');
  await page.getByRole('tab', { name: 'Compare' }).click();
  await page.getByLabel('Step B').selectOption('×2');
  const second = page.getByRole('img', { name: 'First-order SPBGK, 267 µs' });
  await second.waitFor();
  await reaches(page, 'finished');
  const crest = async (canvas: Locator): Promise<number> => {
    let sum = 0;
    for (const across of [0.29, 0.31, 0.33, 0.35, 0.37, 0.39])
      sum += numbersIn((await readAt(canvas, [across, 0.5])).rarefy)[0];
    return sum / 6;
  };
  // Viscosity leaves 54 m/s, and ten times as much leaves 1. The mean of six cells scatters by 4.
  const first = page.getByRole('img', { name: 'Crank-Nicolson, 133.5 µs' });
  expect(await crest(first)).toBeGreaterThan(30);
  expect(await crest(second)).toBeLessThan(22);

  await page.getByRole('tab', { name: 'Flow' }).click();
  await expect.poll(() => page.workers().length).toBe(1);
});

test('WASM against JS times each phase on both kernels', async () => {
  const page = await visitCase(between(300));
  const loaded: string[] = [];
  page.context().on('request', (request) => loaded.push(request.url()));
  await page.getByRole('tab', { name: 'WASM vs JS' }).click();
  for (const phase of ['move', 'whole step']) {
    const times = await page.getByRole('row', { name: phase }).innerText();
    expect(numbersIn(times).filter((time) => time > 0)).toHaveLength(3);
  }
  expect(loaded.filter((address) => /\/js-\w+\.js$/.test(address))).toHaveLength(1);
});

test('a 3D case has slices that move, and loads on a body that turns', async () => {
  const page = await visitCase(
    example('satellite')
      .replace(/end: .*/, 'end: 1e-4')
      .replace(/averageFrom: .*/, 'averageFrom: 5e-5'),
  );
  await reaches(page, 'finished');
  const slice = page.getByRole('img', { name: /^Map: Temperature at y = / });
  expect(await readAt(slice, [0.48, 0.48])).toHaveProperty(['Inside a body']);
  await page.getByLabel('Position').press('Home');
  await page.getByRole('img', { name: 'at y = −0.64 m' }).waitFor();
  expect(await readAt(slice, [0.48, 0.48])).toHaveProperty('T');

  await page.getByRole('tab', { name: 'Surface' }).click();
  const solid = page.getByRole('img', { name: 'Heat flux on the bodies' });
  await expect.poll(async () => (await readAt(solid, [0.45, 0.5])).place).toBe('satellite');
  const before = await pixelsOf(solid);
  await page.getByLabel('Turn').press('End');
  await expect.poll(() => pixelsOf(solid)).not.toBe(before);
});

test('on a phone every view fits, and each switch and the theme redraw the map', async () => {
  const page = await visitCase(CYLINDER, {
    viewport: { width: 360, height: 740 },
    colorScheme: 'dark',
  });
  await reaches(page, 'finished');
  const map = page.getByRole('img', { name: 'Map' });
  for (const name of [
    'Particles',
    'Mesh',
    'Contours',
    'Streamlines',
    'Instant',
    'Mirror',
    'Switch between light and dark',
  ]) {
    const before = await pixelsOf(map);
    await button(page, name).click();
    await expect.poll(() => pixelsOf(map), { message: name }).not.toBe(before);
  }
  for (const tab of await page.getByRole('tab').all()) {
    await tab.click();
    await page.getByRole('tabpanel').locator('canvas, table').first().waitFor();
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
  }
});
