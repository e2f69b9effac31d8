import { partOf, setText } from './dom.js';

/** The time slider, and the button that moves it by itself. */
export class TimeControl {
  readonly #slider = partOf('#time', HTMLInputElement);
  readonly #button = partOf('#play', HTMLButtonElement);
  readonly #onChange: () => void;
  #request: number | undefined;

  constructor(onChange: () => void) {
    this.#onChange = onChange;
    this.#slider.addEventListener('input', () => {
      this.#pause();
      this.#moveTo(this.seconds);
    });
    this.#button.addEventListener('click', () => {
      if (this.#request === undefined) this.#play();
      else this.#pause();
    });
  }

  get seconds(): number {
    return this.#slider.valueAsNumber;
  }

  /** A still file has a duration of 0. */
  setRange(duration: number, seconds = this.seconds): void {
    const end = Math.max(duration, seconds);
    this.#slider.max = String(end);
    this.#slider.disabled = this.#button.disabled = end === 0;
    if (end === 0) this.#pause();
    this.#show(seconds);
  }

  #show(seconds: number): void {
    this.#slider.value = String(seconds);
    this.#slider.ariaValueText = `${seconds.toFixed(2)} seconds`;
    setText('#seconds', this.#slider.disabled ? 'still' : `${seconds.toFixed(2)} s`);
  }

  #moveTo(seconds: number): void {
    this.#show(seconds);
    this.#onChange();
  }

  #play(): void {
    const start = performance.now() / 1000 - this.seconds;
    const advance = (): void => {
      this.#request = requestAnimationFrame(advance);
      this.#moveTo((performance.now() / 1000 - start) % Number(this.#slider.max));
    };
    this.#button.textContent = 'Pause';
    advance();
  }

  #pause(): void {
    if (this.#request !== undefined) cancelAnimationFrame(this.#request);
    this.#request = undefined;
    this.#button.textContent = 'Play';
  }
}
