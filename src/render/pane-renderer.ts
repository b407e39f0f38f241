import type { Gpu } from '../gl/gpu';
import { editOf, type ShaderEdits, type ShaderFile } from '../gl/shader-file';
import { Store } from '../gl/store';
import type { Target, TargetSpec } from '../gl/target';
import type { Blend } from '../math/colour';
import type { Rect, Size } from '../math/geometry';
import type { Bitmap } from '../measure/bitmap';
import type { Artwork } from '../measure/curves/artwork';
import type { Font } from '../measure/font';
import type { Drawing } from '../measure/shape';
import type { Moment, ScenePass } from '../scenes/scene';
import type { Settings } from '../settings/spec';
import type { Frame, Output, Playback, SceneRequest } from '../techniques/technique';
import type { LoadedPane } from './load-pane';

/** What a reader brings to a figure besides its settings. None of it travels in a link. */
export interface ReaderInput {
  readonly picture?: Bitmap;
  readonly edits?: ShaderEdits;
  /** A picture and a label for each pane, where they are not all to show the same one. */
  readonly panePictures?: readonly (Pick<ReaderInput, 'picture'> & { readonly label: string })[];
  readonly font?: Font;
}

export interface PaneJob extends ReaderInput {
  readonly pane: LoadedPane;
  /** In rendered pixels. A scene with a size of its own ignores it. */
  readonly size: Size;
  readonly time: number;
  readonly budget: number;
  readonly playback?: Playback;
}

export interface RenderedPane extends Required<Output> {
  readonly pane: LoadedPane;
  readonly moment: Moment;
  /** The shaders that made it. */
  readonly shaders: ReadonlySet<ShaderFile>;
  /** The technique's own picture, where `target` is a map of its error. */
  readonly drawn?: Target;
}

export function momentAt({ pane, size, picture, font }: PaneJob, time: number): Moment {
  const { width, height } = pane.drawer.ownSize?.(picture) ?? size;
  const animated = pane.scene.animate?.(time, { width, height });
  const settings = { ...animated, ...pane.values } as Settings;
  return { width, height, time, picture, font, settings, palette: pane.values.palette };
}

/** Low enough to pick the finest mip level of any texture. */
const NO_MIP_MAPS = -14;

function colourTarget({ width, height }: Size, blend: Blend): TargetSpec {
  return { width, height, format: blend === 'linear' ? 'srgb8' : 'rgba8', space: blend };
}

/** Scene + technique → picture. Holds the GPU objects of one pane, and draws only what has changed. */
export class PaneRenderer {
  private readonly store: Store;
  private readonly sceneStore: Store;
  /** For true pixels while a reader's edits run, since those can reach what a scene keeps. */
  private readonly uneditedStore: Store;
  private last?: { job: PaneJob; historyKey: string; result: RenderedPane };
  private inputChanges = 0;
  private valuesKey = '';

  constructor(readonly gpu: Gpu) {
    this.store = new Store(gpu.gl);
    this.sceneStore = new Store(gpu.gl);
    this.uneditedStore = new Store(gpu.gl);
  }

  /** The memory of the technique's render targets. */
  get targetBytes(): number {
    return this.store.targetBytes;
  }

  render(job: PaneJob): RenderedPane {
    const { gpu, last } = this;
    const { pane } = job;
    const moment = momentAt(job, job.time);
    if (job.picture !== last?.job.picture || job.edits !== last?.job.edits) this.inputChanges++;
    if (job.font !== last?.job.font) this.inputChanges++;
    if (pane.values !== last?.job.pane.values) this.valuesKey = JSON.stringify(pane.values);
    const historyKey = `${this.valuesKey} ${moment.width} ${moment.height} ${this.inputChanges}`;
    const sameTime = job.time === last?.job.time || pane.scene.traits.pixels;
    const justPaused = job.playback === 'paused' && last?.job.playback === 'playing';
    const stillGood = sameTime && !(justPaused && pane.technique.needsEveryFrame);
    if (last?.historyKey === historyKey && stillGood && last.result.progress === 1)
      return last.result;

    // What was drawn once and kept, such as a shadow map, is stale after an edit to its shader.
    const edited = job.edits !== last?.job.edits;
    if (pane.scene !== last?.job.pane.scene) this.uneditedStore.dispose();
    if (edited || pane.scene !== last?.job.pane.scene) this.sceneStore.dispose();
    if (edited || pane.technique !== last?.job.pane.technique) this.store.dispose();
    this.last = undefined;
    gpu.programs.useEdits(job.edits);
    const shaders = new Set<ShaderFile>(last?.historyKey === historyKey ? last.result.shaders : []);
    gpu.shaderLog = shaders;
    try {
      const { target, progress = 1 } = pane.passes.render(this.frame(job, moment, historyKey));
      this.store.sweep();
      const { skipping } = gpu.programs;
      if (skipping) this.forgetDrawn();
      const result = { pane, moment, target, shaders, progress: skipping ? 0 : progress };
      this.last = { job, historyKey, result };
      return this.last.result;
    } finally {
      gpu.shaderLog = undefined;
      gpu.programs.useEdits(undefined);
    }
  }

