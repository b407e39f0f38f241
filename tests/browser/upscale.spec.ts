import { seededRandom } from '../../src/math/sequences';
import {
  expect,
  Figure,
  test,
  type LiveFigure,
  type Pixels,
  type Settings,
} from '../support/figure';
import { easu, pictureOf, rcas, tabulated, worstDifference } from '../support/fsr';
import { expectWithin } from '../support/levels';
import { colours, countDifferent, rgbAt } from '../support/pixels';
import { openThree, threeFsr } from '../support/three-fsr';
import { rmsDifference } from '../support/upscaling';
import { loadPixels, paint } from '../support/vectors';

const UPSCALE = { technique: 'upscale' };
const ENLARGE = { scene: 'image', ...UPSCALE, enlarge: true };

/** A real frame on the left. On the right, seeded noise in blocks, with pure black and white. */
async function testPicture(lab: Figure, width: number, height: number): Promise<Pixels> {
  const view = { scene: 'courtyard', technique: 'fxaa', spot: 'ball', lens: 4, time: 2 };
  const frame = await lab.capture(view, { width, height });
  return paint(width, height, (x, y) => {
    if (x < width / 2) return rgbAt(frame, x, y);
    const random = seededRandom(y < height / 2 ? 99 * x + y : 99 * (x >> 2) + (y >> 2));
    const kind = random();
    return kind < 0.3 ? 255 * Number(kind < 0.15) : [0, 1, 2].map(() => Math.floor(256 * random()));
  });
}

test('on a reader’s picture, each filter agrees with arithmetic', async ({ page, lab: shared }) => {
  const lab = await Figure.inLab(page, { scene: 'disc', div: 8, time: 0 });

  await test.step('EASU and RCAS, with a CPU version', async () => {
    const small = await testPicture(shared, 37, 23);
    await loadPixels(lab, small);
    for (const scale of [1, 1.5, 1.7, 2, 3]) {
      const [width, height] = [Math.round(37 * scale), Math.round(23 * scale)];
      const enlarged = tabulated(easu(pictureOf(small), scale), width, height);
      for (const sharpen of [0, 0.5, 1]) {
        const drawn = await lab.capture({ ...ENLARGE, scale, sharpen });
        expect([drawn.width, drawn.height]).toEqual([width, height]);
        const worst = worstDifference(drawn, rcas(enlarged, sharpen));
        expect(worst, `scale ${scale}, sharpen ${sharpen}`).toBeLessThanOrEqual(2);
      }
    }
  });

  await test.step('a flat picture is unchanged', async () => {
    for (const flat of [0x000000, 0xffffff, 0x03c87b]) {
      await loadPixels(
        lab,
        paint(7, 5, () => [flat >> 16, (flat >> 8) & 255, flat & 255]),
      );
      for (const upscaler of ['nearest', 'bilinear', 'lanczos', 'easu']) {
        const drawn = await lab.capture({
          scene: 'image',
          ...UPSCALE,
          upscaler,
          scale: 1.7,
          sharpen: 1,
        });
        expect(colours(drawn), upscaler).toEqual(new Set([flat]));
      }
    }
  });

  await test.step('a step, worked by hand', async () => {
    await loadPixels(
      lab,
      paint(8, 4, (x) => (x < 4 ? 50 : 200)),
    );
    const row = async (settings: Settings) => {
      const drawn = await lab.capture({ ...ENLARGE, blend: 'gamma', ...settings });
      return [5, 6, 7, 8, 9, 10].map((x) => rgbAt(drawn, x, 3)[0]);
    };
    // A quarter of the way between two pixels, Lanczos 2 weighs −0.084, 0.869, 0.233 and −0.018.
    const expected = {
      nearest: [50, 50, 50, 200, 200, 200],
      bilinear: [50, 50, 87.5, 162.5, 200, 200],
      lanczos: [47.3, 37.4, 82.3, 167.7, 212.6, 202.7],
    };
    for (const [upscaler, levels] of Object.entries(expected)) {
      (await row({ upscaler })).forEach((level, i) => expectWithin(level, levels[i], 1, upscaler));
    }
    // A quarter of the light of 200 and three quarters of that of 50.
    expectWithin((await row({ upscaler: 'bilinear', blend: 'linear' }))[2], 114, 1);
  });

  await test.step('a picture that is not enlarged is averaged down first', async () => {
    await loadPixels(
      lab,
      paint(9, 6, (x) => 255 * (x % 2)),
    );
    const shrunk = { scene: 'image', ...UPSCALE, upscaler: 'nearest' };
    const level = async (settings: Settings) =>
      rgbAt(await lab.capture({ ...shrunk, ...settings }), 0, 0)[0];
    expectWithin(await level({ blend: 'linear' }), 188, 1);
    expectWithin(await level({ blend: 'gamma', scale: 1.5 }), 85, 1);
    await expect(lab.capture({ ...shrunk, beneath: 'taa' })).rejects.toThrow('finished picture');
  });
});

