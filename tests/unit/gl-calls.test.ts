import fc from 'fast-check';
import type { ProgramInfo } from 'twgl.js';
import { expect, test } from 'vitest';
import { FrameFence } from '../../src/gl/frame-fence';
import { recipeOf } from '../../src/gl/known-recipes';
import { Store } from '../../src/gl/store';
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
    setUniforms(gl as never, programs[id], { uniforms });
    const read = (name: string) => bound.get(unitOf.get(`${id} ${name}`)!);
    expect({ uA: read('uA'), uB: read('uB') }).toEqual(uniforms);
  }
});

test('whatever was drawn before, a program holds just what a draw gives it', () => {
  const number = fc.integer({ min: 0, max: 2 });
  const list = fc.array(number, { minLength: 1, maxLength: 20 });
  const value = fc.oneof(
    list,
    list.map((values) => new Float32Array(values)),
  );
  const runs = fc.array(fc.record({ uRun: value }), { minLength: 2, maxLength: 2 });
  const draws = fc.array(
    fc.record({
      program: fc.nat(1),
      run: fc.nat(2),
      shapeUniforms: fc.record({ uList: value }),
      uniforms: fc.record({ uNumber: number }),
    }),
    { minLength: 10 },
  );
  const plain = (given: unknown) => (typeof given === 'number' ? given : [...(given as number[])]);
  const property = fc.property(runs, draws, (shared, sequence) => {
    const held: Record<string, unknown>[] = [{}, {}];
    const programs = held.map((values) => {
      const setters = ['uRun', 'uList', 'uNumber'].map((name) => [
        name,
        (given: unknown) => (values[name] = plain(given)),
      ]);
      return { uniformSetters: Object.fromEntries(setters) } as ProgramInfo;
    });
    for (const { program, run, shapeUniforms, ...own } of sequence) {
      // A draw of no run gives that name a value of its own.
      const sharedUniforms = shared.at(run);
      const uniforms = sharedUniforms ? own.uniforms : { ...own.uniforms, uRun: [9] };
      setUniforms({} as never, programs[program], { sharedUniforms, shapeUniforms, uniforms });
      const given = Object.entries({ ...sharedUniforms, ...shapeUniforms, ...uniforms });
      expect(held[program]).toEqual(Object.fromEntries(given.map(([name, v]) => [name, plain(v)])));
    }
  });
  fc.assert(property, { seed: 12 });
});

test('a store gives the same target again until any part of its description changes', () => {
  const gl = new Proxy({}, { get: (_, name) => (/^[a-z]/.test(String(name)) ? () => 64 : 64) });
  const store = new Store(gl as never);
  const spec = { width: 4, height: 3, format: 'rgba16f', space: 'linear' } as const;
  const changes = [
    { width: 5 },
    { height: 5 },
    { format: 'r8' },
    { space: 'gamma' },
    { depth: true },
    { samples: 4 },
  ] as const;
  for (const change of changes) {
    const first = store.target('a', spec);
    store.sweep();
    expect(store.target('a', { ...spec })).toBe(first);
    store.sweep();
    expect(store.target('a', { ...spec })).toBe(first);
    expect(store.target('a', { ...spec, ...change }).spec).toEqual({ ...spec, ...change });
  }
});
