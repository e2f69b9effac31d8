/** The arithmetic in the values of effects, such as `1+width/2` and `y-sin(pi*$)/3`. */

export interface Variables {
  readonly x: number;
  readonly y: number;
  readonly width: number;
  readonly height: number;
  readonly $?: number;
}

type Operation = (...operands: number[]) => number;

const TOKEN = /(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?|[a-z]+|\S/g;
const MOST_TOKENS = 1024;

const FUNCTIONS = new Map<string, Operation>(
  (
    [
      'abs',
      'sqrt',
      'sin',
      'cos',
      'tan',
      'asin',
      'acos',
      'atan',
      'exp',
      'log',
      'min',
      'max',
      'floor',
      'ceil',
      'sinh',
      'cosh',
      'tanh',
    ] as const
  ).map((name) => [name, Math[name].bind(Math)]),
);

/** Not a finite number if the text is no formula. */
export function evaluate(text: string, variables: Variables): number {
  const tokens = text.toLowerCase().match(TOKEN) ?? [];
  const names = new Map(Object.entries({ ...variables, pi: Math.PI, e: Math.E }));
  return tokens.length > MOST_TOKENS ? NaN : new Evaluation(tokens, names).whole();
}

class Evaluation {
  #at = 0;

  constructor(
    private readonly tokens: readonly string[],
    private readonly names: ReadonlyMap<string, number>,
  ) {}

  whole(): number {
    const value = this.#sum();
    return this.#at === this.tokens.length ? value : NaN;
  }

  #sum(): number {
    let value = this.#product();
    for (;;) {
      if (this.#take('+')) value += this.#product();
      else if (this.#take('-')) value -= this.#product();
      else return value;
    }
  }

  #product(): number {
    let value = this.#factor();
    for (;;) {
      if (this.#take('*')) value *= this.#factor();
      else if (this.#take('/')) value /= this.#factor();
      else return value;
    }
  }

  #factor(): number {
    if (this.#take('-')) return -this.#factor();
    if (this.#take('+')) return this.#factor();
    const base = this.#operand();
    return this.#take('^') ? base ** this.#factor() : base;
  }

  #operand(): number {
    if (this.#take('(')) return this.#closed(this.#sum());
    const token = this.tokens[this.#at++];
    const operation = FUNCTIONS.get(token === 'ln' ? 'log' : token);
    if (operation === undefined) return this.names.get(token) ?? Number(token);
    if (!this.#take('(')) return NaN;
    const operands = [this.#sum()];
    while (this.#take(',')) operands.push(this.#sum());
    return this.#closed(operation(...operands));
  }

  #closed(value: number): number {
    return this.#take(')') ? value : NaN;
  }

  #take(token: string): boolean {
    const isNext = this.tokens[this.#at] === token;
    if (isNext) this.#at++;
    return isNext;
  }
}
