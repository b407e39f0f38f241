// What Firefox and WebKit must both pass. Playwright drives neither, so here it only runs the tests.
import { readFileSync } from 'node:fs';
import { expect, test } from '@playwright/test';
import { runnerImport } from 'vite';
import { coverageMap } from '../../src/measure/coverage';
import { worstPixel } from '../../src/measure/scores';
import type { Scene } from '../../src/scenes/scene';
import type { Technique } from '../../src/techniques/technique';
import { routesWithFigures } from '../../tools/built-site';
import { Figure, type LiveFigure, type Settings } from './figure';
import { PICTURE_CHECKS } from './picture-checks';
import { decode, greys, isFlat } from './pixels';
import { runVector, vectorCases } from './vectors';

/** One window of a browser whose reader prefers reduced motion. */
export interface Engine {
  goto(url: string): Promise<unknown>;
  /** Runs in the page, on the first element that matches. */
  evaluate<Result, Argument>(
    selector: string,
    action: (figure: LiveFigure, argument: Argument) => Result | Promise<Result>,
    argument?: Argument,
  ): Promise<Result>;
  /** The uncaught errors since it was last asked. */
  takeErrors(): Promise<string[]>;
}

async function declared<T>(list: string) {
  const { module } = await runnerImport<Record<string, T[]>>(`./src/${list}/index.ts`);
  return module[list];
}

const scenes = await declared<Scene>('scenes');
const techniques = await declared<Technique>('techniques');

/** Every figure of the chapters, with what its panes show. The simplest come first. */
const figures = routesWithFigures
  .flatMap((route) => {
    const html = readFileSync(`dist/${route}index.html`, 'utf8');
    return [...html.matchAll(/<aa-figure id="([^"]+)"[^>]*? data-demo=(['"])(.+?)\2/g)].map(
      (match) => {
        const demo = JSON.parse(match[3].replaceAll('&quot;', '"'));
        const shows = Object.entries(demo.settings as Settings)
          .filter(([name]) => /(^|\.)(scene|technique)$/.test(name))
          .map(([name, value]) => `${name.split('.').at(-1)}=${value}`);
        return { route, id: match[1], shows, size: shows.length, needsReader: demo.panePictures };
      },
    );
  })
  .filter(({ needsReader }) => !needsReader)
  .sort((a, b) => a.size - b.size);

/** What no chapter shows is opened in the lab. */
function inLab(wanted: string) {
  const { refuse } = techniques.find(({ id }) => wanted === `technique=${id}`) ?? {};
  const scene = scenes.find(({ traits }) => !refuse?.(traits, {}))!;
  const query = wanted.startsWith('scene') ? wanted : `${wanted}&scene=${scene.id}`;
  return { route: `lab/?${query}&div=8&time=2`, id: 'lab-bench', shows: [wanted] };
}

function figureOfEach() {
  const chosen: ReturnType<typeof inLab>[] = [];
  for (const wanted of [
    ...techniques.map(({ id }) => `technique=${id}`),
    ...scenes.map(({ id }) => `scene=${id}`),
  ]) {
    const showsIt = ({ shows }: { shows: string[] }) => shows.includes(wanted);
    if (!chosen.some(showsIt)) chosen.push(figures.find(showsIt) ?? inLab(wanted));
  }
  return chosen;
}

async function expectDrawn(engine: Engine, id: string) {
  const { url, ...status } = await engine.evaluate(`#${id}`, async (figure) => {
    await customElements.whenDefined('aa-figure');
    figure.set({ inspector: false });
    figure.querySelector('.stage')!.scrollIntoView({ block: 'nearest' });
    await figure.settled();
    const canvas = figure.querySelector('canvas')!;
    return {
      state: figure.dataset.state,
      notices: figure.querySelector('.notices')!.textContent,
      glError: canvas.getContext('webgl2')!.getError(),
      url: canvas.toDataURL(),
    };
  });
  expect(status).toEqual({ state: 'paused', notices: '', glError: 0 });
  expect(isFlat(await decode(Buffer.from(url.split(',')[1], 'base64'))), 'flat').toBe(false);
}

/** The page object's capture and loadImage need only `evaluate`. */
export async function openLab(engine: Engine, baseURL?: string) {
  await engine.goto(`${baseURL}lab/?scene=disc&div=8&time=0`);
  await engine.evaluate('aa-figure', () =>
    customElements.whenDefined('aa-figure').then(() => true),
  );
  const root = { evaluate: engine.evaluate.bind(engine, 'aa-figure') };
  return Object.create(Figure.prototype, { root: { value: root } }) as Pick<
    Figure,
    'capture' | 'loadImage'
  >;
}

