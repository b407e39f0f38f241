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
}

const slotsByProgram = new WeakMap<ProgramInfo, Slots>();

const MOST_HELD = 16;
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
function setVector(slot: Slot, value: ArrayLike<number>): void {
  const { length } = value;
  let changed = slot.vector.length !== length;
  const held = changed ? (slot.vector = new Float32Array(length)) : slot.vector;
  for (let i = 0; i < length; i++) {
    const before = held[i];
    held[i] = value[i];
    if (held[i] !== before) changed = true;
  }
  if (changed) slot.set(held);
}

/** As twgl's, but leaves out what the program holds already: most of them, in a run of shapes. */
export function setUniforms(
  gl: WebGL2RenderingContext,
  program: ProgramInfo,
  uniforms: Uniforms,
): void {
  const slots = slotsOf(program);
  for (const name in uniforms) {
    const slot = slots.byName.get(name);
    if (!slot) continue;
    const value = uniforms[name] ?? null;
    if (typeof value !== 'object') {
      if (value !== slot.number) slot.set((slot.number = value));
    } else if (value && 'length' in value) {
      const list = value as ArrayLike<number>;
      if (list.length <= MOST_HELD) setVector(slot, list);
      else {
        slot.vector = NO_VECTOR;
        slot.set(list);
      }
    } else {
      if (slot.unit === NO_UNIT) gl.uniform1i(slot.set.location, (slot.unit = slots.units++));
      // A texture must be bound again, since the units are shared between programs.
      gl.activeTexture(gl.TEXTURE0 + slot.unit);
      gl.bindTexture(gl.TEXTURE_2D, value);
    }
  }
}
