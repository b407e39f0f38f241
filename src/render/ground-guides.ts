/** A horizon and a faint grid for a shape that lies on a plane. */
import fragment from '@shaders/views/ground-guides.frag';
import { chain, inverse } from '../measure/projection';
import type { Guides } from './figure-renderer';

export const groundGuides: Guides = ({ pane, moment, placement }, { canvas, line }) => {
  const { view, palette } = pane.values;
  const shape = pane.drawer.drawing?.(moment).layers.at(0)?.shape;
  if (shape?.kind !== 'tile' || view !== 'picture' || palette === 'mono') return undefined;
  const { origin, scale } = placement;
  const uToPlane = inverse(chain(shape.toPicture, [scale, 0, 0, 0, scale, 0, ...origin, 1]));
  const uniforms = { uToPlane, uCanvasHeight: canvas.height, uLineWidth: line / 2 };
  return { target: null, fragment, blend: 'over', uniforms };
};
