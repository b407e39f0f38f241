// What goes wrong only over time: the clock under a drag, and a history's rounding.
import { expect, Figure, test, type LiveFigure } from '../support/figure';

test.use({ reducedMotion: 'no-preference', viewport: { width: 360, height: 400 } });

type Watched = LiveFigure & { onDraw(listener: (shown: { job: { time: number } }) => void): void };

for (const [what, selector] of [
  ['the wipe', '[data-part="wipe"]'],
  ['a slider', '[data-setting="radius"] input[type="range"]'],
]) {
  test(`scene time keeps pace while ${what} moves on every frame`, async ({ page }) => {
    const figure = await Figure.inLab(page, { scene: 'disc', 'b.technique': 'sdf', div: 8 });
    await figure.root.locator(selector).waitFor();
    const { scene, wall } = await figure.root.evaluate(async (root: Watched, control) => {
      const handle = root.querySelector<HTMLInputElement>(control)!;
      const move = (step: number) => {
        handle.value = String(20 + (step % 2));
        handle.dispatchEvent(new Event('input'));
        const key = step % 2 ? 'ArrowLeft' : 'ArrowRight';
        handle.dispatchEvent(new KeyboardEvent('keydown', { key }));
      };
      // From each frame on the canvas to the next. Past a tenth of a second the clock slips.
      const total = { scene: 0, wall: 0 };
      let last: { time: number; now: number } | undefined;
      let draws = 0;
      await new Promise<void>((done) =>
        root.onDraw(({ job: { time } }) => {
          const now = Number(document.timeline.currentTime) / 1000;
          if (last && draws > 5) {
            total.scene += time - last.time;
            total.wall += Math.min(0.1, now - last.now);
          }
          last = { time, now };
          if (++draws < 30) queueMicrotask(() => move(draws));
          else done();
        }),
      );
      return { ...total };
    }, selector);
    expect(scene / wall).toBeGreaterThan(0.9);
    expect(scene / wall).toBeLessThan(1.1);
  });
}

test('TAA’s history does not drift dark where half floats are cut short, as on llvmpipe', async ({
  lab,
}) => {
  // A thin strip keeps its pixels grey and changing. Any whole rounds of jitter have the same mean.
  const strip = { scene: 'line', thickness: 0.6, angle: 0, x: 8, y: 4.5, palette: 'mono' };
  const taa = { technique: 'taa', reject: 'off', feedback: 0.99, blend: 'gamma', time: 0 };
  const level = async (frames: number) => {
    const { data } = await lab.capture({ ...strip, ...taa, frames }, { width: 16, height: 8 });
    return data[4 * (4 * 16 + 8)];
  };
  const [early, late] = [await level(16), await level(96)];
  expect(early).toBeGreaterThan(128);
  expect(Math.abs(late - early)).toBeLessThanOrEqual(1);
});

test('on a slow GPU, pictures and the slices between them wait for no animation frame', async ({
  page,
}) => {
  await page.addInitScript(() => {
    const counts = { slices: 0, animationFrames: 0 };
    const { prototype } = WebGL2RenderingContext;
    const fenceSync = Reflect.get(prototype, 'fenceSync');
    const getSyncParameter = Reflect.get(prototype, 'getSyncParameter');
    let doneAt = 0;
    prototype.fenceSync = function (condition, flags) {
      counts.slices++;
      doneAt = performance.now() + 55;
      return fenceSync.call(this, condition, flags);
    };
    prototype.getSyncParameter = function (sync, name) {
      return performance.now() < doneAt ? this.UNSIGNALED : getSyncParameter.call(this, sync, name);
    };
    const request = requestAnimationFrame;
    window.requestAnimationFrame = (callback) => (counts.animationFrames++, request(callback));
    Reflect.set(window, 'counts', counts);
  });
  const lab = await Figure.inLab(page, { scene: 'disc', technique: 'ssaa', samples: 16, div: 8 });
  const counts = await lab.root.evaluate(async (element) => {
    const figure = element as Watched;
    const tally = Object.assign(Reflect.get(window, 'counts'), { slices: 0, animationFrames: 0 });
    let pictures = -1;
    figure.play();
    await new Promise((done) => figure.onDraw(() => ++pictures === 12 && done(0)));
    return { ...tally };
  });
  expect(counts.slices).toBeGreaterThanOrEqual(36);
  expect(counts.animationFrames).toBeLessThan(9);
});
