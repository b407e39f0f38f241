/** The main thread's CPU time while a page's first figure plays. */
import type { Page } from '@playwright/test';

const LEAST_FRAMES = 30;

export interface MainThread {
  readonly msPerFrame: number;
  /** A picture that is too much for the GPU at once is spread over several frames. */
  readonly framesPerPicture: number;
}

interface Figure extends HTMLElement {
  settled(): Promise<void>;
  play(): void;
  onDraw(listener: () => void): void;
}

interface Played {
  readonly frames: number;
  readonly pictures: number;
}

/** Runs in the page beforehand, so that the driver's own work there is not counted. */
async function prepare(figure: Figure, leastFrames: number): Promise<void> {
  await figure.settled();
  const gl = figure.querySelector('canvas')?.getContext('webgl2');
  if (!gl) throw new Error('The figure is not live.');
  // Each frame's work ends with a fence, which is made just after its picture is shown.
  let fences = 0;
  const fenceSync = gl.fenceSync.bind(gl);
  gl.fenceSync = (condition, flags): WebGLSync | null => (fences++, fenceSync(condition, flags));
  // A listener is first told of the picture that is already there.
  let pictures = -1;
  const play = (done: (played: Played) => void): void => {
    figure.play();
    figure.onDraw(() => {
      const frames = Math.max(++pictures, fences + 1);
      if (frames >= leastFrames) done({ frames, pictures });
    });
  };
  Reflect.set(window, 'playFrames', () => new Promise(play));
}

/** The page must be open at its first figure, paused. All the thread's work counts, from the press of Play. */
export async function timeMainThread(page: Page): Promise<MainThread> {
  const session = await page.context().newCDPSession(page);
  await session.send('Performance.enable', { timeDomain: 'threadTicks' });
  const busySeconds = async (): Promise<number> => {
    const { metrics } = await session.send('Performance.getMetrics');
    return metrics.find(({ name }) => name === 'TaskDuration')?.value ?? NaN;
  };
  await page.locator('aa-figure').first().evaluate(prepare, LEAST_FRAMES);
  const before = await busySeconds();
  const { result } = await session.send('Runtime.evaluate', {
    expression: 'playFrames()',
    awaitPromise: true,
    returnByValue: true,
  });
  const ms = 1000 * ((await busySeconds()) - before);
  const { frames, pictures } = result.value as Played;
  return { msPerFrame: ms / frames, framesPerPicture: frames / pictures };
}
