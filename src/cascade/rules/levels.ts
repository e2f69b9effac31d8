import type { BlockSummary } from '../computed/block-summary.js';
import type { Block } from '../sheets/style-sheet.js';

export type Origin = 'user-agent' | 'user' | 'author';

/** A step of the cascade above specificity: https://drafts.csswg.org/css-cascade-5/#cascade-sort */
export interface Level {
  readonly origin: Origin;
  /** The full name of its layer, if it is one. */
  readonly layer: string | undefined;
  /** Of two normal declarations, the one of higher rank wins. */
  readonly rank: number;
  /** The same for two important declarations. */
  readonly importantRank: number;
}

export interface PlacedBlock {
  readonly block: Block;
  readonly level: Level;
  /** From `nextSerial`. */
  readonly serial: number;
  /** Left by `summaryOf`. */
  summary?: BlockSummary | undefined;
}

/** Room for the layers of one origin. Ranks stay small integers. */
const BAND = 2 ** 26;

const BANDS = {
  'user-agent': { normal: 0, important: 2 },
  user: { normal: 1, important: 1 },
  author: { normal: 2, important: 0 },
} as const;

/** Importance reverses the order of origins, and of the layers within one. */
function level(origin: Origin, place: number, layer?: string): Level {
  const { normal, important } = BANDS[origin];
  const importantRank = important * BAND + (BAND - 2 - place);
  return { origin, layer, rank: normal * BAND + place, importantRank };
}

const UNLAYERED = BAND - 2;

export const Levels = {
  USER_AGENT: level('user-agent', 0),
  PRESENTATION_ATTRIBUTES: level('author', 0),
  STYLE_ATTRIBUTE: { ...level('author', UNLAYERED + 1), importantRank: BAND - 1 },
  SMIL: level('author', UNLAYERED + 2),
  CSS_ANIMATION: level('author', UNLAYERED + 3),
} as const;

export function isAnimationLevel({ rank }: Level): boolean {
  return rank >= Levels.SMIL.rank;
}

/** A cascade layer, or all of an origin. Its `level` is known once the origin has been ranked. */
export class Layer {
  level: Level;
  readonly #sublayers = new Map<string | symbol, Layer>();

  constructor(
    private readonly origin: Origin,
    private readonly name?: string,
  ) {
    this.level = level(origin, UNLAYERED, name);
  }

  /** Finds or declares a layer inside this one. An empty path declares an anonymous layer. */
  sublayer(path: readonly string[]): Layer {
    if (path.length === 0) return this.#child(Symbol(), '(anonymous)');
    return path.reduce<Layer>((layer, name) => layer.#child(name, name), this);
  }

  /** Ranks the layers of an origin in order of declaration, each after those inside it. */
  rankSublayers(): void {
    const strongestFirst: Layer[] = [];
    const pending = [...this.#sublayers.values()];
    for (let layer = pending.pop(); layer !== undefined; layer = pending.pop()) {
      strongestFirst.push(layer);
      for (const sublayer of layer.#sublayers.values()) pending.push(sublayer);
    }
    for (const [index, layer] of strongestFirst.reverse().entries()) {
      layer.level = level(this.origin, index + 1, layer.name);
    }
  }

  #child(key: string | symbol, name: string): Layer {
    let child = this.#sublayers.get(key);
    if (child === undefined) {
      child = new Layer(this.origin, this.name === undefined ? name : `${this.name}.${name}`);
      this.#sublayers.set(key, child);
    }
    return child;
  }
}
