/** Small helpers for the markup that components render and figures bring to life. */
import { element } from './markup';

/** The element marked `data-part="name"`. */
export function part<T extends Element = HTMLElement>(root: ParentNode, name: string): T {
  const found = root.querySelector<T>(`[data-part="${name}"]`);
  if (!found) throw new Error(`The markup has no part called “${name}”.`);
  return found;
}

/** Writes only a change, so that a steady frame causes no layout and no announcement. */
export function setText(node: Node, text: string): void {
  if (node.textContent !== text) node.textContent = text;
}

/** A path on this site, wherever it is hosted. */
export function siteUrl(path: string): string {
  return import.meta.env.BASE_URL.replace(/\/?$/, '/') + path;
}

export function download(file: Blob, name: string): void {
  const href = URL.createObjectURL(file);
  element('a', { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
