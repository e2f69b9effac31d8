import type { Box, Point, Size } from '../../geometry/box.js';
import { describeFailure, partOf } from './dom.js';
import { PreviewFrame } from './frame.js';

const MARGIN = 12;
const LARGEST_SCALE = 12;

export interface PictureEvents {
  /** The point is in the document's pixels. */
  readonly onPoint: (point: Point) => void;
  readonly onChange: () => void;
  readonly onScroll: (offset: Point) => void;
}

/** One of the three pictures, scaled to fit, with the outline of the selected element over it. */
export class PictureView {
  readonly frame: PreviewFrame;
  readonly #stage: HTMLElement;
  readonly #sheet: HTMLElement;
  readonly #iframe: HTMLIFrameElement;
  readonly #highlight: HTMLElement;
  readonly #failure: HTMLElement;
  #size: Size = { width: 1, height: 1 };
  #scale = 1;
  #zoom = 1;
  /** Where it was last told to scroll to, which the others need not hear of again. */
  #followed = '';

  constructor(id: string, { onPoint, onChange, onScroll }: PictureEvents) {
    this.#stage = partOf(`#${id}`, HTMLElement);
    this.#sheet = partOf(`#${id} .sheet`, HTMLElement);
    this.#iframe = partOf(`#${id} iframe`, HTMLIFrameElement);
    this.#highlight = partOf(`#${id} .highlight`, HTMLElement);
    this.#failure = partOf(`#${id} .failure`, HTMLElement);
    this.frame = new PreviewFrame(this.#iframe, onChange);
    new ResizeObserver(() => this.#fit()).observe(this.#stage);
    this.#stage.addEventListener('scroll', () => {
      const { scrollLeft: x, scrollTop: y } = this.#stage;
      if (`${x} ${y}` !== this.#followed) onScroll({ x, y });
    });
    this.#stage.addEventListener('click', ({ clientX, clientY }) => {
      const { x, y } = this.#sheet.getBoundingClientRect();
      onPoint({ x: (clientX - x) / this.#scale, y: (clientY - y) / this.#scale });
    });
  }

  /** If the preview cannot be made, the reason shows in its place. */
  show({ width, height }: Size, makePreview: () => string): void {
    this.#size = { width: Math.ceil(width) || 1, height: Math.ceil(height) || 1 };
    this.#fit();
    try {
      this.frame.show(makePreview());
      this.#failure.hidden = true;
    } catch (error) {
      this.#failure.textContent = `This cannot be shown: ${describeFailure(error)}`;
      this.#failure.hidden = false;
    }
  }

  /** Enlarges the fitted picture around the selected element, or else around its middle. */
  setZoom(zoom: number, focus: Box = { x: 0, y: 0, ...this.#size }): void {
    const stage = this.#stage;
    this.#zoom = zoom;
    stage.classList.toggle('zoomed', zoom > 1);
    stage.tabIndex = zoom > 1 ? 0 : -1;
    this.#fit();
    const { offsetLeft, offsetTop } = this.#sheet;
    this.scrollTo({
      x: offsetLeft + (focus.x + focus.width / 2) * this.#scale - stage.clientWidth / 2,
      y: offsetTop + (focus.y + focus.height / 2) * this.#scale - stage.clientHeight / 2,
    });
  }

  scrollTo({ x, y }: Point): void {
    const stage = this.#stage;
    if (stage.scrollLeft !== x || stage.scrollTop !== y) stage.scrollTo(x, y);
    this.#followed = `${stage.scrollLeft} ${stage.scrollTop}`;
  }

  highlight(box: Box | undefined): void {
    this.#highlight.hidden = box === undefined;
    if (box === undefined) return;
    const { width, height } = this.#size;
    Object.assign(this.#highlight.style, {
      left: `${(100 * box.x) / width}%`,
      top: `${(100 * box.y) / height}%`,
      width: `${(100 * box.width) / width}%`,
      height: `${(100 * box.height) / height}%`,
    });
  }

  /** The frame keeps the document's own size, which media queries and percentages see. */
  #fit(): void {
    const { offsetWidth, offsetHeight } = this.#stage;
    const { width, height } = this.#size;
    const fits = [(offsetWidth - 2 * MARGIN) / width, (offsetHeight - 2 * MARGIN) / height];
    const scale = (this.#scale = Math.min(...fits, LARGEST_SCALE) * this.#zoom);
    Object.assign(this.#iframe.style, {
      width: `${width}px`,
      height: `${height}px`,
      transform: `scale(${scale})`,
    });
    Object.assign(this.#sheet.style, {
      left: `${Math.max(MARGIN, Math.round((offsetWidth - width * scale) / 2))}px`,
      top: `${Math.max(MARGIN, Math.round((offsetHeight - height * scale) / 2))}px`,
      width: `${width * scale}px`,
      height: `${height * scale}px`,
    });
  }
}
