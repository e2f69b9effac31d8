import { SVG_NAMESPACE } from '../../core/namespaces.js';
import type { Box, Point } from '../../geometry/box.js';
import { INDEX_ATTRIBUTE } from '../preview/defuse.js';

/** Only the slider moves time, and every shape that shows can be clicked. */
const HOLD_STILL = `*, ::before, ::after {
  animation-play-state: paused !important; transition: none !important; pointer-events: auto !important;
}`;

/** A preview in a sandboxed frame, which keeps its styles in and cannot run a script. */
export class PreviewFrame {
  readonly #frame: HTMLIFrameElement;
  readonly #document: Document;
  /** The document forgets an animation that has ended, and the slider can go back to it. */
  readonly #animations = new Set<Animation>();
  #seconds = 0;

  /** The frame has loaded. `onChange` hears when a sheet or a picture in it arrives late. */
  constructor(frame: HTMLIFrameElement, onChange: () => void) {
    const view = frame.contentDocument?.defaultView;
    if (!view) throw new Error('this browser does not let the page reach its frames');
    this.#frame = frame;
    this.#document = view.document;
    const sheet = new view.CSSStyleSheet();
    sheet.replaceSync(HOLD_STILL);
    view.document.adoptedStyleSheets = [sheet];
    let request = 0;
    const settleSoon = (): void => {
      cancelAnimationFrame(request);
      request = requestAnimationFrame(() => {
        this.#settle();
        onChange();
      });
    };
    for (const type of ['load', 'error']) view.document.addEventListener(type, settleSoon, true);
  }

  show(preview: string): void {
    const parsed = new DOMParser().parseFromString(preview, 'image/svg+xml');
    const refusal = parsed.querySelector(`parsererror:not([${INDEX_ATTRIBUTE}])`);
    if (refusal) throw new Error(`the browser cannot read it: ${refusal.textContent}`);
    this.#animations.clear();
    this.#document.documentElement.replaceWith(parsed.documentElement);
    this.#settle();
  }

  seek(seconds: number): void {
    this.#seconds = seconds;
    for (const svg of this.#document.getElementsByTagNameNS(SVG_NAMESPACE, 'svg')) {
      (svg as SVGSVGElement).pauseAnimations();
      (svg as SVGSVGElement).setCurrentTime(seconds);
    }
    for (const animation of this.#document.getAnimations()) this.#animations.add(animation);
    for (const animation of this.#animations) {
      if (animation.playState !== 'idle') animation.currentTime = seconds * 1000;
    }
  }

  /** The place in document order of what shows at a point. */
  indexAt({ x, y }: Point): number {
    const hits = this.#document.elementsFromPoint(x, y);
    return Number((hits.find(showsSomething) ?? hits.at(-1))?.getAttribute(INDEX_ATTRIBUTE));
  }

  /** Undefined for an element that is not laid out. */
  boxOf(index: number): Box | undefined {
    const element = this.#document.querySelector(`[${INDEX_ATTRIBUTE}="${index}"]`);
    const box = element?.getBoundingClientRect();
    return box && box.width + box.height > 0 ? box : undefined;
  }

  #settle(): void {
    // A frame is see-through only if it has the colour scheme of its root.
    const { colorScheme } = getComputedStyle(this.#document.documentElement);
    this.#frame.style.colorScheme = /\bdark\b/.test(colorScheme) ? 'dark' : 'light';
    this.seek(this.#seconds);
  }
}

/** Diagram editors lay an empty box as large as the picture around each label. */
function showsSomething(element: Element): boolean {
  const { namespaceURI, localName, childNodes } = element;
  if (namespaceURI === SVG_NAMESPACE && localName !== 'foreignObject') return localName !== 'svg';
  const hasWords = [...childNodes].some((node) => node.nodeValue?.trim());
  const { backgroundColor } = getComputedStyle(element);
  return hasWords || localName === 'img' || backgroundColor !== 'rgba(0, 0, 0, 0)';
}
