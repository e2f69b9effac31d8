/** The fonts of a browser. It does not list them, so they are told apart by what they measure. */

import { obtain } from '../../core/maps.js';
import type { FaceEntry, FontFaceInfo } from '../../text/face.js';
import type { FontSupply } from '../../text/fonts.js';
import type { FontFamily } from '../../values/font/family.js';
import { printString } from '../../values/print.js';
import type { Context2D } from '../context-2d.js';
import { HostFace, type HostFamily } from './host-face.js';

/** A family may be one of these itself, but not both. */
const UNLIKE_FAMILIES = ['monospace', 'serif'];
/** Nearly every font has one of these characters. */
const SPECIMEN = 'mix 0,W\u0627\u4e00';
const NO_CHARACTER = '\u{10fffd}';

export class HostFonts implements FontSupply {
  readonly #createContext: () => Context2D;
  readonly #families = new Map<string, readonly FaceEntry[]>();
  #madeContext: Context2D | undefined;

  /** The context is made when text is first measured. */
  constructor(createContext: () => Context2D) {
    this.#createContext = createContext;
  }

  faces(): FontFaceInfo[] {
    return [];
  }

  has(name: string): boolean {
    return this.family({ name, generic: false }).length > 0;
  }

  family({ name, generic }: FontFamily): readonly FaceEntry[] {
    return obtain(this.#families, generic ? name : printString(name), (css) => {
      if (!generic && !this.#shows(css, SPECIMEN)) return [];
      const known = new Map<number, boolean>();
      // A generic family brings the browser's fallback, and lacks only what no font has.
      const shows = (text: string): boolean =>
        generic ? this.#look(css, text) !== this.#look(css, NO_CHARACTER) : this.#shows(css, text);
      const covers = (codePoint: number): boolean =>
        obtain(known, codePoint, () => shows(String.fromCodePoint(codePoint)));
      return this.#entriesOf({ name, css, covers });
    });
  }

  local(name: string): FaceEntry | undefined {
    return this.family({ name, generic: false }).at(0);
  }

  /** The default family has brought the browser's own fallback already. */
  fallbacks(): never[] {
    return [];
  }

  get #context(): Context2D {
    return (this.#madeContext ??= this.#createContext());
  }

  /** The browser matches weights and widths, and fakes what it lacks. */
  #entriesOf(family: HostFamily): FaceEntry[] {
    return (['normal', 'italic', 'oblique'] as const).map((style) => ({
      family: family.name,
      weight: [1, 1000],
      stretch: [50, 200],
      style,
      open: (settings) => new HostFace(this.#context, family, settings),
    }));
  }

  /** Whether putting a family before another changes how some text looks. */
  #shows(css: string, text: string): boolean {
    return UNLIKE_FAMILIES.some(
      (other) => this.#look(`${css}, ${other}`, text) !== this.#look(other, text),
    );
  }

  #look(families: string, text: string): string {
    this.#context.font = `100px ${families}`;
    const { width, actualBoundingBoxAscent, actualBoundingBoxRight } =
      this.#context.measureText(text);
    return `${width} ${actualBoundingBoxAscent} ${actualBoundingBoxRight}`;
  }
}
