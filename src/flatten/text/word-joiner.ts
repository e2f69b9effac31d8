import type { Budget } from '../../core/budget.js';
import { obtain } from '../../core/maps.js';
import { multiply, scaling, translation } from '../../geometry/matrix.js';
import { transformPath } from '../../geometry/path.js';
import type { Glyph } from '../../text/face.js';
import { glyphsOf, widthOf, type GlyphInLine, type GlyphRun } from '../../text/shaped-text.js';

const MARKUP_OF_A_SEGMENT = 16;

/** Makes one glyph of each of some words, so that a writer shares it as it does any other. */
export class WordJoiner {
  readonly #words: ReadonlySet<string>;
  readonly #output: Budget;
  readonly #serials = new Map<Glyph, number>();
  readonly #joined = new Map<string, Glyph>();

  constructor(words: ReadonlySet<string>, output: Budget) {
    this.#output = output;
    this.#words = words;
  }

  readonly glyphsOf = (run: GlyphRun): GlyphInLine[] => {
    if (run.direction === 'rtl' || run.face.hasColor) return glyphsOf(run);
    return wordsIn(run).flatMap((word) =>
      this.#words.has(word.text) ? this.#join(word) : glyphsOf(word),
    );
  };

  #join(word: GlyphRun): GlyphInLine[] {
    const scale = word.size / word.face.unitsPerEm;
    const parts = glyphsOf({ ...word, x: 0 });
    if (parts.length === 0) return [];
    const key = parts.map(({ glyph, matrix }) => [
      obtain(this.#serials, glyph, () => this.#serials.size),
      matrix.e / scale,
      matrix.f / scale,
    ]);
    const glyph = obtain(this.#joined, key.join(' '), () => ({
      outline: parts.flatMap(({ glyph, matrix }) => {
        this.#output.spend(glyph.outline.length * MARKUP_OF_A_SEGMENT);
        return transformPath(glyph.outline, translation(matrix.e / scale, matrix.f / scale));
      }),
    }));
    return [{ glyph, matrix: multiply(translation(word.x, 0), scaling(scale, scale)) }];
  }
}

/** Cuts a run into its words and the spaces between them. */
function wordsIn(run: GlyphRun): GlyphRun[] {
  const { clusters } = run;
  const isSpace = (index: number): boolean => clusters[index].text.trim() === '';
  const words: GlyphRun[] = [];
  let [start, x] = [0, run.x];
  for (let end = 1; end <= clusters.length; end++) {
    if (end < clusters.length && isSpace(end) === isSpace(start)) continue;
    const own = clusters.slice(start, end);
    const [text, width] = [own.map((each) => each.text).join(''), widthOf(own)];
    words.push({ ...run, clusters: own, text, x, width });
    [start, x] = [end, x + width];
  }
  return words;
}
