// The figure as a reader and a script use it.
import { readFileSync } from 'node:fs';
import { expect, Figure, test, type LiveFigure } from '../support/figure';
import { countDifferent, decode, rgbAt } from '../support/pixels';

const DISC = { scene: 'disc', palette: 'mono', div: 4, time: 1 };
const SMALL = { width: 21, height: 13 };

test('a link keeps its valid settings and names each bad one, as text', async ({ page }) => {
  const figure = await Figure.inLab(
    page,
    'scene=line&thickness=-3&technique=ssaa&samples=16&div=3&<b>x=1&constructor=1&utm_source=a',
  );
  expect(await figure.settings()).toEqual({
    scene: 'line',
    technique: 'ssaa',
    samples: 16,
    time: 0,
  });
  await expect(figure.part('notices').locator('p')).toHaveText([
    /“thickness” must be a number from 0 to 16384, not “-3”/,
    /“div” must be one of 1, 2, 4, 8, not “3”/,
    /no setting called “<b>x”/,
    /no setting called “constructor”/,
  ]);
  expect(page.url()).toContain('thickness=-3');
});

test('a chapter says so when no figure takes its link’s settings', async ({ page }) => {
  const notices = page.locator('.notices p');
  for (const [query, cause] of [
    ['figure=ssaa-gama&samples=16', 'this page has no figure “ssaa-gama”'],
    ['samples=16', 'it names no figure'],
  ]) {
    await page.goto(`ssaa/?${query}`);
    await expect(notices).toContainText([cause]);
    await expect(notices).toBeInViewport();
  }
  for (const query of ['figure=ssaa-gamma&samples=16', 'from=newsletter']) {
    await page.goto(`ssaa/?${query}`);
    await new Figure(page).show();
    await expect(notices).toHaveCount(0);
  }
});

test('a sample count that the device does not grant is neither offered nor faked', async ({
  page,
}) => {
  const figure = await Figure.inLab(page, {
    ...DISC,
    technique: 'msaa',
    samples: 16,
    'b.technique': 'none',
  });
  await expect(figure.part('notices')).toContainText('grants MSAA with 4 samples only');
  await expect(figure.control('samples').locator('option')).toHaveText(['4']);
  await expect(figure.part('labels')).toContainText('MSAA 4×');
  await expect(figure.capture({ technique: 'msaa', samples: 16 }, SMALL)).rejects.toThrow(
    '“samples”',
  );
});

test('capture rejects by name, takes defaults, and leaves the figure alone', async ({ page }) => {
  const figure = await Figure.inLab(page, { ...DISC, technique: 'ssaa' });
  const [settings, before] = [await figure.settings(), await figure.canvasPng()];
  await expect(figure.capture({ wobble: 1 })).rejects.toThrow('“wobble”');
  await expect(figure.capture({ radius: -1 })).rejects.toThrow('“radius”');
  await expect(figure.capture({ radius: NaN })).rejects.toThrow('“radius”');
  await expect(figure.capture({ scene: 'moire', technique: 'sdf' })).rejects.toThrow('“technique”');
  await expect(figure.capture({}, { width: 0, height: 4 })).rejects.toThrow('width');

  const defaults = await figure.capture({ x: 2, y: 2, radius: 3 }, SMALL);
  expect([rgbAt(defaults, 1, 1), rgbAt(defaults, 1, 11)]).toEqual([
    [0xff, 0xcf, 0x70],
    [0x14, 0x1c, 0x2b],
  ]);
  expect(await figure.settings()).toEqual(settings);
  expect(await figure.canvasPng()).toEqual(before);
});

for (const blend of ['linear', 'gamma']) {
  test(`the canvas shows what capture returns, mixing ${blend}`, async ({ page }) => {
    const settings = { scene: 'courtyard', technique: 'msaa', blend, time: 3, div: 1 };
    await page.setViewportSize({ width: 400, height: 700 });
    const figure = await Figure.inLab(page, { ...settings, inspector: false });
    expect(
      countDifferent(await decode(await figure.canvasPng()), await figure.capture(settings), 1),
    ).toBe(0);
  });
}

