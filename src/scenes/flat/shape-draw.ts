/** From shapes to the switches and uniforms of shaders/lib/shape.glsl and shaders/scenes/shape.vert. */
import shapeQuad from '@shaders/scenes/shape.vert';
import type { Draw, Uniforms } from '../../gl/gpu';
import type { Defines } from '../../gl/shader-file';
import { toBlendSpace } from '../../math/colour';
import type { Size } from '../../math/geometry';
import { chain, inverse, placement, project, shapeToPicture } from '../../measure/projection';
import type { Matrix } from '../../measure/projection';
import type { Layer, Rounded, Shape } from '../../measure/shape';
import type { ScenePass } from '../scene';
import { windowUniforms } from '../window';

export type ShapePass = Pick<ScenePass, 'gpu' | 'target' | 'window'>;

/** How a shape's quad is shaded. */
export type ShapeStyle = Pick<
  Draw,
  'fragment' | 'defines' | 'unaffectedBy' | 'uniforms' | 'blend' | 'alphaToCoverage'
> & {
  /** Pixels added to each side of the quad. */
  readonly margin: number;
};

/** The rounded rectangle that a shape just fits in, and where that lies. */
export interface Hull extends Rounded {
  readonly toPicture: Matrix;
}

function hullOf(shape: Shape, { width, height }: Size): Hull {
  const toPicture = shapeToPicture(shape);
  if (shape.kind === 'box' || shape.kind === 'tile') {
    const { halfWidth, halfHeight, corner } = shape;
    return { toPicture, halfWidth, halfHeight, corner };
  }
  if (shape.kind === 'strip') {
    // Slid along itself to the middle of the picture, it need only be as long as the diagonal.
    const [along] = project(inverse(toPicture), [width / 2, height / 2]);
    return {
      toPicture: chain(placement(along, 0), toPicture),
      halfWidth: Math.hypot(width, height) / 2 + 4,
      halfHeight: shape.thickness / 2,
      corner: 0,
    };
  }
  const radius = shape.radius + (shape.kind === 'ring' ? shape.thickness / 2 : 0);
  return { toPicture, halfWidth: radius, halfHeight: radius, corner: radius };
}

/** One hull around several flat ones, turned as the first is. */
function enclose(hulls: readonly Hull[]): Hull {
  const first = hulls[0].toPicture;
  const fromPicture = inverse(first);
  const low = [Infinity, Infinity];
  const high = [-Infinity, -Infinity];
  for (const { toPicture, halfWidth, halfHeight } of hulls) {
    const toFirst = chain(toPicture, fromPicture);
    for (let axis = 0; axis < 2; axis++) {
      const reach = Math.abs(toFirst[axis]) * halfWidth + Math.abs(toFirst[3 + axis]) * halfHeight;
      low[axis] = Math.min(low[axis], toFirst[6 + axis] - reach);
      high[axis] = Math.max(high[axis], toFirst[6 + axis] + reach);
    }
  }
  return {
    toPicture: chain(placement((low[0] + high[0]) / 2, (low[1] + high[1]) / 2), first),
    halfWidth: (high[0] - low[0]) / 2,
    halfHeight: (high[1] - low[1]) / 2,
    corner: 0,
  };
}

/** By a style's own switches, and then by kind and count. The same object finds its program soonest. */
const knownSwitches = new Map<string, Partial<Record<Shape['kind'], Defines[]>>>();

function switchesOver(ofStyle?: Defines): (kind: Shape['kind'], count: number) => Defines {
  const key = JSON.stringify(ofStyle);
  const known = knownSwitches.get(key) ?? {};
  knownSwitches.set(key, known);
  return (kind, count) =>
    ((known[kind] ??= [])[count] ??= {
      DISC: kind === 'disc',
      STRIP: kind === 'strip',
      RING: kind === 'ring',
      PERSPECTIVE: kind === 'tile',
      SHAPE_COUNT: count,
      ...ofStyle,
    });
}

/** By their place in `uShapes`, the names that WebGL gives a shape's fields. */
const fieldNames: Record<string, string>[] = [];

/** Copies `fields` into `uniforms`, with `uShapes[0]` renamed to `uShapes[index]`. */
function addShape(uniforms: Record<string, unknown>, index: number, fields: Uniforms): void {
  const names = (fieldNames[index] ??= {});
  for (const name in fields) {
    uniforms[(names[name] ??= name.replace('[0]', `[${index}]`))] = fields[name];
  }
}

export interface ShapeQuad extends Draw {
  readonly layers: readonly Layer[];
  readonly hull: Hull;
}

/** Gives the quad that holds one shape, or all the boxes of a mosaic. `own` is for that quad alone. */
export type QuadMaker = (layers: readonly Layer[], own?: Uniforms) => ShapeQuad;

/** A scene may have dozens of shapes, so what is the same for all is worked out once. */
export function shapeQuads(size: Size, pass: ShapePass, style: ShapeStyle): QuadMaker {
  const { target } = pass;
  const { fragment, unaffectedBy, blend, alphaToCoverage } = style;
  const sharedUniforms = {
    ...windowUniforms(size, pass),
    uMargin: style.margin,
    ...style.uniforms,
  };
  const fromMiddle = placement(-size.width / 2, -size.height / 2);
  const describe = ({ shape, colour }: Layer, hull: Hull): Record<string, unknown> => {
    const halfSize = [hull.halfWidth, hull.halfHeight];
    return {
      'uShapes[0].fromPicture': inverse(chain(hull.toPicture, fromMiddle)),
      'uShapes[0].halfSize': halfSize,
      'uShapes[0].corner': hull.corner,
      'uShapes[0].thickness': shape.kind === 'ring' ? shape.thickness : 0,
      'uShapes[0].colour': toBlendSpace(colour, target.space),
      uToPicture: hull.toPicture,
      uHalfSize: halfSize,
    };
  };
  const switchesFor = switchesOver(style.defines);

  return (layers, own) => {
    let hull = hullOf(layers[0].shape, size);
    const shapeUniforms = describe(layers[0], hull);
    if (layers.length > 1) {
      const hulls = [hull];
      for (let i = 1; i < layers.length; i++) {
        hulls.push(hullOf(layers[i].shape, size));
        addShape(shapeUniforms, i, describe(layers[i], hulls[i]));
      }
      hull = enclose(hulls);
      shapeUniforms.uToPicture = hull.toPicture;
      shapeUniforms.uHalfSize = [hull.halfWidth, hull.halfHeight];
    }
    return {
      target,
      vertex: shapeQuad,
      vertexCount: 6,
      fragment,
      defines: switchesFor(layers[0].shape.kind, layers.length),
      unaffectedBy,
      blend,
      alphaToCoverage,
      sharedUniforms,
      shapeUniforms,
      uniforms: own,
      layers,
      hull,
    };
  };
}

/** The layers in the groups that share a quad: each mosaic together if `joined`, all others alone. */
export function quadGroups(layers: readonly Layer[], joined: boolean): Layer[][] {
  const groups: Layer[][] = [];
  for (const layer of layers) {
    const last = groups.at(-1);
    if (joined && layer.abuts && last) last.push(layer);
    else groups.push([layer]);
  }
  return groups;
}
