import { mat4 } from 'gl-matrix';
import { createBufferInfoFromArrays } from 'twgl.js';
import meshVertex from '@shaders/scenes/courtyard/mesh.vert';
import motion from '@shaders/scenes/courtyard/motion.frag';
import shadowCaster from '@shaders/scenes/courtyard/shadow.frag';
import sky from '@shaders/scenes/courtyard/sky.frag';
import skyVertex from '@shaders/scenes/courtyard/sky.vert';
import wire from '@shaders/scenes/courtyard/wire.frag';
import wireVertex from '@shaders/scenes/courtyard/wire.vert';
import type { Draw, Uniforms } from '../../gl/gpu';
import type { ShaderFile } from '../../gl/shader-file';
import type { SceneDrawer, ScenePass } from '../scene';
import { toneMapDefines } from '../tone-map';
import { windowUniforms } from '../window';
import type { settings } from '.';
import { addBuildings } from './buildings';
import { MATERIALS, type Material, type Meshes } from './materials';
import { Mesh, offset, unit, type Vec3 } from './mesh';
import { ballCentre, ballToWorld, cameraAt, spotInPicture, worldToClip } from './motion';
import type { CourtyardMoment } from './motion';
import { addProps, BALL_RADIUS } from './props';
import { signTexture } from './sign';

const ALL = Object.keys(MATERIALS) as Material[];
/** When the scene is filtered, these are blended over all the rest, in this order. */
const BLENDED = ['wires', 'leaves'] as const;
const OPAQUE = ALL.filter((name) => !BLENDED.some((blended) => blended === name));
const USUAL_EYE: Vec3 = [1.3, 2, 8.2];
const STILL = mat4.create();
const SHADOW_MAP_SIZE = { width: 1024, height: 1024 };
const TO_SUN = unit([-0.62, 0.56, 0.58]);
const WORLD_TO_SUN = mat4.multiply(
  mat4.create(),
  mat4.ortho(mat4.create(), -13, 11, -7, 10, 1, 60),
  mat4.lookAt(mat4.create(), offset([0, 1, -2], TO_SUN, 25), [0, 1, -2], [0, 1, 0]),
);

const meshes = Object.fromEntries([...ALL, 'ribbons'].map((name) => [name, new Mesh()])) as Meshes;
addBuildings(meshes);
addProps(meshes);

type MeshDraw = Omit<Draw, 'vertex' | 'mesh' | 'depthTest' | 'cullBackFaces'>;

function drawMesh({ gpu, store }: ScenePass, name: keyof Meshes, draw: MeshDraw): void {
  const { positions, normals, colours, uvs, indices } = meshes[name];
  const mesh = store.mesh(`${name} ${draw.blend ?? 'opaque'}`, () =>
    createBufferInfoFromArrays(gpu.gl, {
      aPosition: { numComponents: 3, data: positions },
      aNormal: { numComponents: 3, data: normals },
      aColour: { numComponents: 3, data: colours },
      aUv: { numComponents: 2, data: uvs },
      indices: new Uint32Array(draw.blend ? meshes[name].farToNear(USUAL_EYE) : indices),
    }),
  );
  const isCard = name === 'leaves';
  gpu.draw({
    ...draw,
    mesh,
    vertex: name === 'ribbons' ? wireVertex : meshVertex,
    depthTest: true,
    cullBackFaces: !isCard && name !== 'awning' && name !== 'ribbons',
    defines: { LEAVES: isCard, ALPHA_TO_COVERAGE: draw.alphaToCoverage ?? false, ...draw.defines },
  });
}

function meshOf(material: Material, filtered: boolean): keyof Meshes {
  return filtered && material === 'wires' ? 'ribbons' : material;
}

function isFiltered({ settings }: CourtyardMoment, pass: ScenePass): boolean {
  return settings.prefilter && !pass.truth;
}

