const [SPACE, MINUS, POINT, ZERO] = [0x20, 0x2d, 0x2e, 0x30];
/** Beyond these, a number may need an exponent, or more than 32 bits. */
export const [FINEST_GRID, LONGEST_STEP] = [1e5, 1e9];
/** A call takes only so many arguments. */
const MOST_CODES = 4096;

/** Collects path data as character codes, since a string for each number costs several times more. */
export class StepWriter {
  readonly #grid: number;
  #codes: number[] = [];
  #text = '';
  #followsNumber = false;

  /** `grid` is how many steps a unit has, and a power of ten. */
  constructor(grid: number) {
    this.#grid = grid;
  }

  get text(): string {
    return this.#text + String.fromCharCode(...this.#codes);
  }

  command(letter: string): this {
    if (this.#codes.length > MOST_CODES) [this.#text, this.#codes] = [this.text, []];
    this.#codes.push(letter.charCodeAt(0));
    this.#followsNumber = false;
    return this;
  }

  /** Writes a whole number of steps in units, with no zero that can be left out. */
  step(count: number): this {
    const codes = this.#codes;
    const size = Math.abs(count);
    if (count < 0) codes.push(MINUS);
    else if (this.#followsNumber) codes.push(SPACE);
    this.#followsNumber = true;
    if (size === 0) codes.push(ZERO);
    else if (size < LONGEST_STEP && this.#grid <= FINEST_GRID) this.#digits(size | 0);
    else {
      const text = String(size / this.#grid).replace(/^0\./, '.');
      for (const character of text) codes.push(character.charCodeAt(0));
    }
    return this;
  }

  #digits(size: number): void {
    const codes = this.#codes;
    const grid = this.#grid | 0;
    const whole = (size / grid) | 0;
    if (whole > 0) this.#whole(whole);
    let rest = size - whole * grid;
    if (rest > 0) codes.push(POINT);
    while (rest > 0) {
      rest *= 10;
      const digit = (rest / grid) | 0;
      codes.push(ZERO + digit);
      rest -= digit * grid;
    }
  }

  #whole(value: number): void {
    if (value > 9) this.#whole((value / 10) | 0);
    this.#codes.push(ZERO + (value % 10));
  }
}
