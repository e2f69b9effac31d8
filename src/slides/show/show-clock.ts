import { checkNumber } from '../../canvas/arguments.js';

/** The seconds that a show has played. They stand still in a pause, and never go back. */
export class ShowClock {
  #isPaused = false;
  #elapsed = 0;
  #lastReading: number | undefined;

  constructor(private readonly read: () => number = () => performance.now() / 1000) {}

  get isPaused(): boolean {
    return this.#isPaused;
  }

  now(): number {
    const reading = checkNumber("the clock's time", this.read());
    if (!this.#isPaused) this.#elapsed += Math.max(0, reading - (this.#lastReading ?? reading));
    this.#lastReading = reading;
    return this.#elapsed;
  }

  pause(isPaused: boolean): void {
    this.now();
    this.#isPaused = isPaused;
  }
}
