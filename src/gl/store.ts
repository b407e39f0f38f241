import type { BufferInfo } from 'twgl.js';
import { deleteMesh } from './meshes';
import { Target, type TargetSpec } from './target';

interface Entry {
  readonly value: unknown;
  readonly version: unknown;
  readonly release: () => void;
  used: boolean;
  /** A target or a mesh: no draw has a part in making it. */
  plain?: boolean;
}

/**
 * Owns GL objects by name. Passes ask for what they need on every frame and never free anything:
 * the first request makes the object, and `sweep` frees whatever stopped being asked for.
 */
export class Store {
  private readonly entries = new Map<string, Entry>();

  constructor(private readonly gl: WebGL2RenderingContext) {}

  /** Makes a value once, and again whenever `version` changes. */
  keep<T>(name: string, make: () => T, release?: (value: T) => void, version?: unknown): T {
    let entry = this.entries.get(name);
    if (!entry || entry.version !== version) {
      entry?.release();
      this.entries.delete(name);
      const value = make();
      entry = { value, version, release: (): void => release?.(value), used: true };
      this.entries.set(name, entry);
    }
    entry.used = true;
    return entry.value as T;
  }

  target(name: string, spec: TargetSpec): Target {
    const known = this.entries.get(name);
    if (known?.value instanceof Target && known.value.fits(spec)) {
      known.used = true;
      return known.value;
    }
    const make = (): Target => new Target(this.gl, spec);
    return this.keepPlain(name, make, (target) => target.dispose(), spec);
  }

  texture(name: string, make: () => WebGLTexture, version?: unknown): WebGLTexture {
    return this.keep(name, make, (texture) => this.gl.deleteTexture(texture), version);
  }

  mesh(name: string, make: () => BufferInfo, version?: unknown): BufferInfo {
    return this.keepPlain(name, make, (mesh) => deleteMesh(this.gl, mesh), version);
  }

  /** The memory that its render targets take. */
  get targetBytes(): number {
    let bytes = 0;
    for (const { value } of this.entries.values())
      if (value instanceof Target) bytes += value.bytes;
    return bytes;
  }

  /** Frees what was not asked for since the last sweep. */
  sweep(): void {
    for (const [name, entry] of this.entries) {
      if (!entry.used) {
        entry.release();
        this.entries.delete(name);
      }
      entry.used = false;
    }
  }

  /** Frees all that could hold, or vouch for, the outcome of a draw. For when draws were left out. */
  forgetDrawn(): void {
    for (const [name, entry] of this.entries) {
      if (entry.plain) continue;
      entry.release();
      this.entries.delete(name);
    }
  }

  dispose(): void {
    for (const entry of this.entries.values()) entry.release();
    this.entries.clear();
  }

  private keepPlain<T>(
    name: string,
    make: () => T,
    release: (value: T) => void,
    version?: unknown,
  ): T {
    const value = this.keep(name, make, release, version);
    const entry = this.entries.get(name);
    if (entry) entry.plain = true;
    return value;
  }
}
