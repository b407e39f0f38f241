import type { Blend } from '../math/colour';
import type { Rect, Size } from '../math/geometry';
import { readOrThrow } from './read-back';

/** `srgb8` stores the same bytes as `rgba8`, but shaders read and write it as linear light. */
const FORMATS = {
  rgba8: { name: 'RGBA8', bytes: 4 },
  srgb8: { name: 'SRGB8_ALPHA8', bytes: 4 },
  rg8: { name: 'RG8', bytes: 2 },
  r8: { name: 'R8', bytes: 1 },
  rg16f: { name: 'RG16F', bytes: 4 },
  rgba16f: { name: 'RGBA16F', bytes: 8 },
  rgba32f: { name: 'RGBA32F', bytes: 16 },
} as const;

export type Format = keyof typeof FORMATS;

export interface TargetSpec extends Size {
  readonly format: Format;
  /** Whether shaders see light or stored values in it. */
  readonly space: Blend;
  readonly depth?: boolean;
  /** A multisampled target has no textures; resolve it into a plain one. */
  readonly samples?: number;
}

/** Somewhere to draw. Row 0 is the top of the picture; only the last copy to the canvas flips it. */
export class Target {
  readonly width: number;
  readonly height: number;
  readonly space: Blend;
  readonly framebuffer: WebGLFramebuffer;
  /** Bilinear (but `rgba32f`, which phones cannot filter) and clamped at the border. */
  readonly texture: WebGLTexture | null;
  readonly depthTexture: WebGLTexture | null = null;
  /** The sample count that the device granted; 1 for a plain target. */
  samples = 1;
  private readonly renderbuffers: WebGLRenderbuffer[] = [];

  constructor(
    private readonly gl: WebGL2RenderingContext,
    readonly spec: TargetSpec,
  ) {
    ({ width: this.width, height: this.height, space: this.space } = spec);
    const limit = gl.getParameter(gl.MAX_TEXTURE_SIZE) as number;
    if (Math.max(spec.width, spec.height) > limit) {
      const needed = `This needs a ${spec.width} × ${spec.height} target`;
      throw new Error(`${needed}, and this device stops at ${limit}. Lower the resolution.`);
    }
    this.framebuffer = gl.createFramebuffer();
    gl.bindFramebuffer(gl.FRAMEBUFFER, this.framebuffer);
    const filter = spec.format === 'rgba32f' ? gl.NEAREST : gl.LINEAR;
    this.texture = this.attach(gl.COLOR_ATTACHMENT0, gl[FORMATS[spec.format].name], filter);
    if (spec.depth) {
      this.depthTexture = this.attach(gl.DEPTH_ATTACHMENT, gl.DEPTH_COMPONENT24, gl.NEAREST);
    }
    if (gl.checkFramebufferStatus(gl.FRAMEBUFFER) !== gl.FRAMEBUFFER_COMPLETE) {
      this.dispose();
      throw new Error(`This device cannot draw a ${spec.width} × ${spec.height} picture.`);
    }
  }

  get bytes(): number {
    const perSample = FORMATS[this.spec.format].bytes + (this.spec.depth ? 4 : 0);
    return this.width * this.height * this.samples * perSample;
  }

  fits({ width, height, format, space, depth, samples }: TargetSpec): boolean {
    const { spec } = this;
    const sameKind = format === spec.format && space === spec.space;
    const sameParts = depth === spec.depth && samples === spec.samples;
    return width === spec.width && height === spec.height && sameKind && sameParts;
  }

  clear(colour: readonly number[] = [0, 0, 0, 0]): void {
    const { gl } = this;
    gl.bindFramebuffer(gl.FRAMEBUFFER, this.framebuffer);
    gl.clearColor(colour[0], colour[1], colour[2], colour.at(3) ?? 1);
    gl.clear(gl.COLOR_BUFFER_BIT | gl.DEPTH_BUFFER_BIT);
  }

  /** Averages the samples into a target of the same size and format. */
  resolveInto(other: Target): void {
    const { gl, width, height } = this;
    gl.bindFramebuffer(gl.READ_FRAMEBUFFER, this.framebuffer);
    gl.bindFramebuffer(gl.DRAW_FRAMEBUFFER, other.framebuffer);
    gl.blitFramebuffer(0, 0, width, height, 0, 0, width, height, gl.COLOR_BUFFER_BIT, gl.NEAREST);
  }

  /** The stored bytes of an 8-bit target. */
  read(rect: Rect = { x: 0, y: 0, width: this.width, height: this.height }): ImageData {
    const { gl } = this;
    const image = new ImageData(rect.width, rect.height);
    gl.bindFramebuffer(gl.FRAMEBUFFER, this.framebuffer);
    const bytes = new Uint8Array(image.data.buffer);
    readOrThrow(gl, bytes, () =>
      gl.readPixels(rect.x, rect.y, rect.width, rect.height, gl.RGBA, gl.UNSIGNED_BYTE, bytes),
    );
    return image;
  }

  dispose(): void {
    const { gl } = this;
    gl.deleteFramebuffer(this.framebuffer);
    if (this.texture) gl.deleteTexture(this.texture);
    if (this.depthTexture) gl.deleteTexture(this.depthTexture);
    for (const buffer of this.renderbuffers) gl.deleteRenderbuffer(buffer);
  }

  private attach(attachment: GLenum, format: GLenum, filter: GLenum): WebGLTexture | null {
    const { gl, width, height } = this;
    if (this.spec.samples) {
      const buffer = gl.createRenderbuffer();
      this.renderbuffers.push(buffer);
      gl.bindRenderbuffer(gl.RENDERBUFFER, buffer);
      gl.renderbufferStorageMultisample(gl.RENDERBUFFER, this.spec.samples, format, width, height);
      gl.framebufferRenderbuffer(gl.FRAMEBUFFER, attachment, gl.RENDERBUFFER, buffer);
      this.samples = Number(gl.getRenderbufferParameter(gl.RENDERBUFFER, gl.RENDERBUFFER_SAMPLES));
      return null;
    }
    const texture = gl.createTexture();
    gl.bindTexture(gl.TEXTURE_2D, texture);
    gl.texStorage2D(gl.TEXTURE_2D, 1, format, width, height);
    gl.texParameteri(gl.TEXTURE_2D, gl.TEXTURE_MIN_FILTER, filter);
    gl.texParameteri(gl.TEXTURE_2D, gl.TEXTURE_MAG_FILTER, filter);
    gl.texParameteri(gl.TEXTURE_2D, gl.TEXTURE_WRAP_S, gl.CLAMP_TO_EDGE);
    gl.texParameteri(gl.TEXTURE_2D, gl.TEXTURE_WRAP_T, gl.CLAMP_TO_EDGE);
    gl.framebufferTexture2D(gl.FRAMEBUFFER, attachment, gl.TEXTURE_2D, texture, 0);
    return texture;
  }
}
