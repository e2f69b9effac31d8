import type { ShapeAction } from '../show/script.js';
import type { SlideShow } from '../show/slide-show.js';
import { elementOf } from './elements.js';
import type { LabelledLink } from './packing.js';

/** Lays an element over each link of the slide, for the keyboard and screen readers. The show takes the pointer. */
export class LinkLayer {
  readonly #show: SlideShow;
  readonly #follow: (action: ShapeAction) => void;
  #anchors = new Map<string, HTMLAnchorElement>();

  constructor(show: SlideShow, follow: (action: ShapeAction) => void) {
    this.#show = show;
    this.#follow = follow;
  }

  replace(links: readonly LabelledLink[]): void {
    this.#anchors = new Map(links.map((link) => [link.element, this.#anchorFor(link)]));
    elementOf('links').replaceChildren(...this.#anchors.values());
  }

  /** A link that has yet to enter cannot be reached. */
  place(): void {
    for (const [key, anchor] of this.#anchors) {
      const box = this.#show.boundsInView(key);
      anchor.hidden = box === undefined;
      if (box === undefined) continue;
      const [left, top, width, height] = [box.x, box.y, box.width, box.height].map(
        (length) => `${length / devicePixelRatio}px`,
      );
      Object.assign(anchor.style, { left, top, width, height });
    }
  }

  #anchorFor(link: LabelledLink): HTMLAnchorElement {
    const href = 'url' in link ? link.url : '#';
    const anchor = Object.assign(document.createElement('a'), { href, hidden: true });
    anchor.ariaLabel = link.text;
    anchor.addEventListener('click', (event) => {
      event.preventDefault();
      this.#follow(link);
    });
    return anchor;
  }
}
