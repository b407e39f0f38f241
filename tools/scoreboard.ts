/** Usage: npm run scoreboard [-- name… --fresh --seconds N --recheck SEED]. See docs/scoreboard.md. */
import { parseArgs } from 'node:util';
import { chromium, type Page } from '@playwright/test';
import type { Disk, RecordRequest } from '../src/scoring/scoreboard/record.ts';
import { chromiumOptions, ensureDisplay, QUICKEST_RENDERER } from './browsers.ts';
import { files } from './scoreboard-files.ts';
import { serveSources } from './source-server.ts';

type Recording = typeof import('../src/scoring/scoreboard/record.ts');
type Rechecking = typeof import('../src/scoring/scoreboard/recheck.ts');

const FOLDER = '/src/scoring/scoreboard';

function positive(flag: string, typed: string | undefined): number | undefined {
  if (typed === undefined) return undefined;
  if (Number(typed) > 0) return Number(typed);
  throw new RangeError(`--${flag} takes a number above 0, not “${typed}”.`);
}

/** Gives the page a `disk` that reaches the project's files. */
async function shareDisk(page: Page): Promise<void> {
  for (const [name, action] of Object.entries(files)) await page.exposeFunction(name, action);
  await page.evaluate(() => {
    const { readTruth, writeTruth, dropTruths, save, say } = window as unknown as typeof files;
    const truths = { get: readTruth, set: writeTruth };
    Object.assign(window, { disk: { truths, dropTruths, save, say } });
  });
}

async function record(page: Page, request: RecordRequest): Promise<void> {
  const left = await page.evaluate(
    async ([folder, asked]) => {
      const module = (await import(`${folder}/record.ts`)) as Recording;
      return module.record(asked, (window as unknown as { disk: Disk }).disk);
    },
    [FOLDER, request] as const,
  );
  console.log(left ? `Stopped with ${left} steps to do. Run it again to go on.` : 'Done.');
}

async function recheck(page: Page, names: readonly string[], seed: number): Promise<void> {
  const failures = await page.evaluate(
    async ([folder, named, from]) => {
      const { recheckNamed } = (await import(`${folder}/recheck.ts`)) as Rechecking;
      const { disk } = window as unknown as { disk: Disk };
      let failed = 0;
      for await (const outcome of recheckNamed(named, from, disk.truths)) {
        const { trial, time, scores, verdicts, strays, reversals } = outcome;
        const inRange = `${scores - strays.length}/${scores} scores near their range`;
        const upheld = `${verdicts - reversals.length}/${verdicts} verdicts upheld`;
        const summary = `${trial} at ${time.toFixed(3)} s: ${inRange}, ${upheld}`;
        await disk.say([summary, ...strays, ...reversals].join('\n  '));
        failed += strays.length + reversals.length;
      }
      return failed;
    },
    [FOLDER, names, seed] as const,
  );
  process.exitCode = failures > 0 ? 1 : 0;
}

async function main(): Promise<void> {
  const { values, positionals: names } = parseArgs({
    allowPositionals: true,
    options: {
      fresh: { type: 'boolean', default: false },
      seconds: { type: 'string' },
      recheck: { type: 'string' },
    },
  });
  const seconds = positive('seconds', values.seconds) ?? Infinity;
  const seed = positive('recheck', values.recheck);
  const browser = await chromium.launch(chromiumOptions([], QUICKEST_RENDERER));
  const server = await serveSources();
  try {
    const page = await browser.newPage({ baseURL: server.resolvedUrls?.local[0] });
    await page.goto('bench/index.html');
    await shareDisk(page);
    if (seed) await recheck(page, names, seed);
    else await record(page, { names, seconds, fresh: values.fresh });
  } finally {
    await browser.close();
    await server.close();
  }
}

ensureDisplay();
try {
  await main();
} catch (error) {
  const [message] = (error as Error).message.split('\n    at ');
  console.error(message.replace(/^page\.evaluate: \w*Error: /, ''));
  process.exitCode = 1;
}