  /** A few pixels of the truth at the last render's moment, as `side` × `side` stored samples. */
  sampleTruth(window: Rect, side: number): ImageData | undefined {
    if (!this.last) return;
    const { pane, moment } = this.last.result;
    const spec = colourTarget({ width: side, height: side }, pane.values.blend);
    const store = this.last.job.edits ? this.uneditedStore : this.sceneStore;
    const target = store.target('one pixel', { ...spec, depth: pane.scene.traits.depth });
    this.gpu.programs.useEdits(editOf(this.last.job.edits, pane.scene.traits.readersFile));
    try {
      const pass = this.scenePass(moment, target, { window, truth: true });
      pane.drawer.draw(moment, { ...pass, store });
    } finally {
      this.gpu.programs.useEdits(undefined);
    }
    return target.read();
  }

  dispose(): void {
    this.store.dispose();
    this.sceneStore.dispose();
    this.uneditedStore.dispose();
    this.last = undefined;
  }

  /** Some draws were left out for want of their programs, so nothing drawn so far can be built on. */
  private forgetDrawn(): void {
    this.inputChanges++;
    this.store.forgetDrawn();
    this.sceneStore.forgetDrawn();
  }

  private scenePass({ width, height }: Size, target: Target, request: SceneRequest): ScenePass {
    const { offset = [0, 0], alphaToCoverage = false, toneMap = true, truth = false } = request;
    const { window = { x: offset[0], y: offset[1], width, height, ...request.extent } } = request;
    const { mipBias = truth ? NO_MIP_MAPS : 0 } = request;
    const { gpu, sceneStore: store } = this;
    return {
      gpu,
      store,
      target,
      window,
      alphaToCoverage,
      mipBias,
      toneMap,
      compress: request.compress,
      truth,
      ramp: request.ramp,
    };
  }

  private frame(job: PaneJob, moment: Moment, historyKey: string): Frame {
    const { gpu, store } = this;
    const { drawer, scene, values } = job.pane;
    const at = (time = job.time): Moment => (time === job.time ? moment : momentAt(job, time));
    const target = (name: string, spec?: Partial<TargetSpec>): Target => {
      // The two 8-bit colour formats fix their space; any other holds what `blend` mixes.
      const { format, space } = { ...colourTarget(moment, values.blend), ...spec };
      const fixed = format === 'rgba8' ? 'gamma' : format === 'srgb8' ? 'linear' : space;
      const { width, height } = moment;
      return store.target(name, { width, height, format, ...spec, space: fixed });
    };
    return {
      gpu,
      store,
      historyKey,
      target,
      width: moment.width,
      height: moment.height,
      time: job.time,
      budget: job.budget,
      playback: job.playback,
      blend: values.blend,
      pixelFilter: values.pixelFilter,
      stage: values.stage,
      settings: values,
      scene: scene.traits,
      sceneFilters: scene.remedies?.some((name) => values[name] !== false) ?? false,
      sceneTarget: (name, spec) => target(name, { depth: scene.traits.depth, ...spec }),
      drawScene: (into, request = {}): void => {
        drawer.draw(at(request.time), this.scenePass(moment, into, request));
      },
      drawMotion: (into, since, request = {}): void => {
        into.clear();
        drawer.drawMotion?.(at(request.time), at(since), this.scenePass(moment, into, request));
      },
      drawing(): Drawing {
        if (!drawer.drawing) throw new Error(`The ${scene.id} scene has no shapes.`);
        return drawer.drawing(moment);
      },
      artwork(): Artwork {
        if (!drawer.artwork) throw new Error(`The ${scene.id} scene has no curves.`);
        return drawer.artwork(moment);
      },
    };
  }
}
