import { createAttributeSetters, createUniformSetters, type ProgramInfo } from 'twgl.js';
import { caughtUp, pause } from './frame-fence';
import { ShaderError, startLink, type Recipe, type StartedLink } from './link';
import { withIncludes, type ShaderEdits } from './shader-file';

export { link, ShaderError, type CompileMessage, type Recipe } from './link';

const MOST_IDLE_SWEEPS = 3;

/** twgl's own summary also asks after uniform blocks, which takes more round trips to the GPU. */
function settersOf(gl: WebGL2RenderingContext, program: WebGLProgram): ProgramInfo {
  const uniformSetters = createUniformSetters(gl, program);
  const attribSetters = createAttributeSetters(gl, program);
  return { program, uniformSetters, attribSetters } as ProgramInfo;
}

/** One program, from before it is started to its outcome. */
class Build {
  outcome?: ProgramInfo | ShaderError;
  /** Sweeps since it was last asked for. */
  idle = 0;
  private started?: StartedLink;

  constructor(
    private readonly gl: WebGL2RenderingContext,
    private readonly recipe: Recipe,
    readonly edits?: ShaderEdits,
  ) {}

  start(): StartedLink {
    return (this.started ??= startLink(this.gl, this.recipe, this.edits));
  }

  finish(): ProgramInfo | ShaderError {
    try {
      return (this.outcome ??= settersOf(this.gl, this.start().finish()));
    } catch (error) {
      if (!(error instanceof ShaderError)) throw error;
      return (this.outcome = error);
    }
  }

  dispose(): void {
    this.started?.discard();
    this.outcome = new ShaderError([]);
  }
}

const keys = new WeakMap<Recipe, string>();

function keyOf(recipe: Recipe): string {
  let key = keys.get(recipe);
  if (!key) {
    key = `${recipe.vertex.path} ${recipe.fragment.path} ${JSON.stringify(recipe.defines)}`;
    keys.set(recipe, key);
  }
  return key;
}

/** The same for recipes that differ only in switches that have no effect. */
function sharedKeyOf(recipe: Recipe, unaffectedBy: readonly string[]): string {
  const files = withIncludes([recipe.vertex, recipe.fragment]);
  const inEffect = Object.entries(recipe.defines).filter(
    ([name]) => !unaffectedBy.includes(name) && files.some(({ text }) => text.includes(name)),
  );
  return keyOf({ ...recipe, defines: Object.fromEntries(inEffect.sort()) });
}

/** Compiles each combination of shaders and switches once, and again for each set of a reader's edits. */
export class Programs {
  /** Everything that has been drawn with. */
  readonly recipes = new Map<string, Recipe>();
  /** True from the first draw that `ifLinked` leaves out: what is drawn in that go is worthless. */
  skipping = false;
  private readonly shared = new Map<string, Build>();
  /** By recipe, and by which of its files are edited. */
  private readonly edited = new Map<string, Build>();
  private readonly originals = new Map<string, Build>();
  private readonly missing = new Set<Build>();
  private readonly parallel: KHR_parallel_shader_compile | null;
  private edits?: ShaderEdits;
  private mayBlock = true;

  constructor(private readonly gl: WebGL2RenderingContext) {
    this.parallel = gl.getExtension('KHR_parallel_shader_compile');
  }

  /** Going back and forth between all the edits and some or none, as a picture and its truth do, compiles nothing. */
  useEdits(edits: ShaderEdits | undefined): void {
    this.edits = edits;
  }

  /** Links it on the spot if need be, except within `ifLinked`, where it may give nothing. */
  get(recipe: Recipe, unaffectedBy?: readonly string[]): ProgramInfo | undefined {
    const key = keyOf(recipe);
    this.recipes.set(key, recipe);
    const edited = this.edits && this.editedBuild(key, recipe, this.edits);
    const ofEdit = edited ? this.outcomeOf(edited) : null;
    // An edit can compile with one set of switches and not another. The editor says where.
    if (ofEdit !== null && !(ofEdit instanceof ShaderError)) {
      if (ofEdit) this.edits?.beforeDraw?.(this.gl, [recipe.vertex, recipe.fragment]);
      return ofEdit;
    }
    const outcome = this.outcomeOf(this.originalBuild(key, recipe, unaffectedBy));
    if (outcome instanceof ShaderError) throw outcome;
    return outcome;
  }

  /**
   * Runs `work` without waiting for the compiler. If that lacks a program, the rest of it only notes
   * what else it needs, and there is no result: call `linkMissing`, and run it again.
   */
  ifLinked<T extends object>(work: () => T): T | undefined {
    this.mayBlock = false;
    this.missing.clear();
    try {
      const result = work();
      return this.skipping ? undefined : result;
    } finally {
      this.mayBlock = true;
      this.skipping = false;
    }
  }

  /** All together where the browser compiles in parallel; elsewhere one by one, with frames between. */
  async linkMissing(stillWanted = (): boolean => true): Promise<void> {
    const { gl, parallel } = this;
    const builds = [...this.missing];
    if (parallel) for (const build of builds) build.start();
    for (const build of builds) {
      const awaited = (): boolean => !build.outcome && !gl.isContextLost() && stillWanted();
      if (!awaited()) continue;
      const { program } = build.start();
      if (parallel) {
        while (awaited() && !gl.getProgramParameter(program, parallel.COMPLETION_STATUS_KHR))
          await pause(4);
      } else await caughtUp(gl);
      if (awaited()) build.finish();
    }
  }

  /** Frees those that have not been asked for in the last few sweeps. */
  sweep(): void {
    this.recipes.clear();
    this.originals.clear();
    for (const [key, build] of this.shared) {
      if (++build.idle <= MOST_IDLE_SWEEPS) continue;
      build.dispose();
      this.shared.delete(key);
    }
  }

  private outcomeOf(build: Build): ProgramInfo | ShaderError | undefined {
    build.idle = 0;
    if (!build.outcome && !this.mayBlock) {
      this.missing.add(build);
      this.skipping = true;
    }
    return this.skipping ? undefined : build.finish();
  }

  private originalBuild(key: string, recipe: Recipe, unaffectedBy: readonly string[] = []): Build {
    let build = this.originals.get(key);
    if (!build) {
      const sharedKey = sharedKeyOf(recipe, unaffectedBy);
      build = this.shared.get(sharedKey) ?? new Build(this.gl, recipe);
      this.shared.set(sharedKey, build);
      this.originals.set(key, build);
    }
    return build;
  }

  /** Nothing where no edit reaches the recipe. */
  private editedBuild(key: string, recipe: Recipe, edits: ShaderEdits): Build | undefined {
    const files = withIncludes([recipe.vertex, recipe.fragment]);
    const paths = files.map(({ path }) => path).filter((path) => edits.has(path));
    if (paths.length === 0) return;
    const editedKey = `${key} ${paths.join()}`;
    const last = this.edited.get(editedKey);
    if (last && paths.every((path) => last.edits?.get(path) === edits.get(path))) return last;
    last?.dispose();
    const build = new Build(this.gl, recipe, edits);
    this.edited.set(editedKey, build);
    return build;
  }
}
