/** The app as a visitor meets it. */
import { expect, onTestFinished, test } from 'vitest';
import { between, CYLINDER } from './cases.ts';
import { serve } from './chromium.ts';
import { countColours, locateOnMap, numbersIn, readAt } from './reading.ts';
import { button, reaches, retype, visit, visitApp, visitCase } from './visit.ts';

const MIDDLE = [0.55, 0.5];
const SCRIPT = '<img src=x onerror=alert(1)>';

test('rarefy serve opens on the gallery, with the cylinder growing its bow shock', async () => {
  const site = await serve();
  onTestFinished(site.close);
  const page = await visit(site.address);
  await reaches(page, 'running');
  const gallery = page.getByRole('navigation', { name: 'Examples' });
  expect(await gallery.locator('[aria-current=true]').innerText()).toContain('Cylinder');
  await page.waitForFunction(() => document.querySelector('progress')!.value >= 80);
  await button(page, 'Pause').click();
  await reaches(page, 'paused');

  const map = page.getByRole('img', { name: 'Map: Temperature' });
  expect(await countColours(map)).toBeGreaterThan(30);
  const onMap = await locateOnMap(map);
  // The stream is at 13 K, and a normal shock heats it to 2,000 K.
  expect(numbersIn((await readAt(map, onMap([-11, 1]))).T)[0]).toBeGreaterThan(800);
  expect(await readAt(map, onMap([0, 5]))).toHaveProperty(['Inside a body']);
  expect(await page.locator('.numbers dd').allInnerTexts()).toEqual(['0.0082', '22.1', '0.022']);

  await gallery.getByRole('button', { name: 'Rarefied' }).click();
  const profile = page.getByRole('img', { name: 'Temperature against x' });
  await expect.poll(() => readAt(profile, MIDDLE)).toHaveProperty(['exact ES-BGK']);
  expect(page.workers()).toHaveLength(1);
});

test('the keyboard resets, steps and runs, changes the view and reads values', async () => {
  const page = await visitCase(between(300));
  await reaches(page, 'finished');
  await button(page, 'Reset').press('Enter');
  await reaches(page, 'paused');
  await page.getByText('Step 0 of 24').waitFor();
  await page.keyboard.press('Shift+Tab');
  await page.keyboard.press('Space');
  await page.keyboard.press('Space');
  await page.getByText('Step 2 of 24').waitFor();
  await page.keyboard.press('Shift+Tab');
  await page.keyboard.press('Enter');
  await page.getByText('Step 24 of 24').waitFor();

  await page.getByRole('img', { name: 'Temperature' }).press('ArrowLeft');
  expect(await page.getByRole('tooltip').innerText()).toMatch(/x = 0\.438 m.*\d K/s);
  await page.getByRole('tab', { name: 'Flow' }).press('ArrowRight');
  await page.getByRole('tabpanel', { name: 'Surface' }).getByText('xMax').waitFor();
});

test('an edit changes the result, and a control writes into the text', async () => {
  const page = await visitCase(between(300));
  const profile = page.getByRole('img', { name: 'Temperature' });
  const temperature = async () => numbersIn((await readAt(profile, MIDDLE)).rarefy)[0];
  await reaches(page, 'finished');
  // The mean of 12 steps of 2,000 particles varies by 0.5 %.
  expect(Math.abs((await temperature()) - 300)).toBeLessThan(15);
  await retype(page, between(900));
  await expect.poll(temperature).toBeGreaterThan(800);

  await reaches(page, 'finished');
  expect((await readAt(profile, MIDDLE)).rarefy).toMatch(/^[\d.]+ ± [\d.]+ K$/);

  const knudsen = page.locator('.numbers dd').first();
  expect(await knudsen.innerText()).toBe('1.4');
  await page.getByLabel('Density in').fill('1e13 cm-3');
  await page.keyboard.press('Enter');
  await expect.poll(() => knudsen.innerText()).toBe('0.14');
  await page.getByLabel('Method', { exact: true }).selectOption('usp');
  const editor = page.getByRole('textbox', { name: 'The case' });
  await expect
    .poll(() => editor.innerText())
    .toMatch(/1e19.*# the left wall.*usp\s+model: shakhov/s);
});

test('a mistake is marked where it stands, until it is mended', async () => {
  const page = await visitCase(between(300).replace('temperature: 300', 'temprature: 300'));
  expect(await page.getByRole('alert').innerText()).toMatch(
    /test\.yaml:3:33: .*did you mean temperature/,
  );
  expect((await page.locator('.cm-lintRange-error').allInnerTexts()).join('')).toBe(
    'temprature: 300',
  );
  expect(page.workers()).toEqual([]);

  // Only meshing finds this one, in the worker.
  await retype(page, CYLINDER.replace('center: [0, 0]', 'center: [5, 5]'));
  await page.getByText(/^Line 5: bodies\.0/).waitFor();
  await retype(page, between(300));
  await reaches(page, 'finished');
  expect(await page.locator('[role=alert], .cm-lintRange-error').count()).toBe(0);
});

test('a case too large is refused with its command, and never started', async () => {
  const page = await visitCase(between(300).replace('2000', '5e6'));
  const refusal = await page.getByRole('alert').innerText();
  expect(refusal).toMatch(/too large.*about 40,000,000 particles.*rarefy run test\.yaml$/s);
  expect(page.workers()).toEqual([]);
});

test('names in a case and a link stay text', async () => {
  const named = CYLINDER.replace('shape:', `name: "${SCRIPT}", shape:`);
  const page = await visitCase(`name: "${SCRIPT}"\n${named}`);
  await page.getByRole('tab', { name: 'Surface' }).click();
  for (const level of [2, 3]) await page.getByRole('heading', { name: SCRIPT, level }).waitFor();
  await retype(page, `"${SCRIPT}": 1\n${named}`);
  await page.getByRole('alert').getByText(SCRIPT).waitFor();
  expect(await page.locator('img[src=x]').count()).toBe(0);

  const other = await visitApp(`example=${encodeURIComponent(SCRIPT)}`);
  await other.getByRole('status').getByText(`There is no example "${SCRIPT}"`).waitFor();
});
