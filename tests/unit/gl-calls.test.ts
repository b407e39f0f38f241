import type { ProgramInfo } from 'twgl.js';
import { expect, test } from 'vitest';
import { FrameFence } from '../../src/gl/frame-fence';
import { recipeOf } from '../../src/gl/known-recipes';
import { setUniforms } from '../../src/gl/uniforms';

const file = (path: string) => ({ path, text: '', includes: [] });

test('draws share a recipe just when their shaders, switches and target agree', () => {
  const [vertex, fragment] = [file('a.vert'), file('a.frag')];
  const recipe = recipeOf(vertex, fragment, true, { A: 1, B: false });
  expect(recipe.defines).toEqual({ LINEAR_TARGET: true, A: 1, B: false });
  const others = [
    recipeOf(vertex, fragment, false, { A: 1, B: false }),
    recipeOf(file('b.vert'), fragment, true, { A: 1, B: false }),
    recipeOf(vertex, file('b.frag'), true, { A: 1, B: false }),
    recipeOf(vertex, fragment, true, { A: 2, B: false }),
    recipeOf(vertex, fragment, true, { A: 1 }),
    recipeOf(vertex, fragment, true, { A: 1, B: false, C: 0 }),
    recipeOf(vertex, fragment, true),
  ];
  expect(new Set([recipe, ...others]).size).toBe(8);
  expect(recipeOf(vertex, fragment, true, { B: false, A: 1 })).toBe(recipe);
});

test('a fence that nothing else sends to the GPU is still passed', () => {
  let sent = false;
  const gl = {
    UNSIGNALED: 'unsignaled',
    fenceSync: () => ({}),
    flush: () => (sent = true),
    getSyncParameter: () => (sent ? 'signaled' : 'unsignaled'),
    deleteSync: () => undefined,
  };
  const fence = new FrameFence(gl as never);
  fence.mark();
  expect([fence.pending, fence.pending]).toEqual([true, false]);
});

test('each sampler reads its own texture, whatever other programs bound in between', () => {
  const [unitOf, bound] = [new Map<string, number>(), new Map<number, unknown>()];
  let active = 0;
  const gl = {
    TEXTURE0: 100,
    uniform1i: (location: string, unit: number) => unitOf.set(location, unit),
    activeTexture: (unit: number) => (active = unit - 100),
    bindTexture: (_target: number, texture: unknown) => bound.set(active, texture),
  };
  const programOf = (id: string) => {
    const setter = (name: string) => Object.assign(() => 0, { location: `${id} ${name}` });
    return { uniformSetters: { uA: setter('uA'), uB: setter('uB') } } as unknown as ProgramInfo;
  };
  const programs = { one: programOf('one'), two: programOf('two') };
  const [x, y, z] = ['x', 'y', 'z'].map((id) => ({ id }));
  const draws = [
    ['one', { uA: x, uB: y }],
    ['two', { uB: z, uA: x }],
    ['one', { uB: y, uA: x }],
    ['two', { uA: null, uB: y }],
  ] as const;
  for (const [id, uniforms] of draws) {
    setUniforms(gl as never, programs[id], uniforms);
    const read = (name: string) => bound.get(unitOf.get(`${id} ${name}`)!);
    expect({ uA: read('uA'), uB: read('uB') }).toEqual(uniforms);
  }
});
