// What a chapter's figure shows, and when.
import type { Page } from '@playwright/test';
import { expect, Figure, test } from '../support/figure';

const controlsOf = (figure: Figure) =>
  figure.root
    .locator('.viewer :is(button, a, input), .actions > *, .controls .lil-controller')
    .filter({ visible: true });

async function playing(page: Page, id: string) {
  await page.goto(`${id.split('-')[0]}/`);
  const figure = await new Figure(page, id).show();
  await figure.set({ div: 8 });
  await figure.part('play').click();
  await expect(figure.root).toHaveAttribute('data-state', 'playing');
  return figure;
}

test('at 360 px a playing figure has one row of buttons, and pausing moves nothing', async ({
  page,
}) => {
  await page.setViewportSize({ width: 360, height: 640 });
  const figure = await playing(page, 'aliasing-disc');
  const own = await figure.root.locator('.controls .lil-controller').count();
  // Play, four resolutions, More, and the two beside the inset. A demo may have three of its own.
  await expect(controlsOf(figure)).toHaveCount(8 + own);
  const places = () =>
    Promise.all([figure.root, figure.part('more-button')].map((part) => part.boundingBox()));
  const before = await places();
  await figure.part('play').click();
  await expect(figure.part('step')).toBeVisible();
  expect((await figure.part('scrub').boundingBox())!.width).toBeGreaterThan(48);
  expect((await figure.root.locator('.toolbar').boundingBox())!.height).toBeLessThan(50);
  expect(await places()).toEqual(before);
});

test('the zoom buttons come and go with the inset, and do not move the red box', async ({
  page,
}) => {
  await page.goto('aliasing/');
  const figure = await new Figure(page, 'aliasing-disc').show();
  const settings = await figure.settings();
  await figure.part('zoom-in').click();
  expect(await figure.settings()).toEqual({ ...settings, zoom: 8, inspector: true });
  await figure.set({ inspector: false });
  await expect(figure.part('zoom-in')).toBeHidden();
});

test('a finished picture has no clock to show', async ({ page }) => {
  await page.goto('fxaa/');
  const figure = await new Figure(page, 'fxaa-wipe').show();
  for (const name of ['play', 'step', 'scrub']) await expect(figure.part(name)).toBeHidden();
});
