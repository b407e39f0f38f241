/**
 * What each page of the built site costs a reader: bytes, the wait for a live frame, main-thread
 * time, and the stalls on the way down it. ROUTES, a pattern, picks pages.
 */
import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { chromium, type Browser, type Page } from '@playwright/test';
import sirv from 'sirv';
import { chromiumOptions } from '../tools/browsers.ts';
import { BUDGET, open, routesWithFigures, siteBytes, type Opening } from '../tools/built-site.ts';
import { median } from './benchmark.ts';
import { timeMainThread, type MainThread } from './main-thread.ts';

/** One reading of the main thread varies by about a third. */
const ROUNDS = 3;
const VIEWPORT = { width: 1100, height: 900 };

function kilobytes(bytes: number): string {
  return `${(bytes / 1000).toFixed(1)} kB`;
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

type Visit = Opening & MainThread;

/** The pages take turns, so that a busy spell on the machine reaches only one visit of each. */
async function visitInTurn(
  browser: Browser,
  baseURL: string,
  routes: string[],
): Promise<Visit[][]> {
  const visits = routes.map((): Visit[] => []);
  for (let round = 1; round <= ROUNDS; round++) {
    // The whole site takes minutes.
    console.log(`Round ${round} of ${ROUNDS}`);
    for (const [i, route] of routes.entries()) {
      const page = await browser.newPage({ baseURL, viewport: VIEWPORT, reducedMotion: 'reduce' });
      visits[i].push({ ...(await open(page, route)), ...(await timeMainThread(page)) });
      await page.close();
    }
  }
  return visits;
}

export async function reportPages(): Promise<void> {
  const server = createServer(sirv('dist')).listen(0, '127.0.0.1');
  await once(server, 'listening');
  const baseURL = `http://127.0.0.1:${(server.address() as AddressInfo).port}/`;
  const browser = await chromium.launch(chromiumOptions());
  const rows: Record<string, Record<string, string>> = {};
  const picked = new RegExp(process.env.ROUTES ?? '');
  const routes = routesWithFigures.filter((name) => picked.test(`/${name}`));
  const visits = await visitInTurn(browser, baseURL, routes);
  for (const [i, route] of routes.entries()) {
    const [{ total, script }] = visits[i];
    const middle = (name: keyof MainThread | 'firstFrameMs'): number =>
      median(visits[i].map((visit) => visit[name]));
    const times = visits[i].map(({ msPerFrame }) => msPerFrame);
    const [least, most] = [Math.min(...times), Math.max(...times)].map((ms) => ms.toFixed(1));
    const scrolled = await browser.newPage({ baseURL, viewport: VIEWPORT });
    const { longestTaskMs, programs } = await scrollThrough(scrolled, route);
    await scrolled.close();
    rows[`/${route}`] = {
      gzipped: kilobytes(total),
      JavaScript: kilobytes(script),
      'first live frame': `${middle('firstFrameMs').toFixed(0)} ms`,
      'main thread a frame': `${middle('msPerFrame').toFixed(2)} ms (${least} to ${most})`,
      'frames a picture': middle('framesPerPicture').toFixed(1),
      'longest task': longestTaskMs ? `${longestTaskMs.toFixed(0)} ms` : 'under 50 ms',
      'programs linked': String(programs),
    };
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