const TOLERANCES = [
  { technique: 'fxaa', levels: 3, share: 0 },
  { technique: 'fxaa-lite', levels: 3, share: 0.005 },
  { technique: 'smaa', levels: 6, share: 0.03 },
];

export function testEngine(engine: Engine) {
  test.afterEach(async () => expect(await engine.takeErrors()).toEqual([]));

  test('the chapters’ figures are found', () => expect(figures.length).toBeGreaterThan(80));

  for (const { route, id, shows } of figureOfEach()) {
    test(`${id} draws ${[...new Set(shows)].join(' ')}`, async ({ baseURL }) => {
      await engine.goto(`${baseURL}${route}#${id}`);
      await expectDrawn(engine, id);
    });
  }

  test('on a slow GPU a figure plays, the page is painted in between, and it pauses', async ({
    baseURL,
  }) => {
    await engine.goto(`${baseURL}#home-wipe`);
    await expectDrawn(engine, 'home-wipe');
    const played = await engine.evaluate('#home-wipe', async (figure) => {
      const gl = figure.querySelector('canvas')!.getContext('webgl2')!;
      const [fenceSync, getSyncParameter] = [gl.fenceSync.bind(gl), gl.getSyncParameter.bind(gl)];
      let doneAt = 0;
      gl.fenceSync = (...given) => ((doneAt = performance.now() + 55), fenceSync(...given));
      gl.getSyncParameter = (...given) =>
        performance.now() < doneAt ? gl.UNSIGNALED : getSyncParameter(...given);
      const [drawn, painted] = [new Set<number>(), new Set<number>()];
      let time = 0;
      Reflect.get(figure, 'onDraw').call(figure, ({ job }: { job: { time: number } }) =>
        drawn.add((time = job.time)),
      );
      figure.play();
      while (drawn.size < 20) {
        await new Promise(requestAnimationFrame);
        painted.add(time);
      }
      figure.pause();
      await figure.settled();
      const stopped = figure.dataset.state === 'paused' && figure.settings.time === time;
      return { share: painted.size / drawn.size, stopped };
    });
    expect(played.share).toBeGreaterThan(0.7);
    expect(played.stopped).toBe(true);
  });

  for (const { technique, levels, share } of TOLERANCES) {
    test(`${technique} matches the vectors`, async ({ baseURL }) => {
      const lab = await openLab(engine, baseURL);
      expect(vectorCases(technique)).not.toEqual([]);
      for (const vector of vectorCases(technique)) {
        const { missed, changed } = await runVector(lab, vector, levels);
        expect.soft(missed, vector.file).toBeLessThanOrEqual(share * changed);
      }
    });
  }

  test('exact discs are within one level, from radius 0.25 to 500', async ({ baseURL }) => {
    const lab = await openLab(engine, baseURL);
    for (const radius of [0.25, 0.6, 1.3, 8, 40, 177.7, 500]) {
      const side = 2 * Math.ceil(radius) + 5;
      const size = { width: side, height: side };
      const disc = { x: side / 2 + 0.37, y: side / 2 - 0.21, radius };
      const settings = { scene: 'disc', palette: 'mono', blend: 'gamma', technique: 'exact' };
      const drawn = greys(await lab.capture({ ...settings, ...disc }, size));
      const truth = coverageMap({ kind: 'disc', ...disc }, size);
      expect.soft(worstPixel([{ drawn, truth }]), `radius ${radius}`).toBeLessThanOrEqual(1);
    }
  });

  test('two pictures get the mean of NVIDIA’s FLIP', async ({ baseURL }) => {
    await openLab(engine, baseURL);
    const files = ['flip-reference', 'input'].map((name) => [
      ...readFileSync(`tests/vectors/${name}.png`),
    ]);
    const { flip } = await engine.evaluate(
      'aa-figure',
      (figure, contents) => {
        const blobs = contents.map((bytes) => new Blob([Uint8Array.from(bytes)]));
        return Reflect.get(figure, 'comparePictures').apply(figure, blobs);
      },
      files,
    );
    expect(flip.toFixed(6)).toBe('0.163432');
  });

  for (const [title, check] of Object.entries(PICTURE_CHECKS)) {
    test(title, async ({ baseURL }) => check(await openLab(engine, baseURL)));
  }
}
