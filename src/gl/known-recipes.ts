/** Gives the same recipe for the same shaders and switches, so that a draw finds its program quickly. */
import type { Recipe } from './link';
import type { Defines, ShaderFile } from './shader-file';

interface Known {
  readonly recipe: Recipe;
  readonly linear: boolean;
  /** The switches as they were last given. A run of draws usually gives the very same object. */
  given: Defines;
}

const NO_DEFINES: Defines = {};

const byFragment = new WeakMap<ShaderFile, Known[]>();

function areAlike(a: Defines, b: Defines): boolean {
  for (const name in a) if (a[name] !== b[name]) return false;
  for (const name in b) if (!(name in a)) return false;
  return true;
}

export function recipeOf(
  vertex: ShaderFile,
  fragment: ShaderFile,
  linear: boolean,
  given = NO_DEFINES,
): Recipe {
  let known = byFragment.get(fragment);
  if (!known) byFragment.set(fragment, (known = []));
  const fits = (one: Known): boolean => one.linear === linear && one.recipe.vertex === vertex;
  let found =
    known.find((one) => one.given === given && fits(one)) ??
    known.find((one) => fits(one) && areAlike(one.given, given));
  if (!found) {
    const recipe = { vertex, fragment, defines: { LINEAR_TARGET: linear, ...given } };
    known.push((found = { recipe, linear, given }));
  }
  found.given = given;
  return found.recipe;
}
