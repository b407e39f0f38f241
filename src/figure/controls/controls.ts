/** Builds the lil-gui controls and keeps them in step with the figure. */
import { GUI, type Controller } from 'lil-gui';
import { resolve, splitName } from '../../render/resolve';
import { textProblems } from '../../render/text-problems';
import { validate } from '../../render/validate';
import type { Value } from '../../settings/spec';
import { ambiguity, readingsOf } from '../../settings/typed';
import { mainControls, otherControls, valueOf } from './control-list';
import type { ControlGroup, ControlItem } from './control-list';
import { part } from '../../ui/dom';
import { element } from '../../ui/markup';
import type { FigureHost } from '../host';
import { followFrames } from './follow-frames';
import { Slider } from './slider';
import { TextField } from './text-field';

interface Bound {
  readonly key: string;
  readonly controller: Controller;
  readonly item: ControlItem;
  readonly holder: { value: Value };
  readonly auto?: HTMLElement;
}

function bind(host: FigureHost, gui: GUI, item: ControlItem, key: string): Bound {
  const { names, spec, options } = item;
  const holder = { value: spec.default };
  const byLabel = options && Object.fromEntries(options.map(({ label, value }) => [label, value]));
  const controller =
    spec.kind === 'number'
      ? new Slider(gui, holder, spec)
      : spec.kind === 'text'
        ? new TextField(gui, holder, spec)
        : gui.add(holder, 'value', byLabel);
  controller.name(item.label).onChange((given: Value) => {
    const typed = spec.kind === 'number' && typeof given === 'string';
    const readings = typed ? readingsOf(spec, given) : [];
    const value = readings.length === 1 ? readings[0] : given;
    const changes = Object.fromEntries(names.map((name) => [name, value]));
    const asked = { ...host.state.settings, ...changes };
    const problems =
      spec.kind === 'number' || spec.kind === 'text' ? [...validate(asked).problems] : [];
    if (spec.kind === 'text')
      problems.push(...textProblems(resolve(asked).panes, host.state.input));
    if (readings.length > 1) problems[0] = ambiguity(names[0], String(given), readings);
    host.notices.show('control', ...problems);
    host.state.set(problems.length ? {} : changes);
  });
  controller.domElement.title = spec.help;
  controller.domElement.dataset.setting = names[0];
  for (const input of controller.domElement.querySelectorAll('input, select, textarea')) {
    input.setAttribute('aria-description', spec.help);
  }
  const bound = { key, controller, item, holder };
  return spec.default === 'animated' && host.demo.lab
    ? { ...bound, auto: autoButton(host, bound) }
    : bound;
}

/** A slider that has been touched holds its value. This hands it back to the scene. */
function autoButton({ state }: FigureHost, { item, controller, holder }: Bound): HTMLElement {
  const attributes = {
    class: 'auto',
    'aria-label': `Auto ${item.label}`,
    title: 'Let the scene set it',
  };
  const button = element('button', attributes, 'Auto');
  button.addEventListener('click', () => {
    const held =
      button.ariaPressed === 'true' ? Number(Number(holder.value).toFixed(3)) : undefined;
    state.set(Object.fromEntries(item.names.map((name) => [name, held])));
  });
  controller.$widget.append(button);
  return button;
}

/** Makes these the parent's children, moving as few as it can, since moving one loses the focus. */
function arrange(parent: Element, wanted: readonly Element[]): void {
  for (const child of [...parent.children]) if (!wanted.includes(child)) child.remove();
  wanted.forEach((child, i) => {
    const there = parent.children.item(i);
    if (there !== child) parent.insertBefore(child, there);
  });
}

/** One titled set of controls. Those that are unchanged are kept, and so is the focus. */
class ControlSet {
  private readonly gui: GUI;
  private bound: Bound[] = [];

  constructor(
    private readonly host: FigureHost,
    readonly container: HTMLElement,
  ) {
    this.gui = new GUI({ container, injectStyles: false });
    this.gui.$title.remove();
  }

  list(items: readonly ControlItem[]): void {
    const before = this.bound;
    this.bound = items.map((item) => {
      const key = JSON.stringify(item);
      return before.find((old) => old.key === key) ?? bind(this.host, this.gui, item, key);
    });
    for (const old of before) if (!this.bound.includes(old)) old.controller.destroy();
    arrange(
      this.gui.$children,
      this.bound.map(({ controller }) => controller.domElement),
    );
    this.refresh(true);
  }

  /** Between changes only the animated sliders move. */
  refresh(everything: boolean): void {
    const { state, shown } = this.host;
    for (const { controller, item, holder, auto } of this.bound) {
      const { spec, names } = item;
      if (!everything && spec.default !== 'animated') continue;
      const moment = shown?.panes[0].moment;
      if (controller instanceof Slider && spec.kind === 'number') {
        const { slider = [spec.min, spec.max] } = spec;
        if (typeof slider === 'string') controller.span(0, moment?.[slider] ?? 100);
        else controller.span(slider[0], slider[1]);
      }
      const given = valueOf(state, names[0]);
      if (auto && everything) auto.ariaPressed = String(given === undefined);
      holder.value = given ?? moment?.settings[splitName(names[0])[1]] ?? 0;
      controller.updateDisplay();
    }
  }
}

/** Any figure can show its scores, but their code is fetched only once they are switched on. */
function offerScores(host: FigureHost): void {
  if (host.demo.panels?.includes('scores')) return;
  const panel = part(host, 'panel-scores');
  let requested = false;
  const update = (): void => {
    panel.hidden = !host.state.resolved.view.scores;
    if (panel.hidden || requested) return;
    requested = true;
    host.notices.show('scores');
    import('../panels/scores').then(
      ({ default: mount }) => mount(host, panel),
      () => {
        requested = false;
        host.notices.show('scores', 'The scores did not download. Check the connection.');
      },
    );
  };
  host.state.onChange(update);
  update();
}

export function mountControls(host: FigureHost): void {
  const { state, demo } = host;
  const more = part(host, 'more');
  const opener = host.querySelector('[data-part="more-button"]');
  const main = new ControlSet(host, part(host, 'controls'));
  let others = new Map<string, ControlSet>();

  const setFor = ({ title, items }: ControlGroup): [string, ControlSet] => {
    const fieldset = (): HTMLElement => element('fieldset', {}, element('legend', {}, title));
    const set = others.get(title) ?? new ControlSet(host, fieldset());
    set.list(items);
    return [title, set];
  };
  const update = (): void => {
    if (!state.declared) return;
    main.list(mainControls(state, demo));
    if (more.hidden) return;
    others = new Map(otherControls(state, demo).map(setFor));
    arrange(
      more,
      [...others.values()].map(({ container }) => container),
    );
  };
  // The toolbar's own listener comes first, and has opened it.
  opener?.addEventListener('click', update);
  state.onChange((onlyPlayback) => onlyPlayback || update());
  followFrames(host, () => {
    for (const set of [main, ...(more.hidden ? [] : others.values())]) set.refresh(false);
  });
  update();
  offerScores(host);
}
