import { isSafeLink } from '../../core/links.js';
import type { LazySlide, ShapeAction, SlideChoice } from '../show/script.js';
import { SlideShow } from '../show/slide-show.js';
import { announce, elementOf, showFailure, showNotice } from './elements.js';
import { LinkLayer } from './links.js';
import { unpackSlide, type PackedDeck } from './packing.js';

/** A time-out shorter than this many seconds means the next frame. */
const SOON = 0.02;
/** Timers overflow after 24 days, and then fire at once. */
const LONGEST_SLEEP = 3600;

/** The slide that the URL's fragment numbers, from 1. */
export function indexInUrl(slideCount: number): number | undefined {
  const number = Number(/^#(\d+)$/.exec(location.hash)?.[1]);
  return number >= 1 && number <= slideCount ? number - 1 : undefined;
}

/** Runs a show in the page: its frames, its links, the URL and the text for screen readers. */
export class Player {
  #timer: number | undefined;
  #awaitsFrame = false;
  #loadedIndex = -1;
  readonly #links: LinkLayer;

  private constructor(
    readonly deck: PackedDeck,
    readonly show: SlideShow,
    readonly canvas: HTMLCanvasElement,
  ) {
    this.#links = new LinkLayer(show, (action) => this.#follow(action));
    for (const [index, { actions = [], textLinks = [] }] of deck.slides.entries()) {
      for (const action of [...actions, ...textLinks]) this.#bind(action, index);
    }
    show.addSlideShowListener({
      slideChanged: (index) => this.#enter(index),
      showEnded: () => showNotice('End of the show'),
    });
    if (show.slideIndex < 0) showNotice('There is no slide to show');
    else this.#enter(show.slideIndex);
  }

  static async start(deck: PackedDeck): Promise<Player> {
    const canvas = elementOf('stage') as HTMLCanvasElement;
    const slides = deck.slides.map((slide): LazySlide => ({
      hidden: slide.hidden === true,
      toScript: () => Promise.resolve(unpackSlide(slide, deck)),
    }));
    const view = canvas.getContext('2d') ?? undefined;
    const show = await SlideShow.create({ slides }, { view, start: indexInUrl(slides.length) });
    return new Player(deck, show, canvas);
  }

  /** To be called after anything that may have changed the show or the window. */
  wake(): void {
    this.#watchLoading();
    window.clearTimeout(this.#timer);
    if (!this.#awaitsFrame) requestAnimationFrame(() => this.#paint());
    this.#awaitsFrame = true;
  }

  goTo(choice: SlideChoice): void {
    if (choice === 'next') this.show.nextSlide();
    else if (choice === 'previous') this.show.previousSlide();
    else {
      const index = this.#indexOf(choice);
      if (index >= 0) this.show.displaySlide(index).catch(showFailure);
    }
  }

  #indexOf(choice: 'first' | 'last' | number): number {
    const { slides } = this.deck;
    if (choice === 'first') return slides.findIndex(({ hidden }) => !hidden);
    return choice === 'last' ? slides.findLastIndex(({ hidden }) => !hidden) : choice;
  }

  #paint(): void {
    this.#awaitsFrame = false;
    this.#fitCanvas();
    const timeout = this.show.update();
    this.canvas.style.cursor = this.show.cursor;
    this.#links.place();
    if (timeout < SOON) this.wake();
    else if (timeout < Infinity) {
      this.#timer = window.setTimeout(() => this.wake(), Math.min(timeout, LONGEST_SLEEP) * 1000);
    }
  }

  #fitCanvas(): void {
    const { canvas } = this;
    const width = Math.max(1, Math.round(canvas.clientWidth * devicePixelRatio));
    const height = Math.max(1, Math.round(canvas.clientHeight * devicePixelRatio));
    // Even the same size would clear it.
    if (width !== canvas.width || height !== canvas.height)
      Object.assign(canvas, { width, height });
  }

  #watchLoading(): void {
    if (this.show.slideIndex === this.#loadedIndex) return;
    elementOf('text').ariaBusy = 'true';
    this.show.ready().catch(showFailure);
  }

  #enter(index: number): void {
    const { slides } = this.deck;
    this.#loadedIndex = index;
    announce(`Slide ${index + 1} of ${slides.length}`, slides[index].text);
    this.#links.replace(slides[index].links ?? []);
    elementOf('notes').textContent = slides[index].notes || 'This slide has no notes.';
    history.replaceState(null, '', `#${index + 1}`);
    this.wake();
  }

  #follow(action: ShapeAction): void {
    if ('slide' in action) this.goTo(action.slide);
    else if (isSafeLink(action.url)) window.open(action.url, '_blank', 'noopener,noreferrer');
    this.wake();
  }

  #bind(action: ShapeAction, slide: number): void {
    this.show.addShapeEventListener(() => this.#follow(action), action.element, slide);
    this.show.setShapeCursor(action.element, 'pointer', slide);
  }
}
