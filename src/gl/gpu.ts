import type { BufferInfo, ProgramInfo } from 'twgl.js';
import fullscreen from '@shaders/lib/fullscreen.vert';
import type { Colour } from '../math/colour';
import type { Rect } from '../math/geometry';
import type { Device } from '../settings/spec';
import { probeDevice } from './device';
import { recipeOf } from './known-recipes';
import { drawMesh } from './meshes';
import { Programs } from './programs';
import type { Defines, ShaderFile } from './shader-file';
import type { Target } from './target';
import { setUniforms, type DrawUniforms, type Uniforms } from './uniforms';

export type { Uniforms };

/** What the source and the target are multiplied by: for colour, then for alpha if that differs. */
const BLENDS = {
  /** Expects premultiplied alpha. */
  over: ['ONE', 'ONE_MINUS_SRC_ALPHA'],
  add: ['ONE', 'ONE'],
  flipAlpha: ['ZERO', 'ONE', 'ONE_MINUS_DST_ALPHA', 'ZERO'],
  whereOpaque: ['DST_ALPHA', 'ONE_MINUS_DST_ALPHA'],
} as const;

/** One draw call with all of its state; nothing carries over to the next. */
export interface Draw extends DrawUniforms {
  /** null is the canvas. */
  readonly target: Target | null;
  readonly fragment: ShaderFile;
  /** Without one, a single triangle covers the target. */
  readonly vertex?: ShaderFile;
  readonly mesh?: BufferInfo;
  /** Without a mesh: how many vertices of triangles the vertex shader makes from gl_VertexID. */
  readonly vertexCount?: number;
  /** Every shader also gets LINEAR_TARGET: 1 if the target holds light, 0 if stored values. */
  readonly defines?: Defines;
  /** Switches that these shaders name but, as written, do not depend on. They then share a program. */
  readonly unaffectedBy?: readonly string[];
  readonly scissor?: Rect;
  readonly blend?: keyof typeof BLENDS;
  readonly depthTest?: boolean;
  readonly cullBackFaces?: boolean;
  readonly alphaToCoverage?: boolean;
}

export class NoWebGlError extends Error {
  constructor() {
    super('This browser did not provide WebGL2.');
  }
}

/** A WebGL2 context with its compiled programs. Dropping it frees everything that was made in it. */
export class Gpu {
  readonly gl: WebGL2RenderingContext;
  readonly device: Device;
  readonly programs: Programs;
  /** While set, collects the shaders that run. */
  shaderLog?: Set<ShaderFile>;
  /** What the context was last told, of the state that only `draw` sets. */
  private readonly last: { width?: number; height?: number; blend?: string; program?: object } = {};
  private readonly enabled = { blend: false, depthTest: false, cull: false, coverage: false };
  private readonly loser: WEBGL_lose_context | null;

  constructor(canvas: HTMLCanvasElement) {
    const gl = canvas.getContext('webgl2', {
      antialias: false,
      alpha: false,
      depth: false,
      // A paused figure is not redrawn, yet must still show up in print and in "Copy image".
      preserveDrawingBuffer: true,
    });
    if (!gl || gl.isContextLost()) throw new NoWebGlError();
    this.gl = gl;
    this.device = probeDevice(gl);
    this.programs = new Programs(gl);
    this.loser = gl.getExtension('WEBGL_lose_context');
    gl.disable(gl.DITHER);
    gl.depthFunc(gl.LEQUAL);
    // Row 0 is the top, which mirrors every triangle.
    gl.frontFace(gl.CW);
  }

  /** Nothing while `programs.ifLinked` is leaving draws out. */
  programFor(draw: Draw): ProgramInfo | undefined {
    const { vertex = fullscreen, fragment, defines, target } = draw;
    const recipe = recipeOf(vertex, fragment, target?.space === 'linear', defines);
    return this.programs.get(recipe, draw.unaffectedBy);
  }

  draw(draw: Draw): void {
    const { gl, last } = this;
    const { target, fragment, vertex = fullscreen, mesh, scissor } = draw;
    const program = this.programFor(draw);
    if (!program) return;
    this.shaderLog?.add(fragment).add(vertex);

    gl.bindFramebuffer(gl.FRAMEBUFFER, target?.framebuffer ?? null);
    const { width, height } = target ?? gl.canvas;
    if (width !== last.width || height !== last.height) {
      gl.viewport(0, 0, (last.width = width), (last.height = height));
    }
    if (draw.blend && draw.blend !== last.blend) {
      const [from, to, fromAlpha = from, toAlpha = to] = BLENDS[(last.blend = draw.blend)];
      gl.blendFuncSeparate(gl[from], gl[to], gl[fromAlpha], gl[toAlpha]);
    }
    this.setSwitches(draw);
    if (scissor) {
      gl.enable(gl.SCISSOR_TEST);
      gl.scissor(scissor.x, scissor.y, scissor.width, scissor.height);
    }

    if (program !== last.program) gl.useProgram((last.program = program).program);
    setUniforms(gl, program, draw);
    if (mesh) drawMesh(gl, program, mesh);
    else gl.drawArrays(gl.TRIANGLES, 0, draw.vertexCount ?? 3);
    // Unlike the other switches, this one also governs clearing and resolving.
    if (scissor) gl.disable(gl.SCISSOR_TEST);
  }

  /** Paints parts of the canvas one flat colour. */
  fill(parts: readonly Rect[], colour: Colour): void {
    const { gl } = this;
    gl.bindFramebuffer(gl.FRAMEBUFFER, null);
    gl.enable(gl.SCISSOR_TEST);
    gl.clearColor(colour[0], colour[1], colour[2], 1);
    for (const { x, y, width, height } of parts) {
      gl.scissor(x, y, width, height);
      gl.clear(gl.COLOR_BUFFER_BIT);
    }
    gl.disable(gl.SCISSOR_TEST);
  }

  /** Gives the context back to the browser now instead of at some later garbage collection. */
  dispose(): void {
    // Safari keeps a lost context's drawing buffer until the canvas is collected.
    this.gl.canvas.width = this.gl.canvas.height = 1;
    if (!this.gl.isContextLost()) this.loser?.loseContext();
  }

  private setSwitches(draw: Draw): void {
    const { gl, enabled } = this;
    const { depthTest = false, cullBackFaces = false, alphaToCoverage = false } = draw;
    const blend = draw.blend !== undefined;
    if (blend !== enabled.blend) this.turn(gl.BLEND, (enabled.blend = blend));
    if (depthTest !== enabled.depthTest) this.turn(gl.DEPTH_TEST, (enabled.depthTest = depthTest));
    if (cullBackFaces !== enabled.cull) this.turn(gl.CULL_FACE, (enabled.cull = cullBackFaces));
    if (alphaToCoverage !== enabled.coverage) {
      this.turn(gl.SAMPLE_ALPHA_TO_COVERAGE, (enabled.coverage = alphaToCoverage));
    }
  }

  private turn(capability: GLenum, on: boolean): void {
    if (on) this.gl.enable(capability);
    else this.gl.disable(capability);
  }
}
