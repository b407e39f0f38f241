import { chain, project, type Matrix } from '../../src/measure/projection';
import { expect, Figure, test, type LiveFigure } from '../support/figure';
import { decode, rgbAt } from '../support/pixels';

test('the grid and the horizon lie where the plane projects them @slow', async ({ page }) => {
  await page.goto('./perspective/');
  const figure = await new Figure(page, 'perspective-size').show();
  await figure.set({ inspector: false, elevation: 12 });
  const canvas = await decode(await figure.canvasPng());
  const { toPicture, scale, visible } = await figure.root.evaluate((live: LiveFigure) => {
    const [{ pane, moment, placement, visible }] = live.shown.panes;
    const { toPicture } = pane.drawer.drawing(moment).layers[0].shape;
    return { toPicture: toPicture as Matrix, scale: placement.scale, visible };
  });
  const toCanvas = chain(toPicture, [scale, 0, 0, 0, scale, 0, 0, 0, 1]);
  const redAt = (x: number, y: number) => rgbAt(canvas, Math.floor(x), Math.floor(y))[0];
  const GROUND = 20;
  const horizon = project(toCanvas, [1e6 * toCanvas[2], 1e6 * toCanvas[5]])[1];
  expect([-2, 2].map((by) => redAt(5, horizon + by) > GROUND)).toEqual([true, false]);

  // Near the camera, where the lines are well apart.
  const inked = (places: number[][]) =>
    places
      .filter(([u, v]) => toCanvas[2] * u + toCanvas[5] * v + toCanvas[8] > 0)
      .map(([u, v]) => project(toCanvas, [u, v]))
      .filter(([x, y]) => x > 0 && x < visible.width && y > horizon + 30 && y < visible.height)
      .map(([x, y]) => redAt(x, y) > GROUND + 4);
  const along = (across: number[]) =>
    across.flatMap((u) =>
      [-3.5, -3, -2.5, -0.5, 0, 0.5, 2.5, 3, 3.5].flatMap((v) => [
        [u, v],
        [v, u],
      ]),
    );
  const [onLines, between] = [inked(along([-4.5, -1.5, 1.5, 4.5])), inked(along([-3, 3]))];
  expect(Math.min(onLines.length, between.length)).toBeGreaterThan(8);
  expect(onLines).not.toContain(false);
  expect(between).not.toContain(true);
});

test('the horizon over a floor is where its camera puts it', async ({ page }) => {
  await page.goto('perspective/');
  const figure = await new Figure(page, 'perspective-near').show();
  const horizon = async (elevation: number) => {
    await figure.set({ elevation, div: 2, distance: 8, inspector: false });
    const canvas = await decode(await figure.canvasPng());
    const rows = Array.from({ length: canvas.height }, (_, y) => rgbAt(canvas, 0, y));
    return canvas.height / 2 - rows.findIndex((colour) => String(colour) !== String(rows[0]));
  };
  // Its height above the middle of the picture is the focal length times the tangent of the tilt.
  expect(Math.abs(await horizon(0))).toBeLessThan(1);
  const tangent = (degrees: number) => Math.tan((degrees * Math.PI) / 180);
  expect(
    Math.abs((await horizon(20)) / (await horizon(10)) - tangent(20) / tangent(10)),
  ).toBeLessThan(0.05);
});