test('the small frame is the technique beneath on a smaller display, at an odd size too', async ({
  lab,
}) => {
  const disc = (n: number) => ({ scene: 'disc', x: -4.1 * n, y: -5.3 * n, radius: 21.2 * n });
  for (const beneath of ['none', 'fxaa', 'smaa', 'msaa', 'taa']) {
    const small = await lab.capture(
      { ...disc(1), technique: beneath, blend: 'linear' },
      { width: 16, height: 14 },
    );
    const large = await lab.capture(
      { ...disc(2), ...UPSCALE, upscaler: 'nearest', beneath },
      { width: 31, height: 27 },
    );
    const doubled = paint(31, 27, (x, y) => rgbAt(small, x >> 1, y >> 1));
    expect(countDifferent(large, doubled, 1), beneath).toBe(0);
  }
});

test('TAA beneath gets its motion in its own pixels @slow', async ({ lab }) => {
  const shuttle = { scene: 'shuttle', time: 2.6 };
  const small = await lab.capture({ ...shuttle, technique: 'taa' }, { width: 60, height: 30 });
  const large = await lab.capture(
    { ...shuttle, ...UPSCALE, upscaler: 'nearest', beneath: 'taa' },
    { width: 120, height: 60 },
  );
  expect(
    rmsDifference(
      large,
      paint(120, 60, (x, y) => rgbAt(small, x >> 1, y >> 1)),
    ),
  ).toBeLessThan(1);
});

test('the inspector draws both grids, and the samples of the coarser @slow', async ({ page }) => {
  const settings = { scene: 'disc', ...UPSCALE, scale: 1.5, div: 2, zoom: 16, time: 0 };
  const figure = await Figure.inLab(page, settings);
  const marks = figure.root.locator('.inset-detail canvas');
  await marks.waitFor();
  // Where the overlay has ink along one row, as the centres of the runs, in the picture's pixels.
  const { fine, coarse, samples } = await marks.evaluate((canvas: HTMLCanvasElement) => {
    const { inset, placement } = (canvas.closest('aa-figure') as LiveFigure).shown!.panes[0]
      .inspection!;
    const { origin, scale } = placement;
    const row = (y: number, isInk: (red: number, alpha: number) => boolean) => {
      const { data } = canvas
        .getContext('2d')!
        .getImageData(0, Math.floor(origin[1] - inset.y + scale * y), canvas.width, 1);
      const inked = (x: number) => isInk(data[4 * x], data[4 * x + 3]);
      const centres = [];
      for (let from = 1; from < canvas.width; from++) {
        if (!inked(from) || inked(from - 1)) continue;
        let to = from;
        while (inked(to)) to++;
        if (to < canvas.width) centres.push(((from + to) / 2 + inset.x - origin[0]) / scale);
      }
      return centres;
    };
    const top = 1.5 * Math.ceil((inset.y - origin[1]) / scale / 1.5);
    return {
      fine: row(top + 0.25, (red, alpha) => alpha > 30 && alpha < 90 && red > 110),
      coarse: row(top + 0.25, (red, alpha) => alpha > 150 && red > 130),
      samples: row(top + 0.75, (red, alpha) => alpha === 255 && red > 250),
    };
  });
  const phases = (places: number[], period: number) => {
    expect(places.length).toBeGreaterThan(1);
    return [...new Set(places.map((x) => x % period))].sort();
  };
  // Every third line of the fine grid is under one of the coarse.
  expect(phases(fine, 3)).toEqual([1, 2]);
  expect(phases(coarse, 1.5)).toEqual([0]);
  expect(phases(samples, 1.5)).toEqual([0.75]);
});

test('EASU and RCAS agree with the FSR 1 of three @slow', async ({ page, lab: shared }) => {
  const small = await testPicture(shared, 60, 40);
  const lab = await Figure.inLab(page, { scene: 'disc', div: 8, time: 0 });
  await loadPixels(lab, small);
  const cases = [
    [2, 0],
    [2, 1],
    [1.5, 0.5],
    [1.7, 0],
  ];
  const ours = [];
  for (const [scale, sharpen] of cases)
    ours.push(await lab.capture({ ...ENLARGE, scale, sharpen }));

  await openThree(page);
  for (const [i, [scale, sharpen]] of cases.entries()) {
    const size = { width: ours[i].width, height: ours[i].height };
    const theirs = await threeFsr(page, small, size, sharpen ? -Math.log2(sharpen) : 30);
    // It reads past the picture's border, where we repeat the last pixel.
    const worst = worstDifference(ours[i], pictureOf(theirs), 5);
    expect(worst, `scale ${scale}, sharpen ${sharpen}`).toBeLessThan(1.5);
  }
});
