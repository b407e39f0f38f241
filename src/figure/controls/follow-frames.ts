import type { Composition } from '../../render/figure-renderer';
import type { FigureHost } from '../host';
import { SLOW_MS } from '../life-cycle/pacer';

/** A thumb that follows the clock moves a pixel or two in this many frames. */
const EVERY_FRAMES = 8;
/** A slow device has the least time to spare, and skips twice as many, but must not seem stuck. */
const LONGEST_MS = 2000;

/** For what follows the picture. Each change repaints the page, so in motion it skips frames. */
export function followFrames(
  host: FigureHost,
  update: (shown: Composition) => void,
  every = EVERY_FRAMES,
): void {
  let updatedAt = -Infinity;
  let skipped = 0;
  host.state.onChange((onlyPlayback) => {
    // What the reader has just changed shows at once. Time spent paused makes nothing stale.
    if (!onlyPlayback) updatedAt = -Infinity;
    else if (updatedAt > -Infinity) updatedAt = performance.now();
  });
  host.onDraw((shown) => {
    const now = performance.now();
    const waited = now - updatedAt;
    const due = waited > SLOW_MS * ++skipped ? 2 * every : every;
    if (host.state.playing && skipped < due && waited < LONGEST_MS) return;
    [updatedAt, skipped] = [now, 0];
    update(shown);
  });
}
