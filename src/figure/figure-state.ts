import { techniqueSpecs } from '../render/common-settings';
import { declarePanes, undeclared } from '../render/load-pane';
import type { ReaderInput } from '../render/pane-renderer';
import { requestedPane, resolve, splitName, type Resolved } from '../render/resolve';
import { validate } from '../render/validate';
import { FRAMES_PER_SECOND, LOOP_SECONDS } from '../scenes/scene';
import type { Device, Settings, Value } from '../settings/spec';

/** undefined returns a setting to its default. */
export type Changes = Readonly<Record<string, Value | undefined>>;

/** `onlyPlayback` is true if the figure was played or paused, and shows what it did before. */
type Listener = (onlyPlayback: boolean) => void;

/** A name such as `samples` means something else to the next technique, so it does not carry over. */
function namesToForget(settings: Settings, changes: Changes): string[] {
  return Object.keys(changes).flatMap((fullName) => {
    const [prefix, name] = splitName(fullName);
    if (name !== 'technique' || changes[fullName] === settings[fullName]) return [];
    const before = techniqueSpecs(requestedPane(settings, prefix).technique);
    const after = requestedPane(changes, prefix).technique.settings;
    return ['stage', ...Object.keys(after).filter((key) => key in before)].map(
      (key) => prefix + key,
    );
  });
}

/** All that a figure is. Its GPU objects can be dropped at any moment and rebuilt from this. */
export class FigureState {
  /** What was set, without defaults and without `time`. */
  settings: Settings = {};
  resolved: Resolved = resolve({});
  /** False while `resolved` rests on outlines. */
  declared = false;
  time = 0;
  playing = false;
  input: ReaderInput = {};
  /** Known once the figure has had a context. */
  device?: Device;
  private readonly listeners = new Set<Listener>();

  /** Hears of every change but the running clock. */
  onChange(listener: Listener): void {
    this.listeners.add(listener);
  }

  /** The settings that reproduce what is on screen. */
  get snapshot(): Settings {
    return this.playing ? this.settings : { ...this.settings, time: this.time };
  }

  replace({ time, ...settings }: Settings): void {
    if (typeof time === 'number') this.time = time;
    this.settings = settings;
    this.resolved = resolve(settings, this.device);
    this.declared = undeclared(settings).length === 0;
    this.changed();
  }

  /** Fetches the declarations of what it shows, and resolves the settings anew with them. */
  async declare(): Promise<void> {
    while (!this.declared) {
      await declarePanes(this.settings);
      if (!this.declared) this.replace(this.settings);
    }
  }

  /** Invalid values are dropped: callers with a reader to tell validate first. */
  set(changes: Changes): void {
    const forgotten = namesToForget(this.settings, changes);
    const kept = Object.entries(this.settings).filter(([name]) => !forgotten.includes(name));
    this.replace(validate({ ...Object.fromEntries(kept), ...changes }).settings);
  }

  setDevice(device: Device): void {
    this.device = device;
    this.replace(this.settings);
  }

  setInput(input: ReaderInput): void {
    this.input = { ...this.input, ...input };
    this.changed();
  }

  setPlaying(playing: boolean): void {
    this.playing = playing;
    this.changed(true);
  }

  /** Moves the clock on by whole frames, around the loop. */
  advance(frames: number): void {
    const loop = LOOP_SECONDS * FRAMES_PER_SECOND;
    const frame = Math.round(this.time * FRAMES_PER_SECOND) + frames;
    this.time = (((frame % loop) + loop) % loop) / FRAMES_PER_SECOND;
  }

  private changed(onlyPlayback = false): void {
    for (const listener of this.listeners) listener(onlyPlayback);
  }
}
