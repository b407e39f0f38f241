/**
 * What each page of the built site costs a reader: bytes, the wait for a live frame, main-thread
 * time, and the stalls on the way down it. ROUTES, a pattern, picks pages.
 */
import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { chromium, type Page } from '@playwright/test';
import sirv from 'sirv';
import { chromiumOptions } from '../tools/browsers.ts';
import { BUDGET, open, routesWithFigures, siteBytes } from '../tools/built-site.ts';

const FRAMES = 30;
const VIEWPORT = { width: 1100, height: 900 };

function kilobytes(bytes: number): string {
  return `${(bytes / 1000).toFixed(1)} kB`;
}

/** All the main thread's work while the first figure plays, shared out over the frames that it draws. */
async function mainThreadMsPerFrame(page: Page): Promise<number> {
  const session = await page.context().newCDPSession(page);
  await session.send('Performance.enable', { timeDomain: 'threadTicks' });
  const busySeconds = async (): Promise<number> => {
    const { metrics } = await session.send('Performance.getMetrics');
    return metrics.find(({ name }) => name === 'TaskDuration')?.value ?? NaN;
  };
  // Made ready beforehand, so that the driver's own work in the page is not counted.
  await page
    .locator('aa-figure')
    .first()
    .evaluate((element, frames) => {
      const figure = element as unknown as { play(): void; onDraw(listener: () => void): void };
      Reflect.set(window, 'playFrames', () => {
        figure.play();
        return new Promise<void>((done) => figure.onDraw(() => frames-- === 0 && done()));
      });
    }, FRAMES);
  const before = await busySeconds();
  await session.send('Runtime.evaluate', { expression: 'playFrames()', awaitPromise: true });
  return (1000 * ((await busySeconds()) - before)) / FRAMES;
}

interface Scroll {
  /** The browser reports no task under 50 ms. */
  longestTaskMs: number;
  programs: number;
}

/** Opens the page with its figures playing, and stops at each until it is live. */
async function scrollThrough(page: Page, route: string): Promise<Scroll> {
  await page.addInitScript(() => {
    const scroll: Scroll = { longestTaskMs: 0, programs: 0 };
    new PerformanceObserver((tasks) => {
      const durations = tasks.getEntries().map(({ duration }) => duration);
      scroll.longestTaskMs = Math.max(scroll.longestTaskMs, ...durations);
    }).observe({ type: 'longtask' });
    const { prototype } = WebGL2RenderingContext;
    prototype.linkProgram = new Proxy(Reflect.get(prototype, 'linkProgram'), {
      apply(link, gl, [program]: [WebGLProgram]): void {
        scroll.programs++;
        link.call(gl, program);
      },
    });
    Reflect.set(window, 'scrollCosts', scroll);
  });
  await page.goto(`./${route}`);
  return page.evaluate(async () => {
    for (const figure of document.querySelectorAll<HTMLElement>('aa-figure')) {
      figure.querySelector('.stage')?.scrollIntoView({ block: 'center' });
      do await new Promise((resume) => setTimeout(resume, 100));
      while (figure.dataset.state === 'waiting');
    }
    await new Promise((resume) => setTimeout(resume, 200));
    return Reflect.get(window, 'scrollCosts') as Scroll;
  });
}

export async function reportPages(): Promise<void> {
  const server = createServer(sirv('dist')).listen(0, '127.0.0.1');
  await once(server, 'listening');
  const baseURL = `http://127.0.0.1:${(server.address() as AddressInfo).port}/`;
  const browser = await chromium.launch(chromiumOptions());
  const rows: Record<string, Record<string, string>> = {};
  const picked = new RegExp(process.env.ROUTES ?? '');
  for (const route of routesWithFigures.filter((name) => picked.test(`/${name}`))) {
    const page = await browser.newPage({ baseURL, viewport: VIEWPORT, reducedMotion: 'reduce' });
    const { total, script, firstFrameMs } = await open(page, route);
    const msPerFrame = await mainThreadMsPerFrame(page);
    await page.close();
    const scrolled = await browser.newPage({ baseURL, viewport: VIEWPORT });
    const { longestTaskMs, programs } = await scrollThrough(scrolled, route);
    await scrolled.close();
    rows[`/${route}`] = {
      gzipped: kilobytes(total),
      JavaScript: kilobytes(script),
      'first live frame': `${firstFrameMs.toFixed(0)} ms`,
      'main thread a frame': `${msPerFrame.toFixed(1)} ms`,
      'longest task': longestTaskMs ? `${longestTaskMs.toFixed(0)} ms` : 'under 50 ms',
      'programs linked': String(programs),
    };
    // The whole site takes minutes.
    console.log(`/${route}: ${Object.values(rows[`/${route}`]).join(', ')}`);
  }
  await browser.close();
  server.close();

  console.log('\npages on SwiftShader, served from loopback');
  console.table(rows);
  console.log(
    `  budgets for home and chapters: ${kilobytes(BUDGET.opening)}, ${kilobytes(BUDGET.script)} of it JavaScript`,
  );
  console.log(`  dist/ is ${kilobytes(siteBytes())}, budget ${kilobytes(BUDGET.site)}`);
}
