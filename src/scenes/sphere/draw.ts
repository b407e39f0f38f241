import occlusion from '@shaders/scenes/occlusion.frag';
import shapeMotion from '@shaders/scenes/shape-motion.frag';
import sphere from '@shaders/scenes/sphere.frag';
import { toBlendSpace } from '../../math/colour';
import { radians } from '../../math/geometry';
import { inverse, placement, project, type Matrix } from '../../measure/projection';
import type { Disc } from '../../measure/shape';
import { fieldEdge } from '../field-edge';
import { shapeQuads } from '../flat/shape-draw';
import { INK, inkOf } from '../palette';
import type { Moment, SceneDrawer } from '../scene';
import { windowUniforms } from '../window';
import type { settings } from '.';

type SphereMoment = Moment<typeof settings>;

/** The camera looks down at this angle, without perspective. */
const ELEVATION = radians(30);

/** Room for the widest ramp, in pixels. */
const MARGIN = 17;

/** In pixels. */
function radiusOf({ width, height }: SphereMoment): number {
  return 0.22 * Math.min(width, height);
}

/** From the floor, measured in radii, to the picture. */
function floorToPicture(moment: SphereMoment): Matrix {
  const radius = radiusOf(moment);
  return [
    radius,
    0,
    0,
    0,
    radius * Math.sin(ELEVATION),
    0,
    moment.width / 2,
    0.7 * moment.height,
    1,
  ];
}

function outlineOf(moment: SphereMoment): Disc {
  const radius = radiusOf(moment);
  const [x, y] = project(floorToPicture(moment), [0, 0]);
  return {
    kind: 'disc',
    x,
    y: y - radius * (1 + moment.settings.lift) * Math.cos(ELEVATION),
    radius,
  };
}

const drawer: SceneDrawer<typeof settings> = {
  draw(moment, pass) {
    const { gpu, target } = pass;
    gpu.draw({
      target,
      fragment: occlusion,
      defines: { RAYS: moment.settings.occlusion === 'rays' },
      uniforms: {
        ...windowUniforms(moment, pass),
        uToFloor: inverse(floorToPicture(moment)),
        uSphere: [0, 0, 1 + moment.settings.lift],
        uFloorLight: toBlendSpace(inkOf(moment, INK.cream), 'linear'),
        uRays: moment.settings.rays,
      },
    });

    const colour = inkOf(moment, INK.blue);
    const edge = fieldEdge(pass, 1);
    const uniforms = {
      ...edge.uniforms,
      uUp: [0, -Math.cos(ELEVATION), Math.sin(ELEVATION)],
      uSphereLight: toBlendSpace(colour, 'linear'),
    };
    const style = { ...edge, fragment: sphere, uniforms, margin: MARGIN };
    gpu.draw(shapeQuads(moment, pass, style)([{ shape: outlineOf(moment), colour }]));
  },
  drawMotion(moment, before, pass) {
    const shape = outlineOf(moment);
    const uniforms = { uToBefore: placement(0, outlineOf(before).y - shape.y) };
    const style = { fragment: shapeMotion, uniforms, margin: 1 };
    pass.gpu.draw(shapeQuads(moment, pass, style)([{ shape, colour: INK.blue }]));
  },
  focus: (moment) => project(floorToPicture(moment), [0.7, 0.7]),
};

export default drawer;
