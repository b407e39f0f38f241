/** In a chapter the zoom buttons stand beside the inset, and go when it does. */
import { isSameRect, type Rect, type Size } from '../../math/geometry';
import { part } from '../../ui/dom';
import type { FigureHost } from '../host';

export function keepZoomByInset(host: FigureHost): void {
  const buttons = part(host, 'zoom-buttons');
  // The stage would take a press for the start of a drag.
  buttons.addEventListener('pointerdown', (event) => event.stopPropagation());
  let placed: { inset?: Rect; canvas?: Size } = {};
  host.onDraw(({ panes, job: { canvas } }) => {
    const pane = panes.findLast(({ inspection }) => inspection);
    const inset = pane?.inspection?.inset;
    if (canvas === placed.canvas && isSameRect(inset, placed.inset)) return;
    placed = { inset, canvas };
    buttons.hidden = !inset;
    if (!inset) return;
    const after = pane.insetSide === 'left';
    buttons.classList.toggle('after', after);
    buttons.style.left = `${(100 * (inset.x + (after ? inset.width : 0))) / canvas.width}%`;
    buttons.style.top = `${(100 * (inset.y + inset.height)) / canvas.height}%`;
  });
}
