// What /textures/ says and quotes, against what the shaders draw.
import { inverse } from '../../src/measure/projection';
import { groundPyramid } from '../../src/scenes/ground/art';
import { colourOf, footprintAt, trace } from '../../src/scenes/ground/trace';
import { groundToPicture } from '../../src/scenes/orbit';
import { expect, test, type Settings } from '../support/figure';
import { denseShares } from '../support/ground';
import { level, MONO, ODD, pixelsOf, rmsOverGround, SIZE, SLANT } from '../support/ground-pictures';
import { expectWithin } from '../support/levels';
import { expectMeasured } from '../support/measured';
import { greys, rgbAt } from '../support/pixels';

test('the chapter’s account of one pixel is what the shader draws', async ({ lab }) => {
  const camera = { elevation: 27, azimuth: 24, distance: 3.4 };
  const pyramid = groundPyramid('bricks', false, 'linear');
  const toGround = inverse(groundToPicture(camera, ODD));
  for (const sampling of ['nearest', 'bilinear', 'trilinear', 'anisotropic', 'ewa'] as const) {
    const picture = await lab.capture(
      { scene: 'ground', texture: 'bricks', sampling, ...camera },
      ODD,
    );
    const wrong = pixelsOf()
      .filter((_, i) => i % 7 === 2)
      .filter(([x, y]) => {
        const footprint = footprintAt(toGround, [x + 0.5, y + 0.5], 32);
        const light = footprint ? colourOf(trace(sampling, footprint, 7).reads, pyramid) : [];
        return rgbAt(picture, x, y).some(
          (drawn, i) => !(Math.abs(drawn - level(light[i], 'linear')) <= 2),
        );
      });
    expect(wrong, sampling).toEqual([]);
  }
});

test('@slow the palms keep their leaves, as the chapter says', async ({ lab }) => {
  const shareKept = async (cutOut: string) => {
    // The six palms are then from 40 pixels high down to 7, and each moment is another size.
    let [drawn, truth] = [0, 0];
    for (let i = 0; i < 12; i++) {
      const palms = { scene: 'foliage', palette: 'mono', blend: 'gamma', nearness: 0.8 + i / 60 };
      const ink = async (settings: Settings) =>
        greys(await lab.capture({ ...palms, ...settings }, { width: 128, height: 44 })).reduce(
          (a, b) => a + b,
          0,
        );
      drawn += await ink({ cutOut });
      truth += await ink({ technique: 'ssaa', pattern: 'rotated', samples: 16 });
    }
    return (100 * drawn) / truth;
  };
  const [mips, coverage, hashed] = [
    await shareKept('mips'),
    await shareKept('coverage'),
    await shareKept('hashed'),
  ];
  expectWithin(coverage, 100, 5, 'The coverage kept');
  expectWithin(hashed, 100, 10, 'The coverage that hashed alpha keeps');
  expectMeasured('foliage', { mips, coverage, hashed });
});

test('@slow the chapter’s scores are what the filters give', async ({ lab }) => {
  const cases: Record<string, Settings> = {
    nearest: {},
    bilinear: { sampling: 'bilinear' },
    trilinear: { sampling: 'trilinear' },
    biasDownOne: { sampling: 'trilinear', bias: -1 },
    biasDownTwo: { sampling: 'trilinear', bias: -2 },
    biasDownThree: { sampling: 'trilinear', bias: -3 },
    biasUpOne: { sampling: 'trilinear', bias: 1 },
    twoTaps: { sampling: 'anisotropic', anisotropy: 2 },
    fourTaps: { sampling: 'anisotropic', anisotropy: 4 },
    anisotropic: { sampling: 'anisotropic' },
    ewa: { sampling: 'ewa' },
    analytic: { sampling: 'analytic' },
    strips: { sampling: 'strips' },
    ssaa: { technique: 'ssaa', pattern: 'rotated' },
    anisotropicGaussian: { sampling: 'anisotropic', pixelFilter: 'gaussian' },
    ewaGaussian: { sampling: 'ewa', pixelFilter: 'gaussian' },
  };
  // From 24° the horizon is just out of view, so only the texture is scored.
  const checker = { ...MONO, elevation: 24, time: 2 };
  const scores = await lab.score(
    Object.values(cases).map((own) => ({ ...checker, ...own })),
    SIZE,
    3,
  );
  const measured = Object.fromEntries(
    Object.keys(cases).flatMap((name, i) => [
      [name, scores[i].edgeError],
      [`${name}Flicker`, scores[i].flicker],
    ]),
  );
  const shares = denseShares(SLANT, SIZE);
  const dense: Record<string, Settings> = {
    slantNearest: {},
    slantBox: { sampling: 'analytic' },
    slantFour: { sampling: 'strips', stripCount: 4 },
    slantSixteen: { sampling: 'strips' },
  };
  for (const [name, own] of Object.entries(dense)) {
    const picture = await lab.capture({ ...MONO, ...SLANT, ...own }, SIZE);
    measured[name] = rmsOverGround(picture, shares, 'linear');
  }
  expectMeasured('textures', measured);
});

test('“Follow one pixel” follows the red pixel and the chosen filter', async ({ page }) => {
  await page.goto('textures/');
  const diagram = page.locator('[data-diagram="textures/one-pixel"]');
  await diagram.scrollIntoViewIfNeeded();
  await expect(diagram).toHaveAttribute('data-live');
  const summary = diagram.getByRole('status');
  await diagram.getByLabel('Filter').selectOption('trilinear');
  await expect(summary).toContainText(/1 tap at level 3\.\d\d, the filter reads 8 texels/);
  await diagram.getByRole('application').focus();
  for (let step = 0; step < 12; step++) await page.keyboard.press('ArrowDown');
  await expect(summary).toContainText(/1 tap at level 2\./);
});
