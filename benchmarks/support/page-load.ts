import { EventEmitter, once } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import { gzipSync } from 'node:zlib';
import type { Page, Response } from '@playwright/test';
import { check } from './http';

/** How long each kind is held back after the first paint, so that it arrives at a page that is there. */
const LATE_MS: Record<string, number> = { font: 300, image: 150, fetch: 150 };
const MOST_SCREENS = 30;

export interface PageLoad {
  /** Every script file, each gzipped at the default level. */
  scriptBytes: number;
  pictureBytes: number;
  /** Of every picture that was fetched, in pixels. */
  pictureWidths: number[];
  /** The largest on the page: how wide it is shown, and the file that the browser chose. */
  mainPicture: { shown: number; chosen: number };
  fontFiles: number;
  /** The sum of all shifts, which is never less than the web vital's worst window. */
  shift: number;
  moved: string[];
}

interface LayoutShift extends PerformanceEntry {
  value: number;
  sources: { node: Node | null; previousRect: DOMRect; currentRect: DOMRect }[];
}

const widthIn = (url: string): number => Number(/(\d+)\.webp$/.exec(url)?.[1]);

const sum = (numbers: number[]): number => numbers.reduce((total, number) => total + number, 0);

async function bytesOf(responses: Response[], size: (body: Buffer) => number): Promise<number> {
  return sum(await Promise.all(responses.map(async (response) => size(await response.body()))));
}

/** Loads a page with no cache, and with late fonts, pictures and personal content. Then it scrolls to the end. */
export async function loadPage(page: Page, url: string): Promise<PageLoad> {
  const responses: Response[] = [];
  const pending = new Set<unknown>();
  page.on('request', (request) => pending.add(request));
  page.on('requestfinished', (request) => pending.delete(request));
  page.on('requestfailed', (request) => pending.delete(request));
  page.on('response', (response) => responses.push(response));
  const painting = new EventEmitter();
  const painted = once(painting, 'done');
  await page.route('**/*', async (route) => {
    const delay = LATE_MS[route.request().resourceType()];
    if (delay) await painted.then(() => sleep(delay));
    await route.continue();
  });
  async function settle(): Promise<void> {
    for (let polls = 0; polls === 0 || pending.size > 0; polls += 1) {
      check(polls < 600, `${url} does not finish loading`);
      await page.evaluate(() => new Promise((done) => requestAnimationFrame(() => setTimeout(done, 40))));
    }
  }

  const answered = page.waitForResponse('**/api/visitor');
  check((await page.goto(url, { waitUntil: 'commit' }))?.ok(), `${url} did not open`);
  await page.waitForFunction(() => performance.getEntriesByName('first-contentful-paint').length);
  painting.emit('done');
  await answered;
  await settle();
  await settle();
  const [shown, chosen] = await page.locator('main img').evaluateAll((pictures: HTMLImageElement[]) => {
    const [largest] = pictures.sort((a, b) => b.clientWidth - a.clientWidth);
    return [largest?.clientWidth ?? 0, largest?.currentSrc ?? ''] as const;
  });
  for (let screens = 0; screens < MOST_SCREENS; screens += 1) {
    const isAtEnd = await page.evaluate(() => {
      const was = scrollY;
      scrollBy(0, innerHeight);
      return scrollY === was;
    });
    if (isAtEnd) break;
    await settle();
  }
  const shifts = await page.evaluate(() => {
    const observer = new PerformanceObserver(() => {});
    observer.observe({ type: 'layout-shift', buffered: true });
    return (observer.takeRecords() as LayoutShift[]).map(({ value, sources, startTime }) => ({
      value,
      moved: sources.map(({ node, previousRect, currentRect }) => {
        const [from, to] = [previousRect, currentRect].map(
          ({ x, y, width, height }) => `${width}×${height} at ${x},${y}`,
        );
        return `${node?.textContent?.slice(0, 30) ?? 'Something now gone'}: ${from} to ${to}, ${Math.round(startTime)} ms in`;
      }),
    }));
  });

  const ofKind = (kind: string): Response[] => responses.filter((one) => one.request().resourceType() === kind);
  const pictures = responses.filter((one) => one.url().endsWith('.webp'));
  return {
    scriptBytes: await bytesOf(ofKind('script'), (body) => gzipSync(body).length),
    pictureBytes: await bytesOf(pictures, (body) => body.length),
    pictureWidths: [...new Set(pictures.map((one) => widthIn(one.url())))].sort((a, b) => a - b),
    mainPicture: { shown, chosen: widthIn(chosen) },
    fontFiles: ofKind('font').filter((one) => one.ok()).length,
    shift: sum(shifts.map(({ value }) => value)),
    moved: shifts.flatMap(({ moved }) => moved),
  };
}
