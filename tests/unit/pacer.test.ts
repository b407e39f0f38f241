import { expect, test } from 'vitest';
import { Pacer } from '../../src/figure/life-cycle/pacer';

/** Plays five simulated seconds at 60 Hz against a GPU that takes `msPerScene` for each scene drawn. */
function simulate(msPerScene: number, scenesWanted: number) {
  const pacer = new Pacer();
  const result = { frames: 0, busyMs: 0, longestQueueMs: 0 };
  let doneAt = 0;
  for (let now = 0; now < 5000; now += 1000 / 60) {
    if (!pacer.mayDraw(now, now < doneAt)) continue;
    const cost = msPerScene * Math.min(scenesWanted, pacer.budget);
    pacer.sent(now);
    doneAt = Math.max(doneAt, now) + cost;
    result.frames++;
    result.busyMs += cost;
    result.longestQueueMs = Math.max(result.longestQueueMs, doneAt - now);
  }
  return { ...result, budget: pacer.budget };
}

test('a fast GPU gets every frame, and all 64 samples in one', () => {
  const { frames, budget } = simulate(0.1, 64);
  expect(frames).toBeGreaterThanOrEqual(299);
  expect(budget).toBe(64);
});

test('a slow GPU gets slices, and rests between them', () => {
  const { longestQueueMs, busyMs, budget } = simulate(200, 64);
  expect(budget).toBe(1);
  expect(longestQueueMs).toBeLessThanOrEqual(800);
  expect(busyMs).toBeLessThan(0.75 * 5000);
});

test.each([1, 1.4, 3, 6, 10])(
  'at %d ms a scene, a budget that doubles into slow frames never queues two of them',
  (msPerScene) => {
    expect(simulate(msPerScene, 64).longestQueueMs).toBeLessThanOrEqual(120);
  },
);

/** Paces frames in motion as the player does, on a GPU that takes `costOf(frame)` for each. */
function play(frames: number, costOf: (frame: number) => number) {
  const pacer = new Pacer();
  const sentAt: number[] = [];
  let [now, doneAt, wakes] = [0, 0, 0];
  const sleep = (ms: number) => ([now, wakes] = [now + ms, wakes + 1]);
  const watch = () => {
    while (now < doneAt) sleep(pacer.untilNextLook(now, true));
    pacer.finished(now);
    if (pacer.restUntil > now) sleep(pacer.restUntil - now);
  };
  for (let refresh = 0; sentAt.length < frames; refresh++) {
    if ((refresh * 1000) / 60 < now) continue;
    now = (refresh * 1000) / 60;
    if (!pacer.mayDraw(now, now < doneAt)) {
      watch();
      continue;
    }
    doneAt = Math.max(now, doneAt) + costOf(sentAt.length);
    sentAt.push(now);
    pacer.sent(now);
    if (!pacer.slow) continue;
    const through = pacer.sleepThrough();
    if (through > 0) sleep(through);
    else watch();
  }
  return { wakes, gaps: sentAt.slice(1).map((time, i) => time - sentAt[i]) };
}

test.each([70, 110, 200, 600])('frames of %d ms are slept through, and none is hurried', (cost) => {
  const { wakes, gaps } = play(200, () => cost);
  expect(wakes / 200).toBeLessThan(1.5);
  expect(Math.min(...gaps)).toBeGreaterThanOrEqual(cost);
  expect(Math.max(...gaps)).toBeLessThan(2 * cost);
});

test('a hiccup slows no more frames after it than it lasted, and one more', () => {
  for (const length of [1, 2, 3, 6, 12]) {
    const { gaps } = play(60, (frame) => (frame < length ? 300 : 2));
    expect(Math.max(...gaps.slice(2 * length + 1)), `${length} frames`).toBeLessThan(17);
  }
});

test('slices that have become far too long are halved at every slice, and not slept through', () => {
  const pacer = new Pacer();
  pacer.budget = 64;
  for (let slice = 0; slice < 6; slice++) {
    pacer.sent(1000 * slice);
    expect(pacer.sleepThrough()).toBe(0);
    pacer.finished(1000 * slice + 500);
  }
  expect(pacer.budget).toBe(1);
});

test('a GPU that gets slower is never sent a frame while it has one', () => {
  const costOf = (frame: number) => 60 + 10 * frame;
  play(60, costOf).gaps.forEach((gap, frame) => expect(gap).toBeGreaterThanOrEqual(costOf(frame)));
});

test('the clock keeps real time at any display rate, and slips after a stall', () => {
  for (const hertz of [30, 60, 144]) {
    const pacer = new Pacer();
    let frames = 0;
    for (let tick = 0; tick <= 2 * hertz; tick++) frames += pacer.framesDue((1000 * tick) / hertz);
    expect(frames).toBe(120);
    expect(pacer.framesDue(60_000)).toBe(6);
  }
});

/** How many refreshes each frame stays for, over a minute, on a timer that counts in `grain` ms. */
function frameLengths(hertz: number, grain: number) {
  const pacer = new Pacer();
  const lengths = new Set<number>();
  let shownAt = 0;
  for (let tick = 0; tick <= 60 * hertz; tick++) {
    const exact = 1234.56 + (1000 * tick) / hertz;
    const due = pacer.framesDue(grain ? grain * Math.floor(exact / grain) : exact);
    if (due === 0) continue;
    lengths.add((tick - shownAt) / due);
    shownAt = tick;
  }
  return [...lengths];
}

test.each([60, 120, 240, 59.94, 119.88, 239.76, 120.1])(
  'at %d Hz every frame lasts equally long',
  (hertz) => {
    for (const grain of [0, 0.1, 1]) {
      expect(frameLengths(hertz, grain), `grain ${grain}`).toEqual([Math.round(hertz / 60)]);
    }
  },
);

test('at any other rate a frame is at most a refresh off, and the clock within 0.7%', () => {
  for (let hertz = 61; hertz <= 360; hertz++) {
    const pacer = new Pacer();
    let frames = 0;
    for (let tick = 0; tick <= 10 * hertz; tick++) frames += pacer.framesDue((1000 * tick) / hertz);
    expect(Math.abs(frames - 600), `${hertz} Hz`).toBeLessThanOrEqual(4);
  }
  for (const hertz of [75, 90, 144, 165]) {
    expect(frameLengths(hertz, 0).sort()).toEqual([Math.floor(hertz / 60), Math.ceil(hertz / 60)]);
  }
});
