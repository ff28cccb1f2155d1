/** The web app in Chromium: its throughput against the command's, and how soon it shows a shock. */
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { Page } from 'playwright-core';
import { GALLERY } from '../packages/web/src/cases/gallery.ts';
import { launch, serve } from '../test/web/chromium.ts';
import { locateOnMap, numbersIn, readAt } from '../test/web/reading.ts';
import { runRarefy } from './rarefy.ts';
import { describe, type Options, ratios, type Row } from './rounds.ts';

const EXAMPLES = ['cylinder', 'cavity', 'couette-rarefied'];

/** The shock shows once the gas 2 mm before the nose is half as hot as behind a normal shock. */
const SHOCK = { millimetres: [-12, 1], kelvin: 1000 };

/** Opens the app in a browser that has nothing cached or compiled. */
async function inFreshBrowser<T>(address: string, work: (page: Page) => Promise<T>): Promise<T> {
  const browser = await launch();
  try {
    const page = await browser.newPage({ viewport: { width: 1440, height: 900 } });
    page.setDefaultTimeout(0);
    await page.goto(address, { waitUntil: 'commit' });
    return await work(page);
  } finally {
    await browser.close();
  }
}

async function secondsToShock(page: Page): Promise<number> {
  const map = page.getByRole('img', { name: 'Map: Temperature' });
  await map.waitFor();
  const place = (await locateOnMap(map))(SHOCK.millimetres);
  while (!(numbersIn((await readAt(map, place)).T)[0] >= SHOCK.kelvin))
    await page.waitForTimeout(50);
  return page.evaluate(() => performance.now() / 1000);
}

/** By the clock, from the first picture to the last: reading out and drawing are counted. */
async function secondsToEnd(page: Page): Promise<number> {
  const when = async (status: string): Promise<number> => {
    const shown = (wanted: string): number | null =>
      document.querySelector(wanted) && performance.now();
    const moment = await page.waitForFunction(shown, `[data-status=${status}]`, { polling: 20 });
    return (await moment.jsonValue())!;
  };
  const started = await when('running');
  return ((await when('finished')) - started) / 1000;
}

async function throughput(name: string, address: string, rounds: number): Promise<Row> {
  const folder = mkdtempSync(join(tmpdir(), 'rarefy-benchmark-'));
  const [command, browser]: number[][] = [[], []];
  try {
    const { file, text } = GALLERY.find((exhibit) => exhibit.name === name)!.source();
    writeFileSync(join(folder, file), text);
    for (let round = 0; round < rounds; round++) {
      const { nanoseconds, summary } = runRarefy(join(folder, file));
      const seconds = await inFreshBrowser(`${address}#example=${name}`, secondsToEnd);
      command.push(nanoseconds);
      browser.push((1e9 * seconds) / summary.particleSteps);
    }
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
  const shares = ratios(command, browser).map((share) => 100 * share);
  return [name, describe(command), describe(browser), `${describe(shares, 0)} %`];
}

async function* withApp(rows: (address: string) => AsyncGenerator<Row>): AsyncGenerator<Row> {
  const site = await serve();
  try {
    yield* rows(site.address);
  } finally {
    site.close();
  }
}

export function inBrowser({ rounds, only }: Options): AsyncGenerator<Row> {
  return withApp(async function* (address) {
    yield ['Example', 'Command, ns', 'App, ns', "Share of the command's throughput"];
    for (const name of EXAMPLES) if (only.test(name)) yield await throughput(name, address, rounds);
  });
}

export function firstShock({ rounds }: Options): AsyncGenerator<Row> {
  return withApp(async function* (address) {
    yield ['Example', 'Seconds from opening the page to its shock'];
    const seconds: number[] = [];
    for (let round = 0; round < rounds; round++)
      seconds.push(await inFreshBrowser(address, secondsToShock));
    yield ['cylinder', describe(seconds)];
  });
}
