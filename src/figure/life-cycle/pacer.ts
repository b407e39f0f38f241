import { clamp } from '../../math/geometry';

const FRAME_MS = 1000 / 60;
/** A device whose frames take longer than this is a slow one. A fast one may report two refreshes on. */
export const SLOW_MS = 40;
const LONG_MS = 120;
const LONGEST_STEP_MS = 100;
const MOST_SCENE_DRAWS = 64;
/** A refresh this close to a frame's time is taken to be that time, give or take the timer's grain. */
const IN_STEP_MS = 1.2;
const PULL_MS = 0.1;
const POLL_MS = 12;
const MOST_UNTIMED = 15;

/** The page itself needs the GPU to scroll, so it gets a turn after each long frame. */
function restAfter(cost: number): number {
  return cost > LONG_MS ? Math.min(cost / 2, 500) : 0;
}

/** Decides when to draw and how much, so that a slow device still scrolls and still answers its controls. */
export class Pacer {
  /** Scene draws that a technique may make in one go. */
  budget = 4;
  /** No frame is drawn until this time. */
  restUntil = 0;
  /** Each frame must finish before the next is sent. */
  slow = true;
  /** The lesser of the last two times, since one long frame may be a hiccup. */
  private usualCost = 0;
  private lastCost = 0;
  /** How many frames may pass untimed. It grows for as long as the timed ones are slow. */
  private trust = 0;
  private untimed = 0;
  /** Whether the frame that was sent is being watched, so that its cost will be known. */
  private timing = true;
  private sentAt?: number;
  private clockAt?: number;
  private askedAt = 0;

  /** After a change of scene, technique or the like, the next frame could cost anything. */
  resetBudget(): void {
    this.slow = true;
    this.usualCost = this.lastCost = this.trust = 0;
    this.budget = Math.min(this.budget, 4);
  }

  /** Forgets the time spent stopped. */
  stop(): void {
    this.clockAt = undefined;
    this.sentAt = undefined;
  }

  mayDraw(now: number, gpuBusy: boolean): boolean {
    const elapsed = now - (this.sentAt ?? now);
    // A fast GPU may report a frame late; waiting for it would halve the frame rate.
    if (gpuBusy) return !this.slow && elapsed < SLOW_MS;
    this.finished(now);
    // An animation frame's time is that of the last refresh, which may be before the rest ended.
    return now + FRAME_MS >= this.restUntil;
  }

  sent(now: number): void {
    this.sentAt ??= now;
    this.timing = true;
  }

  /**
   * For a slow frame in motion: how long to sleep through it and its rest, or 0 to watch it instead.
   * Each look at the GPU wakes the main thread, and a frame takes about as long as the last.
   */
  sleepThrough(): number {
    const cost = this.usualCost;
    if (cost <= SLOW_MS || this.untimed++ >= this.trust) return 0;
    this.timing = false;
    return cost + restAfter(cost);
  }

  /** How long to wait before looking again at a frame that is not done. */
  untilNextLook(now: number, inMotion: boolean): number {
    this.timing = true;
    const elapsed = now - (this.sentAt ?? now);
    // One early look notices that the GPU has become quick again.
    if (!inMotion || elapsed < POLL_MS) return POLL_MS;
    return Math.max(0.8 * this.usualCost - elapsed, clamp(elapsed / 4, POLL_MS, LONG_MS));
  }

  /** Whole 60 Hz frames that have come due. After a stall the clock slips instead of jumping. */
  framesDue(now: number): number {
    this.clockAt = Math.max(this.clockAt ?? now, now - LONGEST_STEP_MS);
    // A frame goes to the refresh nearest its time: not quite half a refresh early, which would tie.
    const early = 0.45 * Math.min(now - this.askedAt, FRAME_MS);
    const frames = Math.max(0, Math.floor((now + early - this.clockAt) / FRAME_MS));
    this.askedAt = now;
    this.clockAt += frames * FRAME_MS;
    // Following a display of 59.94 or 119.88 Hz is smoother than gaining a frame on it now and then.
    const late = now - this.clockAt;
    if (Math.abs(late) < IN_STEP_MS) this.clockAt += clamp(late, -PULL_MS, PULL_MS);
    return frames;
  }

  /** Learns from the frame that was sent, which is now known to be done. */
  finished(now: number): void {
    if (this.sentAt === undefined) return;
    const cost = now - this.sentAt;
    this.sentAt = undefined;
    if (!this.timing) return;
    this.slow = cost > SLOW_MS;
    this.untimed = 0;
    // While the budget is still coming down, the next frame will not be like this one.
    const steady = this.slow && (cost <= LONG_MS || this.budget === 1);
    this.trust = steady ? Math.min(2 * this.trust + 1, MOST_UNTIMED) : 0;
    this.usualCost = Math.min(cost, this.lastCost);
    this.lastCost = cost;
    if (!this.slow && this.budget < MOST_SCENE_DRAWS) {
      this.budget = Math.min(MOST_SCENE_DRAWS, 2 * this.budget);
      // The next frame may take twice as long, and none must queue up behind it then.
      this.slow = 2 * cost > SLOW_MS;
    }
    if (cost > LONG_MS) this.budget = Math.ceil(this.budget / 2);
    this.restUntil = now + restAfter(cost);
  }
}
