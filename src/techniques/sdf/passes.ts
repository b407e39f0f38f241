import rampShader from '@shaders/techniques/sdf/ramp.frag';
import type { Target } from '../../gl/target';
import { toBlendSpace } from '../../math/colour';
import { pixelSizeAtOrigin, shapeToPicture } from '../../measure/projection';
import { coreAndRim } from '../../scenes/flat/rim';
import { quadGroups, shapeQuads } from '../../scenes/flat/shape-draw';
import type { Ramp } from '../../scenes/scene';
import type { Values } from '../../settings/spec';
import type { Frame, Passes } from '../technique';
import type { settings } from '.';

type RampFrame = Frame<typeof settings>;

const WANTED_SAMPLES = 4;

/** A width of 0 would be divided by. */
const LEAST_WIDTH = 1e-3;

function rampOf({ settings: values, stage }: RampFrame): Ramp {
  const { pixelSize, fade, border, output } = values;
  const alphaToCoverage = output === 'coverage';
  return {
    alphaToCoverage,
    blend: alphaToCoverage ? undefined : 'over',
    defines: {
      SIZE_UNIFORM: pixelSize === 'uniform',
      SIZE_FWIDTH: pixelSize === 'fwidth',
      SIZE_DIFFERENCES: pixelSize === 'differences',
      FADE_SMOOTHSTEP: fade === 'smoothstep',
      FADE_LINEAR: fade === 'linear',
      FADE_UNCLAMPED: fade === 'unclamped',
      FADE_INSIDE: border === 'inside',
      DIM_THIN: values.dimThin,
      ALPHA_TO_COVERAGE: alphaToCoverage,
      ALPHA_TWICE: output === 'twice',
      SHOW_QUAD: stage === 'quad',
    },
    uniforms: {
      uRampWidth: Math.max(values.smoothing, LEAST_WIDTH),
      uRadiusAdjust: values.radiusAdjust,
    },
  };
}

/** Room for the whole fade, even where `fwidth` stretches it, and for every sample of its pixels. */
function marginOf({ border, smoothing, radiusAdjust, output }: Values<typeof settings>): number {
  if (border !== 'grown') return 0;
  const reach = Math.SQRT2 * (smoothing / 2 + Math.abs(radiusAdjust));
  return Math.max(1, reach + 0.3) + (output === 'coverage' ? Math.SQRT1_2 : 0);
}

function draw(frame: RampFrame, target: Target): void {
  const { gpu, width, height } = frame;
  const ramp = rampOf(frame);
  if (!frame.scene.shapes) return frame.drawScene(target, { ramp });

  const { background, layers } = frame.drawing();
  const pass = { gpu, target, window: { x: 0, y: 0, width, height } };
  const margin = marginOf(frame.settings);
  const quadOf = shapeQuads(frame, pass, { ...ramp, fragment: rampShader, margin });
  const wholeQuad = margin === 0 || frame.stage === 'quad';
  target.clear(toBlendSpace(background, target.space));
  for (const group of quadGroups(layers, frame.settings.sharedQuad)) {
    const uPixelSize = pixelSizeAtOrigin(shapeToPicture(group[0].shape));
    const quad = quadOf(group, { uPixelSize });
    for (const part of wholeQuad ? [quad] : coreAndRim(quad, margin)) gpu.draw(part);
  }
}

const passes: Passes<typeof settings> = {
  render(frame) {
    const target = frame.target('shapes');
    if (frame.settings.output === 'coverage') {
      const granted = frame.gpu.device.sampleCounts;
      const samples = granted.find((count) => count >= WANTED_SAMPLES) ?? granted.at(-1);
      const multisampled = frame.target('samples', { samples });
      draw(frame, multisampled);
      multisampled.resolveInto(target);
    } else {
      draw(frame, target);
    }
    return { target };
  },
  samplePositions: () => [[0.5, 0.5]],
};

export default passes;
