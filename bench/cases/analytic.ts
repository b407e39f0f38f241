/** A disc's rivals are drawn as it is: all with a plain core and a rim, or all as one quad. */
import hardShape from '@shaders/scenes/shape.frag';
import type { Target } from '../../src/gl/target';
import { toBlendSpace } from '../../src/math/colour';
import { loadPane } from '../../src/render/load-pane';
import { offscreenGpu, paneOrThrow } from '../../src/render/offscreen';
import { PaneRenderer } from '../../src/render/pane-renderer';
import { coreAndRim } from '../../src/scenes/flat/rim';
import { shapeQuads } from '../../src/scenes/flat/shape-draw';
import type { SceneDrawer } from '../../src/scenes/scene';
import type { Settings } from '../../src/settings/spec';
import { interleavedMedians, type Benchmark, type Comparison } from '../benchmark';
import { HD } from '../frames';

/** The site draws a hard shape as one quad, as its chapters describe. This spares it the same work as `sdf`. */
function withCoreAndRim(drawer: SceneDrawer): SceneDrawer {
  const defines = { ALPHA_TO_COVERAGE: false, SHOW_QUAD: false };
  return {
    ...drawer,
    draw(moment, pass): void {
      if (!drawer.drawing) throw new Error('Only shapes have a core and a rim.');
      const { background, layers } = drawer.drawing(moment);
      pass.target.clear(toBlendSpace(background, pass.target.space));
      const quadOf = shapeQuads(moment, pass, { fragment: hardShape, defines, margin: 1 });
      for (const layer of layers) {
        for (const part of coreAndRim(quadOf([layer]), 1)) pass.gpu.draw(part);
      }
    },
  };
}

const renderers: PaneRenderer[] = [];

/** Each call draws the next frame, and waits for it. */
async function frames(settings: Settings, rimmed = true): Promise<() => Target> {
  const gpu = offscreenGpu();
  const loaded = await loadPane((await paneOrThrow(settings, gpu.device)).pane);
  const pane = rimmed ? { ...loaded, drawer: withCoreAndRim(loaded.drawer) } : loaded;
  const renderer = new PaneRenderer(gpu);
  renderers.push(renderer);
  let frame = 0;
  return () => {
    const { target } = renderer.render({ pane, size: HD, time: 2 + frame++ / 60, budget: 4 });
    target.read({ x: 0, y: 0, width: 1, height: 1 });
    return target;
  };
}

async function threeWays(scene: Settings): Promise<Record<'none' | 'sdf' | 'exact', () => Target>> {
  return {
    none: await frames(scene),
    sdf: await frames({ ...scene, technique: 'sdf' }),
    exact: await frames({ ...scene, technique: 'exact' }),
  };
}

/** A disc of the given radius in the middle of the picture. */
async function onDisc(radius: number): Promise<Comparison[]> {
  const disc = { scene: 'disc', x: 640.3, y: 360.2, radius };
  const jobs = {
    ...(await threeWays(disc)),
    // The faster of the two ways to take four samples.
    ssaa: await frames({ ...disc, technique: 'ssaa', pattern: 'naive' }),
    hardQuad: await frames(disc, false),
    // This border is drawn as one blended quad.
    softQuad: await frames({ ...disc, technique: 'sdf', border: 'clipped' }),
  };
  const [rimmed, whole] = [jobs.none, jobs.hardQuad].map((draw) => draw().read().data);
  if (rimmed.some((level, i) => i % 4 < 3 && level !== whole[i])) {
    throw new Error('The core and rim changed the aliased picture.');
  }
  const { none, ssaa, hardQuad, softQuad, ...ours } = await interleavedMedians(jobs);
  const targets = Object.entries(ours).flatMap(([id, ms]) => {
    const what = `${id}, radius ${radius},`;
    return [
      { what, ms, against: 'aliased', againstMs: none, atMost: id === 'sdf' ? 1.3 : 2 },
      { what, ms, against: 'SSAA 4×', againstMs: ssaa, atMost: 1 },
    ];
  });
  const what = `sdf as one quad, radius ${radius},`;
  return [...targets, { what, ms: softQuad, against: 'aliased as one quad', againstMs: hardQuad }];
}

async function onScene(scene: string): Promise<Comparison[]> {
  const { none, ...ours } = await interleavedMedians(await threeWays({ scene }), 7);
  return Object.entries(ours).map(([id, ms]) => ({
    what: `${id}, ${scene},`,
    ms,
    against: 'aliased',
    againstMs: none,
  }));
}

const benchmark: Benchmark = async () => {
  const discs = [...(await onDisc(200)), ...(await onDisc(400))];
  const scenes = [...(await onScene('shapes')), ...(await onScene('floor'))];
  for (const renderer of renderers.splice(0)) renderer.dispose();
  return [...discs, ...scenes];
};

export default benchmark;
