import core from '@shaders/scenes/shape-core.frag';
import rim from '@shaders/scenes/shape-rim.vert';
import type { Draw } from '../../gl/gpu';
import { clamp } from '../../math/geometry';
import type { ShapeQuad } from './shape-draw';

/** Under this many pixels across, a core would save few fragments and cost one more draw call. */
const LEAST_CORE = 32;

const NOTHING_TO_THE_CORE = ['DISC', 'STRIP', 'LINEAR_TARGET'];

/**
 * The same picture as `quad` for less work: a lone flat shape becomes a plain core, and a rim that
 * reaches `margin` pixels to each side of the outline. Only the rim runs the quad's shader.
 */
export function coreAndRim(quad: ShapeQuad, margin: number): Draw[] {
  const { layers, hull } = quad;
  const { shape } = layers[0];
  const small = 2 * Math.min(hull.halfWidth, hull.halfHeight) < LEAST_CORE;
  if (small || layers.length > 1 || shape.kind === 'tile') return [quad];

  // Enough sides to stay within half a pixel of the arc.
  const uSidesPerCorner = clamp(Math.ceil(Math.sqrt(hull.corner)), 2, 128);
  const uInset = margin + (shape.kind === 'ring' ? shape.thickness : 0);
  const mesh = (uCore: boolean): ShapeQuad => ({
    ...quad,
    vertex: rim,
    vertexCount: 6 * 4 * (uSidesPerCorner + 1),
    fragment: uCore ? core : quad.fragment,
    blend: uCore ? undefined : quad.blend,
    unaffectedBy: uCore ? NOTHING_TO_THE_CORE : quad.unaffectedBy,
    uniforms: { uCorner: hull.corner, uSidesPerCorner, uInset, uCore, ...quad.uniforms },
  });
  return shape.kind === 'ring' ? [mesh(false)] : [mesh(true), mesh(false)];
}
