import type { ProgramInfo } from 'twgl.js';

export type Uniforms = Readonly<Record<string, unknown>>;

/** One uniform of one program, and the number, vector or matrix that it holds. */
interface Slot {
  readonly set: (value: unknown) => void;
  number?: unknown;
  vector?: Float32Array;
}

const slotsByProgram = new WeakMap<ProgramInfo, Map<string, Slot>>();

const MOST_HELD = 16;

function slotsOf(program: ProgramInfo): Map<string, Slot> {
  let slots = slotsByProgram.get(program);
  if (!slots) {
    const setters = Object.entries(program.uniformSetters as Record<string, Slot['set']>);
    slots = new Map(setters.map(([name, set]) => [name, { set }]));
    slotsByProgram.set(program, slots);
  }
  return slots;
}

function isVector(value: unknown): value is ArrayLike<number> {
  const isList = Array.isArray(value) || value instanceof Float32Array;
  return isList && value.length <= MOST_HELD && typeof value[0] === 'number';
}

/** WebGL takes a typed array as it is, and has to convert a plain one. */
function setVector(slot: Slot, value: ArrayLike<number>): void {
  let changed = slot.vector?.length !== value.length;
  const held = slot.vector && !changed ? slot.vector : new Float32Array(value.length);
  for (let i = 0; i < value.length; i++) {
    const before = held[i];
    held[i] = value[i];
    if (held[i] !== before) changed = true;
  }
  slot.vector = held;
  if (changed) slot.set(held);
}

/** As twgl's, but leaves out what the program holds already: most of them, in a run of shapes. */
export function setUniforms(program: ProgramInfo, uniforms: Uniforms): void {
  const slots = slotsOf(program);
  for (const name in uniforms) {
    const slot = slots.get(name);
    if (!slot) continue;
    const value = uniforms[name];
    if (typeof value === 'number' || typeof value === 'boolean') {
      if (value !== slot.number) slot.set((slot.number = value));
    } else if (isVector(value)) {
      setVector(slot, value);
    } else {
      // A texture must be bound again, since the units are shared between programs.
      slot.number = slot.vector = undefined;
      slot.set(value);
    }
  }
}
