// The ground's filters, against geometry and dense sampling.
import { seededRandom } from '../../src/math/sequences';
import { groundPyramid } from '../../src/scenes/ground/art';
import { texelAt } from '../../src/scenes/mips';
import { expect, test, type Figure, type Settings } from '../support/figure';
import { denseShares, rayCaster, type Camera } from '../support/ground';
import { level, MONO, ODD, pixelsOf, rmsOverGround, SIZE, SLANT } from '../support/ground-pictures';
import { expectWithin } from '../support/levels';
import { expectMeasured } from '../support/measured';
import { countDifferent, greys, rgbAt } from '../support/pixels';

const BLENDS = ['gamma', 'linear'] as const;

/** The worse of the two ways to mix. */
async function stripsError(lab: Figure, camera: Camera) {
  const shares = denseShares(camera, SIZE);
  const errors = [];
  for (const blend of BLENDS) {
    const picture = await lab.capture({ ...MONO, ...camera, sampling: 'strips', blend }, SIZE);
    errors.push(rmsOverGround(picture, shares, blend));
  }
  return Math.max(...errors);
}

test('strips is within 3 levels of dense sampling', async ({ lab }) => {
  expect(await stripsError(lab, { elevation: 8, azimuth: 61, distance: 10 })).toBeLessThan(3);
});

test('@slow strips is within 3 levels from 30° down to 8°, at any azimuth', async ({ lab }) => {
  const random = seededRandom(13);
  const cameras = [30, 15, 8].flatMap((elevation) =>
    [0, 45, 360 * random(), -360 * random()].map((azimuth) => ({
      elevation,
      azimuth,
      distance: 4 + 10 * random(),
    })),
  );
  cameras.push({ elevation: 30, azimuth: 45, distance: 100 });
  const errors = [];
  for (const camera of cameras) errors.push(await stripsError(lab, camera));
  expect(Math.max(...errors)).toBeLessThan(3);
  expectMeasured('strips', { worst: Math.max(...errors) });
});

test('the filtered grid is the grid of dense sampling', async ({ lab }) => {
  const onLine = (x: number, y: number) =>
    Number(Math.min(x - Math.floor(x), y - Math.floor(y)) < 1 / 8);
  const settings = { ...MONO, ...SLANT, texture: 'grid', sampling: 'strips', blend: 'gamma' };
  const picture = await lab.capture(settings, ODD);
  expect(rmsOverGround(picture, denseShares(SLANT, ODD, onLine), 'gamma')).toBeLessThan(3);
});

test('@slow at the horizon and far from the origin, every filter gives the mean', async ({
  lab,
}) => {
  const far = { ...MONO, elevation: 10, azimuth: 27, distance: 1000, blend: 'gamma' };
  const horizon =
    ODD.height / 2 - (ODD.height / 2 / Math.tan(Math.PI / 8)) * Math.tan(Math.PI / 18);
  const cases = [
    ...['trilinear', 'anisotropic', 'hardware', 'ewa', 'analytic', 'strips'].map((sampling) => ({
      sampling,
      texture: 'checker',
      mean: 0.5,
    })),
    ...['analytic', 'strips'].map((sampling) => ({
      sampling,
      texture: 'grid',
      mean: 1 - (7 / 8) ** 2,
    })),
  ];
  for (const { mean, ...settings } of cases) {
    const picture = await lab.capture({ ...far, ...settings }, ODD);
    for (let y = 0; y < ODD.height; y++) {
      const cut = Math.min(1, Math.max(0, y + 1 - horizon));
      const expected = 255 * mean * (settings.sampling === 'strips' ? cut : Math.round(cut));
      const row = [...greys(picture).subarray(y * ODD.width, (y + 1) * ODD.width)];
      const where = `Row ${y} of ${JSON.stringify(settings)}`;
      expectWithin(row.reduce((a, b) => a + b) / row.length, expected, 3, where);
      // A NaN would be black.
      expect(Math.min(...row), where).toBeGreaterThanOrEqual(expected / 2);
    }
  }
});

test('very near, edge-on and from below, the formula still holds', async ({ lab }) => {
  for (const camera of [
    { elevation: 90, azimuth: 0, distance: 0.01 },
    { elevation: -20, azimuth: 200, distance: 5 },
  ]) {
    const picture = await lab.capture({ ...MONO, ...camera, sampling: 'strips' }, ODD);
    expect(rmsOverGround(picture, denseShares(camera, ODD), 'linear')).toBeLessThan(3);
  }
  // Edge-on, all that shows is the square under the camera: (9.4, 3.4) is even, and (8.7, 5.0) odd.
  const below = async (azimuth: number) => {
    const edgeOn = { ...MONO, sampling: 'strips', elevation: 0, azimuth, distance: 10 };
    return [...new Set(greys(await lab.capture(edgeOn, { width: 16, height: 8 })).slice(80))];
  };
  expect([await below(20), await below(32)]).toEqual([[0], [255]]);
});

