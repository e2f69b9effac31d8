import { ROW_HEIGHT } from '../page-style.js';

const SPARE_ROWS = 8;

/** A scrolling list that holds only the rows in view, however many there are. */
export class VirtualRows {
  readonly #box: HTMLElement;
  readonly #makeRow: (index: number) => HTMLElement;
  #count = 0;
  #current = -1;

  constructor(box: HTMLElement, makeRow: (index: number) => HTMLElement) {
    this.#box = box;
    this.#makeRow = makeRow;
    box.addEventListener('scroll', () => this.#draw());
    new ResizeObserver(() => this.#draw()).observe(box);
  }

  /** The current row always exists, since `aria-activedescendant` may name it. */
  show(count: number, current: number, reveals: boolean): void {
    const box = this.#box;
    [this.#count, this.#current] = [count, current];
    box.style.setProperty('--height', `${count * ROW_HEIGHT}px`);
    if (reveals && current >= 0) {
      const margin = Math.min(2 * ROW_HEIGHT, box.clientHeight / 3);
      const highest = current * ROW_HEIGHT - margin;
      const lowest = (current + 1) * ROW_HEIGHT + margin - box.clientHeight;
      box.scrollTop = Math.min(highest, Math.max(lowest, box.scrollTop));
    }
    this.#draw();
  }

  #draw(): void {
    const { scrollTop, clientHeight } = this.#box;
    const first = Math.max(0, Math.floor(scrollTop / ROW_HEIGHT) - SPARE_ROWS);
    const length = Math.ceil(clientHeight / ROW_HEIGHT) + 2 * SPARE_ROWS;
    const inView = Array.from({ length }, (_, offset) => first + offset);
    const rows = [...new Set([...inView, this.#current])]
      .filter((index) => index >= 0 && index < this.#count)
      .sort((a, b) => a - b)
      .map((index) => {
        const row = this.#makeRow(index);
        row.style.top = `${index * ROW_HEIGHT}px`;
        return row;
      });
    this.#box.replaceChildren(...rows);
  }
}
