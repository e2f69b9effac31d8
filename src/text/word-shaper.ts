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
      obtainWithin(MOST_WORDS, words, text, () => this.face.shape(text, options));
    const shaped: FaceCluster[] = [];
    let word = '';
    clusters.forEach((cluster, index) => {
      const next = clusters.at(index + 1);
      word += cluster;
      if (next !== undefined && cluster !== ' ' && word.length < LONGEST_WORD) return;
      watchTime();
      shaped.push(...shape(word));
      word = '';
      if (next === undefined || cluster !== ' ') return;
      // Fonts such as Arial kern a space with the letter after it.
      const [last, pair] = [shaped.length - 1, shape(cluster + next)];
      const kerning = pair.length === 2 ? pair[0].advance - shape(cluster)[0].advance : 0;
      if (kerning !== 0)
        shaped[last] = { ...shaped[last], advance: shaped[last].advance + kerning };
    });
    return shaped;
  }
}
