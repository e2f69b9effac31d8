/** The parts of the page that page.ts writes. */

type Panel = 'notes' | 'overview';
type PartId = 'deck' | 'stage' | 'links' | 'text' | 'help' | 'notice' | 'tools' | Panel;

export function elementOf(id: PartId | `${Panel}-button`): HTMLElement {
  const element = document.getElementById(id);
  if (element === null) throw new Error(`the page lacks its #${id}`);
  return element;
}

export function showNotice(text: string): void {
  elementOf('notice').textContent = text;
}

export function showFailure(error: unknown): void {
  const reason = error instanceof Error ? error.message : String(error);
  showNotice(`This slide cannot be shown: ${reason}`);
}

/** Offers a slide to screen readers. */
export function announce(heading: string, paragraphs: readonly string[]): void {
  const line = (tag: string, textContent: string): HTMLElement =>
    Object.assign(document.createElement(tag), { textContent });
  const region = elementOf('text');
  region.replaceChildren(line('h1', heading));
  for (const paragraph of paragraphs) region.append(line('p', paragraph));
  region.ariaBusy = 'false';
}
