/** Lets the page have its turn. */
export function pause(ms = 0): Promise<void> {
  return new Promise((resume) => setTimeout(resume, ms));
}

/** Tells, without blocking, when the GPU has finished what was sent before `mark`. */
export class FrameFence {
  private sync: WebGLSync | null = null;

  constructor(private readonly gl: WebGL2RenderingContext) {}

  /** Also false once the context is lost. */
  get pending(): boolean {
    const { gl, sync } = this;
    if (!sync) return false;
    if (gl.getSyncParameter(sync, gl.SYNC_STATUS) === gl.UNSIGNALED) {
      // A fence that is never sent is never passed.
      gl.flush();
      return true;
    }
    gl.deleteSync(sync);
    this.sync = null;
    return false;
  }

  /** Waits on all that has been sent, unless earlier work is still awaited. */
  mark(): void {
    this.sync ??= this.gl.fenceSync(this.gl.SYNC_GPU_COMMANDS_COMPLETE, 0);
  }
}

/** Resolves when the GPU has got through all that it was sent, or has lost its context. */
export async function caughtUp(gl: WebGL2RenderingContext): Promise<void> {
  const fence = new FrameFence(gl);
  fence.mark();
  gl.flush();
  do await pause();
  while (fence.pending);
}
