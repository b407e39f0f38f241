/** What every scene that is a `Drawing` does the same way. */
import shapeMotion from '@shaders/scenes/shape-motion.frag';
import hardShape from '@shaders/scenes/shape.frag';
import { toBlendSpace } from '../../math/colour';
import type { Point } from '../../math/geometry';
import { chain, inverse, shapeToPicture } from '../../measure/projection';
import type { Drawing } from '../../measure/shape';
import type { Settings, Specs } from '../../settings/spec';
import type { Moment, SceneDrawer } from '../scene';
import { coreAndRim } from './rim';
import { shapeQuads } from './shape-draw';

/** The shader alone decides the edge, not the rasteriser's rounding of the quad. */
const MARGIN = 1;

/**
 * Draws the plain way: keep or discard each fragment. For motion, `drawing` must list the same
 * shapes in the same order at every time.
 */
export function drawerOf<S extends Specs>(
  drawing: (moment: Moment<S>) => Drawing,
): Required<Pick<SceneDrawer<S>, 'drawing' | 'draw' | 'drawMotion'>> {
  return {
    drawing,
    draw(moment, pass): void {
      const { gpu, target, alphaToCoverage } = pass;
      const { background, layers } = drawing(moment);
      const showQuad = (moment.settings as Settings).showQuad === true;
      const defines = { ALPHA_TO_COVERAGE: alphaToCoverage, SHOW_QUAD: showQuad };
      // Only the quad's tint is converted in the shader.
      const unaffectedBy = showQuad ? [] : ['LINEAR_TARGET'];
      // Endless shapes are cut to the picture, and a wide pixel filter looks past its border.
      const margin = MARGIN + Math.floor(Math.max(0, 0.499 - pass.window.x));
      const style = { fragment: hardShape, defines, unaffectedBy, alphaToCoverage, margin };
      target.clear(toBlendSpace(background, target.space));
      const quadOf = shapeQuads(moment, pass, style);
      for (const layer of layers) {
        const quad = quadOf([layer]);
        // Nearly all of a ring's quad would be discarded.
        gpu.draw(layer.shape.kind === 'ring' ? coreAndRim(quad, MARGIN)[0] : quad);
      }
    },
    drawMotion(moment, before, pass): void {
      const earlier = drawing(before).layers;
      const quadOf = shapeQuads(moment, pass, { fragment: shapeMotion, margin: MARGIN });
      drawing(moment).layers.forEach((layer, i) => {
        const toShape = inverse(shapeToPicture(layer.shape));
        const uniforms = { uToBefore: chain(toShape, shapeToPicture(earlier[i].shape)) };
        pass.gpu.draw(quadOf([layer], uniforms));
      });
    },
  };
}

/** The `drag` of a scene with one shape at `x` and `y`. */
export function dragPosition(
  { settings: { x, y } }: { settings: { x: number; y: number } },
  [dx, dy]: Point,
): Settings {
  return { x: x + dx, y: y + dy };
}
