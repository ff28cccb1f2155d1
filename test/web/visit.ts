/** Pages for tests. Each must end without an error on its console or a request to another host. */
import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import type { Browser, BrowserContextOptions, Locator, Page } from 'playwright-core';
import { afterAll, beforeAll, expect, onTestFinished } from 'vitest';
import { writeLink } from '../../packages/web/src/cases/link.ts';
import { host, launch, ROOT, type Site } from './chromium.ts';

/** Only a guard against hangs: no test may depend on the machine's speed. */
const PATIENCE_MILLISECONDS = 90_000;

let browser: Browser;
let app: Site;

beforeAll(async () => {
  [browser, app] = await Promise.all([launch(), host(join(ROOT, 'packages/web/dist/app'))]);
});

afterAll(async () => {
  app?.close();
  await browser?.close();
});

/** @param expected Console errors that the test provokes. */
export async function visit(
  address: string,
  options: BrowserContextOptions = {},
  expected?: RegExp,
): Promise<Page> {
  const context = await browser.newContext({ viewport: { width: 1280, height: 800 }, ...options });
  context.setDefaultTimeout(PATIENCE_MILLISECONDS);
  const faults: string[] = [];
  context.on('weberror', (error) => faults.push(String(error.error())));
  context.on('console', (message) => {
    if (message.type() === 'error' && !expected?.test(message.text())) faults.push(message.text());
  });
  context.on('request', (request) => {
    if (new URL(request.url()).origin !== new URL(address).origin) faults.push(request.url());
  });
  onTestFinished(async () => {
    await context.close();
    expect(faults).toEqual([]);
  });
  const page = await context.newPage();
  await page.goto(address);
  return page;
}

/** The static app, under its sub-path. */
export function visitApp(fragment: string, options?: BrowserContextOptions): Promise<Page> {
  return visit(`${app.address}#${fragment}`, options);
}

export function visitCase(text: string, options?: BrowserContextOptions): Promise<Page> {
  return visitApp(writeLink({ file: 'test.yaml', text, files: {} }).fragment, options);
}

export function reaches(within: Page | Locator, status: string): Promise<void> {
  return within.locator(`[data-status=${status}]`).waitFor();
}

export function button(page: Page | Locator, name: string): Locator {
  return page.getByRole('button', { name, exact: true });
}

export async function download(page: Page, what: string): Promise<{ name: string; bytes: Buffer }> {
  await button(page, 'Download').click();
  const [file] = await Promise.all([
    page.waitForEvent('download'),
    page.getByRole('button', { name: new RegExp(`^${what} `) }).click(),
  ]);
  return { name: file.suggestedFilename(), bytes: await readFile(await file.path()) };
}

export async function retype(page: Page, text: string): Promise<void> {
  await page.getByRole('textbox', { name: 'The case' }).click();
  await page.keyboard.press('Control+A');
  await page.keyboard.insertText(text);
}