test('a wipe shows each technique on its own side of the divider', async ({ page }) => {
  const figure = await Figure.inLab(page, {
    ...DISC,
    div: 1,
    'b.technique': 'sdf',
    inspector: false,
  });
  await figure.part('wipe').press('Shift+ArrowLeft');
  await figure.show();
  expect((await figure.settings()).wipe).toBe(0.4);
  const canvas = await decode(await figure.canvasPng());
  const [left, right] = await Promise.all(
    ['none', 'sdf'].map((technique) => figure.capture({ ...DISC, div: 1, technique })),
  );
  const split = 0.4 * canvas.width;
  const expected = canvas.data.map((onDivider, i) => {
    const x = (i >> 2) % canvas.width;
    return Math.abs(x + 0.5 - split) < 3 ? onDivider : (x < split ? left : right).data[i];
  });
  expect(countDifferent(canvas, { ...canvas, data: expected }, 1)).toBe(0);
  expect(countDifferent(left, right, 1)).toBeGreaterThan(100);
});

test('the inset is the red box’s contents, four times the size', async ({ page }) => {
  const figure = await Figure.inLab(page, { ...DISC, div: 2, technique: 'sdf' });
  const canvas = await decode(await figure.canvasPng());
  const stage = (await figure.part('stage').boundingBox())!;
  const box = (await figure.root.locator('.red-box').boundingBox())!;
  const [left, top, side] = [box.x - stage.x, box.y - stage.y, box.width].map(Math.round);
  const margin = 10;
  const [insetLeft, insetTop] = [canvas.width, canvas.height].map((end) => end - margin - 4 * side);
  const levels = new Set<number>();
  for (let i = 0; i < side; i++) {
    for (const j of [0, side >> 1, side - 1]) {
      const pixel = rgbAt(canvas, left + i, top + j);
      expect(rgbAt(canvas, insetLeft + 4 * i + 3, insetTop + 4 * j)).toEqual(pixel);
      levels.add(pixel[0]);
    }
  }
  expect(levels.size).toBeGreaterThan(2);
});

test('the red box moves by mouse and keys, and from 16× gives the value beside the truth', async ({
  page,
}) => {
  const strip = { scene: 'line', palette: 'mono', x: 0, y: 30.25, angle: 0, thickness: 20 };
  const figure = await Figure.inLab(page, { ...strip, blend: 'gamma', div: 4, time: 0, zoom: 8 });
  const stage = (await figure.part('stage').boundingBox())!;
  const box = figure.root.locator('.red-box');
  await page.mouse.click(stage.x + 4 * 50.5, stage.y + 4 * 10.5);
  await figure.show();
  await page.mouse.down();
  await page.mouse.move(stage.x + 4 * 60.5, stage.y + 4 * 19.5, { steps: 3 });
  await page.mouse.up();
  await box.press('ArrowDown');
  await box.press('+');

  // Row 20 is three quarters covered, and its centre is inside.
  await expect(figure.part('insets').locator('p')).toHaveText(/drawn 255\s+true\s+191/);
  const outlineAt = await figure.root.evaluate((live: LiveFigure) => {
    const { inset, placement } = live.shown.panes[0].inspection;
    const marks = live.querySelector<HTMLCanvasElement>('.inset-detail canvas')!;
    const { data } = marks.getContext('2d')!.getImageData(placement.scale / 4, 0, 1, marks.height);
    const cyan = Array.from({ length: marks.height }, (_, y) => data[4 * y + 2] - data[4 * y]);
    return (
      (cyan.indexOf(Math.max(...cyan)) + 0.5 + inset.y - placement.origin[1]) / placement.scale
    );
  });
  expect(Math.abs(outlineAt - 20.25)).toBeLessThan(0.02);
  await box.press('Escape');
  expect(await figure.settings()).not.toHaveProperty('boxX');
});

