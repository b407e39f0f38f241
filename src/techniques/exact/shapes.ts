/** Exact area for the scenes that are made of discs, boxes and strips. */
import area from '@shaders/techniques/exact/area.frag';
import type { Uniforms } from '../../gl/gpu';
import { toBlendSpace } from '../../math/colour';
import type { Size } from '../../math/geometry';
import type { Layer } from '../../measure/shape';
import { coreAndRim } from '../../scenes/flat/rim';
import { quadGroups, shapeQuads } from '../../scenes/flat/shape-draw';
import type { Passes } from '../technique';
import { arcsOf } from './arcs';

/** Room for a clipped tile, or a mosaic of a dozen sharp boxes, within the uniforms that WebGL2 promises. */
const MOST_ARCS = 64;

/** Half a pixel's diagonal, and some room for the rasteriser's rounding. */
const MARGIN = 1;

const FLOATS_AN_ARC = 8;

function arcUniforms(group: readonly Layer[], size: Size): Uniforms {
  const floats: number[] = [];
  group.forEach(({ shape }, index) => {
    if (shape.kind !== 'box' && shape.kind !== 'tile') return;
    for (const { start, end, control, weight } of arcsOf(shape, size)) {
      floats.push(start[0], start[1], end[0], end[1], control[0], control[1], weight, index);
    }
  });
  const uArcCount = floats.length / FLOATS_AN_ARC;
  if (uArcCount > MOST_ARCS) {
    throw new RangeError(`An outline has ${uArcCount} arcs, and the shader takes ${MOST_ARCS}.`);
  }
  return uArcCount ? { uArcs: floats, uArcCount } : { uArcCount };
}

const passes: Passes = {
  render(frame) {
    const { gpu, width, height } = frame;
    const { background, layers } = frame.drawing();
    const target = frame.target('shapes');
    const pass = { gpu, target, window: { x: 0, y: 0, width, height } };
    const showWork = frame.stage === 'work';
    target.clear(toBlendSpace(background, target.space));
    const quadOf = shapeQuads(frame, pass, {
      fragment: area,
      blend: 'over',
      margin: MARGIN,
      defines: { MOST_ARCS, SHOW_WORK: showWork },
    });
    for (const group of quadGroups(layers, true)) {
      const quad = quadOf(group, arcUniforms(group, frame));
      const draws = showWork ? [quad] : coreAndRim(quad, MARGIN);
      for (const draw of draws) gpu.draw(draw);
    }
    return { target };
  },
};

export default passes;
