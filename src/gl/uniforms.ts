import type { ProgramInfo } from 'twgl.js';

export type Uniforms = Readonly<Record<string, unknown>>;

type Setter = ((value: unknown) => void) & { readonly location: WebGLUniformLocation };

/** One uniform of one program, and the number, vector or matrix that it holds. */
interface Slot {
  readonly set: Setter;
  number: unknown;
  vector: Float32Array;
  /** A sampler keeps the texture unit that it is first given. */
  unit: number;
}

interface Slots {
  readonly byName: Map<string, Slot>;
  units: number;
  /** The uniforms of a run of draws, while the program is known to hold them. */
  shared?: Uniforms;
}

const slotsByProgram = new WeakMap<ProgramInfo, Slots>();

const NO_VECTOR = new Float32Array();
const NO_UNIT = -1;

function slotsOf(program: ProgramInfo): Slots {
  let slots = slotsByProgram.get(program);
  if (!slots) {
    slots = { byName: new Map(), units: 0 };
    for (const [name, set] of Object.entries(program.uniformSetters as Record<string, Setter>)) {
      slots.byName.set(name, { set, number: undefined, vector: NO_VECTOR, unit: NO_UNIT });
    }
    slotsByProgram.set(program, slots);
  }
  return slots;
}

/** WebGL takes a typed array as it is, and has to convert a plain one. */
function setVector(slot: Slot, value: readonly number[]): void {
  const { length } = value;
  let changed = slot.vector.length !== length;
  // A buffer is slow to make and to collect, and a list of arcs changes its length with every shape.
  if (changed) {
    const { buffer } = slot.vector;
    const fits = buffer.byteLength >= length * Float32Array.BYTES_PER_ELEMENT;
    slot.vector = fits ? new Float32Array(buffer, 0, length) : new Float32Array(length);
  }
  const held = slot.vector;
  for (let i = 0; i < length; i++) {
    const before = held[i];
    held[i] = value[i];
    if (held[i] !== before) changed = true;
  }
  if (changed) slot.set(held);
}

function setEach(gl: WebGL2RenderingContext, slots: Slots, uniforms: Uniforms): void {
  for (const name in uniforms) {
    const slot = slots.byName.get(name);
    if (!slot) continue;
    const value = uniforms[name] ?? null;
    if (typeof value !== 'object') {
      if (value !== slot.number) slot.set((slot.number = value));
    } else if (Array.isArray(value)) setVector(slot, value as number[]);
    else if (ArrayBuffer.isView(value)) {
      slot.vector = NO_VECTOR;
      slot.set(value);
    } else {
      if (slot.unit === NO_UNIT) gl.uniform1i(slot.set.location, (slot.unit = slots.units++));
      // A texture must be bound again, since the units are shared between programs.
      gl.activeTexture(gl.TEXTURE0 + slot.unit);
      gl.bindTexture(gl.TEXTURE_2D, value);
      slots.shared = undefined;
    }
  }
}

/** The uniforms of one draw. No name may be in two of these. */
export interface DrawUniforms {
  /** The very same object for a run of draws, which then set it once for each program. */
  readonly sharedUniforms?: Uniforms;
  /** Those of a shape, which may be drawn in parts. */
  readonly shapeUniforms?: Uniforms;
  readonly uniforms?: Uniforms;
}

/** As twgl's, but leaves out what the program holds already: most of them, in a run of shapes. */
export function setUniforms(
  gl: WebGL2RenderingContext,
  program: ProgramInfo,
  { sharedUniforms, shapeUniforms, uniforms }: DrawUniforms,
): void {
  const slots = slotsOf(program);
  if (sharedUniforms !== slots.shared) {
    slots.shared = sharedUniforms;
    if (sharedUniforms) setEach(gl, slots, sharedUniforms);
  }
  if (shapeUniforms) setEach(gl, slots, shapeUniforms);
  if (uniforms) setEach(gl, slots, uniforms);
}