/** Drawn once: only the ball moves, and its shadow is a formula. */
function shadowMap(pass: ScenePass): WebGLTexture | null {
  return pass.store.keep('shadows', () => {
    const { gl } = pass.gpu;
    const spec = { ...SHADOW_MAP_SIZE, format: 'r8', space: 'gamma', depth: true } as const;
    const target = pass.store.target('shadow map', spec);
    const window = { x: 0, y: 0, ...SHADOW_MAP_SIZE };
    const uniforms = {
      ...windowUniforms(window, { target, window }),
      uWorldToClip: WORLD_TO_SUN,
      uObjectToWorld: STILL,
    };
    target.clear();
    for (const material of ALL.filter((name) => name !== 'ball' && name !== 'tiles')) {
      drawMesh(pass, material, { target, fragment: shadowCaster, uniforms });
    }
    gl.bindTexture(gl.TEXTURE_2D, target.depthTexture);
    gl.texParameteri(gl.TEXTURE_2D, gl.TEXTURE_COMPARE_MODE, gl.COMPARE_REF_TO_TEXTURE);
    gl.texParameteri(gl.TEXTURE_2D, gl.TEXTURE_MIN_FILTER, gl.LINEAR);
    gl.texParameteri(gl.TEXTURE_2D, gl.TEXTURE_MAG_FILTER, gl.LINEAR);
    return target.depthTexture;
  });
}

function cameraUniforms(moment: CourtyardMoment, pass: ScenePass): Uniforms {
  const uWorldToClip = worldToClip(moment);
  return {
    ...windowUniforms(moment, pass),
    uWorldToClip,
    uClipToWorld: mat4.invert(mat4.create(), uWorldToClip),
    uEye: cameraAt(moment).eye,
  };
}

/** Last, so that the depth test spares it the pixels that are already covered. */
function drawSky({ gpu, target }: ScenePass, fragment: ShaderFile, shared: Partial<Draw>): void {
  gpu.draw({ ...shared, target, fragment, vertex: skyVertex, depthTest: true });
}

function objectToWorld(material: Material, time: number): mat4 {
  return material === 'ball' ? ballToWorld(time) : STILL;
}

const drawer: SceneDrawer<typeof settings> = {
  draw(moment, pass) {
    const { gpu, store, target } = pass;
    const filtered = isFiltered(moment, pass);
    const defines = {
      ...toneMapDefines(pass),
      MONO: moment.palette === 'mono',
      PREFILTER: filtered,
    };
    const uniforms = {
      ...cameraUniforms(moment, pass),
      uToSun: TO_SUN,
      uWorldToSun: WORLD_TO_SUN,
      uShadowMap: shadowMap(pass),
      uBall: [...ballCentre(moment.time), BALL_RADIUS],
      uLettering: store.texture('lettering', () => signTexture(gpu.gl)),
      uMipBias: pass.mipBias,
      uFootprint: Math.min(1, 2 ** pass.mipBias),
    };
    target.clear();
    for (const material of filtered ? OPAQUE : ALL) {
      drawMesh(pass, material, {
        target,
        defines,
        fragment: MATERIALS[material],
        alphaToCoverage: pass.alphaToCoverage && material === 'leaves',
        sharedUniforms: uniforms,
        uniforms: { uObjectToWorld: objectToWorld(material, moment.time) },
      });
    }
    drawSky(pass, sky, { defines, uniforms });
    for (const material of filtered ? BLENDED : []) {
      drawMesh(pass, meshOf(material, filtered), {
        target,
        defines,
        fragment: material === 'wires' ? wire : MATERIALS[material],
        blend: 'over',
        sharedUniforms: uniforms,
        uniforms: { uObjectToWorld: STILL },
      });
    }
  },

  drawMotion(moment, before, pass) {
    const uniforms = { ...cameraUniforms(moment, pass), uWorldToClipBefore: worldToClip(before) };
    for (const material of ALL) {
      drawMesh(pass, meshOf(material, isFiltered(moment, pass)), {
        target: pass.target,
        fragment: motion,
        defines: { SKY: false },
        sharedUniforms: uniforms,
        uniforms: {
          uObjectToWorld: objectToWorld(material, moment.time),
          uObjectToWorldBefore: objectToWorld(material, before.time),
        },
      });
    }
    drawSky(pass, motion, {
      uniforms,
      defines: { SKY: true, LEAVES: false, ALPHA_TO_COVERAGE: false },
    });
  },

  focus: spotInPicture,
};

export default drawer;
