import { append } from '../core/lists.js';
import { obtain, obtainWithin } from '../core/maps.js';
import { watchTime } from '../core/stopwatch.js';
import {
  completeMetrics,
  type Face,
  type FaceCluster,
  type FontMetrics,
  type ShapingOptions,
} from './face.js';

/** Shaping takes more than linear time in some fonts, so a longer word is cut. */
const LONGEST_WORD = 256;
/** A canvas may draw ever new words for months. */
const MOST_WORDS = 8192;
const MOST_OPTIONS = 32;

/** Shapes text in one face a word at a time, since words repeat and shaping is slow. */
export class WordShaper {
  readonly face: Face;
  /** For a size of 1. */
  readonly metrics: FontMetrics;
  /** For a font that the document declares, the family that it gives it. */
  readonly declaredFamily: string | undefined;
  readonly #words = new Map<string, Map<string, readonly FaceCluster[]>>();
  readonly #wordsByOptions = new WeakMap<ShapingOptions, Map<string, readonly FaceCluster[]>>();

  /** Chromium places lines, subscripts and superscripts by its own rule, unless `keepsOwnLines`. */
  constructor(face: Face, declaredFamily: string | undefined, keepsOwnLines = false) {
    const { ascent, descent, lineGap, xHeight } = face.metrics;
    this.metrics = keepsOwnLines
      ? face.metrics
      : completeMetrics({ ascent, descent, lineGap, xHeight });
    this.face = face;
    this.declaredFamily = declaredFamily;
  }

  /** `clusters` are those of `clustersOf`. The result may join them, as in a ligature. */
  shape(clusters: readonly string[], options: ShapingOptions): FaceCluster[] {
    const words = obtain(this.#wordsByOptions, options, () =>
      obtainWithin(MOST_OPTIONS, this.#words, JSON.stringify(options), () => new Map()),
    );
    const shape = (text: string): readonly FaceCluster[] =>
      words.get(text) ??
      obtainWithin(MOST_WORDS, words, text, () => this.face.shape(text, options));
    const shaped: FaceCluster[] = [];
    let word = '';
    for (let index = 0; index < clusters.length; index++) {
      const cluster = clusters[index];
      const isLast = index === clusters.length - 1;
      word += cluster;
      if (!isLast && cluster !== ' ' && word.length < LONGEST_WORD) continue;
      watchTime();
      append(shaped, shape(word));
      word = '';
      if (isLast || cluster !== ' ') continue;
      // Fonts such as Arial kern a space with the letter after it.
      const pair = shape(cluster + clusters[index + 1]);
      const kerning = pair.length === 2 ? pair[0].advance - shape(cluster)[0].advance : 0;
      if (kerning === 0) continue;
      const { text, advance, glyphs } = shaped[shaped.length - 1];
      shaped[shaped.length - 1] = { text, advance: advance + kerning, glyphs };
    }
    return shaped;
  }
}