test('enlarged, unturned pixel art is the box truth within 1 level', async ({ lab }) => {
  const random = seededRandom(4);
  for (const blend of [...BLENDS, ...BLENDS]) {
    const camera = { elevation: 90, azimuth: 0, distance: 2 + 12 * random() };
    const settings = { scene: 'ground', texture: 'sprite', sampling: 'analytic', blend };
    const picture = await lab.capture({ ...settings, ...camera }, ODD);
    const [art] = groundPyramid('sprite', false, blend);
    const cast = rayCaster(camera, ODD);
    /** Each of the two texels that a pixel's side may span, with its share. */
    const spanned = (from: number, to: number) => {
      const first = Math.min(1, (Math.floor(from) + 1 - from) / (to - from));
      return [first, 1 - first].map((share, i) => ({ texel: Math.floor(from) + i, share }));
    };
    const off = pixelsOf().flatMap(([x, y]) => {
      const [top, left, bottom, right] = [cast(x, y), cast(x + 1, y + 1)]
        .flat()
        .map((at) => 4 * Number(at));
      const parts = spanned(left, right).flatMap((column) =>
        spanned(top, bottom).map((row) =>
          texelAt(art, [column.texel, row.texel]).map((value) => value * column.share * row.share),
        ),
      );
      return rgbAt(picture, x, y).map((drawn, channel) =>
        Math.abs(
          drawn -
            Math.round(
              level(
                parts.reduce((sum, part) => sum + part[channel], 0),
                blend,
              ),
            ),
        ),
      );
    });
    expect(Math.max(...off), `${blend} from ${camera.distance}`).toBeLessThanOrEqual(1);
  }
});

test('the mip level lies in the interval that hardware is allowed', async ({ lab }) => {
  const random = seededRandom(9);
  for (const bias of [0, 0, -1, 1.5]) {
    const camera = {
      elevation: 25 + 60 * random(),
      azimuth: 360 * random(),
      distance: 3 + 9 * random(),
    };
    const shown = { ...MONO, sampling: 'trilinear', showLevels: true, blend: 'gamma', bias };
    const picture = await lab.capture({ ...shown, ...camera }, ODD);
    const cast = rayCaster(camera, ODD);
    const outside = pixelsOf().filter(([x, y]) => {
      const step = 1e-4;
      const [here, right, below] = [
        [0, 0],
        [step, 0],
        [0, step],
      ].map(([dx, dy]) => cast(x + 0.5 + dx, y + 0.5 + dy) ?? []);
      const [mu, mv] = [0, 1].map(
        (axis) =>
          (32 / step) *
          Math.max(Math.abs(right[axis] - here[axis]), Math.abs(below[axis] - here[axis])),
      );
      const [least, most] = [Math.max(mu, mv), mu + mv].map(
        (rho) => 32 * Math.min(7, Math.max(0, Math.log2(rho) + bias)),
      );
      const [grey] = rgbAt(picture, x, y);
      return !(grey >= least - 0.6 && grey <= most + 0.6);
    });
    expect(outside).toEqual([]);
    expect(new Set(greys(picture)).size).toBeGreaterThan(4);
  }
});

test('@slow the truth uses no remedy', async ({ lab }) => {
  const remedies: [Settings, Settings][] = [
    [{ scene: 'ground' }, { sampling: 'trilinear', bias: 2, showLevels: true }],
    [{ scene: 'foliage' }, { cutOut: 'mips' }],
    [{ scene: 'gloss', surface: 'sea' }, { highlight: 'toksvig' }],
    [{ scene: 'bridge' }, { wire: 'widened' }],
    [{ scene: 'shadow' }, { lookup: 'wide', mapSide: 16 }],
    [{ scene: 'courtyard' }, { prefilter: true }],
  ];
  const size = { width: 32, height: 20 };
  for (const [scene, remedy] of remedies) {
    const changed = async (technique: Settings) =>
      countDifferent(
        await lab.capture({ ...scene, ...technique }, size),
        await lab.capture({ ...scene, ...technique, ...remedy }, size),
      );
    expect(await changed({ technique: 'none' }), String(scene.scene)).toBeGreaterThan(5);
    expect(await changed({ technique: 'reference', samples: 64 }), String(scene.scene)).toBe(0);
  }
});