test('step, scrub, resolution, a slider and reset', async ({ page }) => {
  await page.goto('aliasing/');
  const figure = await new Figure(page, 'aliasing-thin').show();
  const opening = await figure.settings();
  await figure.part('step').click();
  expect((await figure.settings()).time).toBeCloseTo(Number(opening.time) + 1 / 60, 9);
  await figure.part('scrub').fill('600');
  await figure.root.getByRole('button', { name: '⅛' }).click();
  await figure.root.getByRole('slider', { name: 'Thickness' }).press('ArrowRight');
  expect(await figure.settings()).toMatchObject({ time: 10, div: 8, thickness: 0.45 });

  const field = figure.root.getByRole('spinbutton', { name: 'Thickness' });
  await field.fill('-2');
  await field.press('Enter');
  await expect(figure.part('notices')).toContainText('“thickness” must be');
  expect((await figure.settings()).thickness).toBe(0.45);
  await figure.act('reset');
  expect(await figure.settings()).toEqual(opening);
  await expect(figure.part('notices')).toBeEmpty();
});

test('a copied link, and the lab link, reopen a chapter figure as it was', async ({
  page,
  context,
}) => {
  await context.grantPermissions(['clipboard-read', 'clipboard-write']);
  await page.goto('ssaa/');
  const figure = await new Figure(page, 'ssaa-gamma').show();
  await figure.set({ thickness: 2.5, time: 4, zoom: 8, boxX: 0.25, 'b.samples': 4 });
  const settings = await figure.settings();
  await figure.act('copy-link');
  await expect(figure.part('notices')).toHaveText('Link copied.');
  await page.goto(await page.evaluate(() => navigator.clipboard.readText()));
  await expect(figure.part('stage')).toBeInViewport();
  expect(await (await figure.show()).settings()).toEqual(settings);
  await figure.act('lab');
  await page.waitForURL(/lab/);
  expect(await (await new Figure(page).show()).settings()).toEqual(settings);
});

test('Save PNG gives the canvas, and Source the files that ran @slow', async ({ page }) => {
  const figure = await Figure.inLab(page, { ...DISC, technique: 'ssaa', pattern: 'naive' });
  const [download] = await Promise.all([
    page.waitForEvent('download'),
    figure.part('save').click(),
  ]);
  expect(
    countDifferent(await decode(await download.path()), await decode(await figure.canvasPng())),
  ).toBe(0);

  await page.goto('ssaa/');
  const naive = await new Figure(page, 'ssaa-naive').show();
  await naive.act('source');
  const code = naive.part('source-panel').locator('pre');
  await expect(code).toHaveText(readFileSync('shaders/techniques/ssaa/halve.frag', 'utf8'));
  await expect(naive.part('source-panel').locator('select')).not.toContainText('add-sample');
});

test('the sampling diagrams follow keys and controls', async ({ page }) => {
  await page.goto('ssaa/');
  const diagram = page.locator('[data-diagram="ssaa/pattern"]').first();
  await diagram.scrollIntoViewIfNeeded();
  await expect(diagram).toHaveAttribute('data-live');
  await diagram.getByRole('slider', { name: 'Height' }).fill('0');
  await expect(diagram.getByRole('status')).toHaveText(
    '2 of 4 samples are inside: 50%. The truth is 50%.',
  );
  for (let i = 0; i < 2; i++) await diagram.getByRole('application').press('Shift+ArrowUp');
  await expect(diagram.getByRole('status')).toHaveText(
    '4 of 4 samples are inside: 100%. The truth is 87%.',
  );
});

test('the MSAA chapter reports this device', async ({ page }) => {
  await page.goto('msaa/');
  const figure = await new Figure(page, 'msaa-device').show();
  await expect(figure.part('panel-device').locator('dd')).toHaveText([
    /SwiftShader|llvmpipe/,
    '4×',
    '2 gets 4, 4 gets 4',
    '3 at 4×',
    /^(8192|16384) px/,
  ]);
});
