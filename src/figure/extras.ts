/** The parts of a figure that are fetched only when it nears the screen. */
import { part } from '../ui/dom';
import type { FigureHost, Panel } from './host';

const panels = import.meta.glob<Panel>('./panels/*/index.ts', { import: 'default' });

export async function mountExtras(host: FigureHost): Promise<void> {
  // The controls may be on screen without the picture. The player reports a failed download.
  const declare = (): void => void host.state.declare().catch(() => undefined);
  host.state.onChange(declare);
  declare();
  const controls = import('./controls/controls').then(({ mountControls }) => mountControls(host));
  const mounted = (host.demo.panels ?? []).map(async (name) => {
    const mount = await panels[`./panels/${name}/index.ts`]();
    mount(host, part(host, `panel-${name}`));
  });
  await Promise.all([controls, ...mounted]);
}
