import { GraphicDevice } from '../../canvas/device.js';
import { Additions, loadSlide } from '../show/live-slide.js';
import { View } from '../show/views/view.js';
import { elementOf, showFailure } from './elements.js';
import { unpackSlide, type PackedSlide } from './packing.js';
import type { Player } from './player.js';

/** Lets keys and scrolling in between two pictures. A timer would wait longer. */
function nextTask(): Promise<unknown> {
  const { port1, port2 } = new MessageChannel();
  port2.postMessage(null);
  return new Promise((resolve) => (port1.onmessage = resolve));
}

/** All the slides in a grid. Each is painted when it first scrolls into sight. */
export class Overview {
  readonly #player: Player;
  readonly #dialog = elementOf('overview') as HTMLDialogElement;
  readonly #device = new GraphicDevice({});
  /** The buttons in sight that lack their picture. */
  readonly #waiting = new Set<Element>();
  readonly #observer = new IntersectionObserver((entries) => this.#notice(entries));
  #buttons: HTMLButtonElement[] = [];
  #isPainting = false;

  constructor(player: Player) {
    this.#player = player;
    this.#dialog.addEventListener('keydown', (event) => this.#moveFocus(event));
    this.#dialog.addEventListener('cancel', () => this.#close());
    this.#dialog.addEventListener('click', ({ target }) => {
      if (target === this.#dialog) this.#close();
    });
  }

  get isOpen(): boolean {
    return this.#dialog.open;
  }

  toggle(): void {
    if (this.isOpen) return this.#close();
    const { deck, show } = this.#player;
    if (this.#buttons.length === 0) {
      this.#buttons = deck.slides.map((slide, index) => this.#buttonFor(slide, index));
      this.#dialog.append(...this.#buttons);
    }
    this.#buttons.forEach((button, index) => (button.ariaCurrent = `${index === show.slideIndex}`));
    show.pause();
    this.#dialog.showModal();
    this.#buttons.at(show.slideIndex)?.focus();
  }

  #close(choice?: number): void {
    this.#dialog.close();
    this.#player.show.pause(false);
    if (choice !== undefined) this.#player.goTo(choice);
    this.#player.wake();
  }

  #buttonFor({ text, hidden, size }: PackedSlide, index: number): HTMLButtonElement {
    const button = document.createElement('button');
    const canvas = Object.assign(document.createElement('canvas'), { width: 1, height: 1 });
    canvas.style.aspectRatio = `${size.width} / ${size.height}`;
    button.append(canvas, `${index + 1}${hidden ? ' (hidden)' : ''} ${text.at(0) ?? ''}`);
    button.addEventListener('click', () => this.#close(index));
    this.#observer.observe(button);
    return button;
  }

  #moveFocus(event: KeyboardEvent): void {
    const buttons = this.#buttons;
    const at = buttons.findIndex((button) => button === document.activeElement);
    const row = getComputedStyle(this.#dialog).gridTemplateColumns.split(' ').length;
    const steps: Partial<Record<string, number>> = {
      ...{ ArrowLeft: -1, ArrowRight: 1, ArrowUp: -row, ArrowDown: row },
      ...{ PageUp: -3 * row, PageDown: 3 * row, Home: -Infinity, End: Infinity },
    };
    const step = steps[event.key];
    if (step === undefined || event.altKey) return;
    event.preventDefault();
    buttons.at(Math.max(0, Math.min(at + step, buttons.length - 1)))?.focus();
  }

  #notice(entries: readonly IntersectionObserverEntry[]): void {
    for (const { target, isIntersecting } of entries) {
      if (isIntersecting) this.#waiting.add(target);
      else this.#waiting.delete(target);
    }
    if (!this.#isPainting) void this.#paintWaiting();
  }

  async #paintWaiting(): Promise<void> {
    this.#isPainting = true;
    for (const button of this.#waiting) {
      this.#observer.unobserve(button);
      this.#waiting.delete(button);
      await this.#paint(button as HTMLButtonElement).catch(showFailure);
      await nextTask();
    }
    this.#isPainting = false;
  }

  async #paint(button: HTMLButtonElement): Promise<void> {
    const { deck } = this.#player;
    const { svg, size } = unpackSlide(deck.slides[this.#buttons.indexOf(button)], deck);
    const canvas = button.firstElementChild as HTMLCanvasElement;
    canvas.width = Math.max(1, Math.round(canvas.clientWidth * devicePixelRatio));
    canvas.height = Math.max(1, Math.round((canvas.width * size.height) / size.width));
    const options = { report: (): void => undefined, additions: new Additions() };
    const slide = await loadSlide({ svg, size }, options);
    const context = canvas.getContext('2d');
    if (context !== null) new View(context, this.#device).paint(slide, undefined);
  }
}
