import { obtain } from '../core/maps.js';
import { bidiRunsOf } from './bidi.js';
import { capitalsIn, smallCapsSizeOf, type Capitals } from './capitals.js';
import { clustersOf } from './clusters.js';
import type { FaceChain } from './face-chain.js';
import {
  scaleMetrics,
  type Face,
  type FaceCluster,
  type FontMetrics,
  type ShapingOptions,
  type TextDirection,
} from './face.js';
import { MAY_BE_TRIMMED, trimPunctuation } from './punctuation.js';
import { featuresOf, type FontRequest } from './request.js';
import { lineUp, widthOf, type ShapedCluster, type ShapedText } from './shaped-text.js';
import type { WordShaper } from './word-shaper.js';
import type { TextWork } from './work.js';

/** `upright` is for vertical text, whose glyphs have forms of their own. */
export type Flow = TextDirection | 'upright';

const SEPARATES_WORDS = /^[ \u00a0]/;
/** Spacing would break the joins of these scripts, and has nothing to follow in the rest. */
const TAKES_NO_SPACING =
  /^[\p{sc=Arabic}\p{sc=Syriac}\p{sc=Nko}\p{sc=Mongolian}\p{Default_Ignorable_Code_Point}]/u;

/** Clusters that one face shapes together. */
interface FaceStretch {
  readonly shaper: WordShaper;
  /** Whether they are capitals at a smaller size, for want of real small capitals. */
  readonly isShrunk: boolean;
  readonly clusters: string[];
}

/** A list of faces at one size. Each cluster comes from the first face that has it. */
export class Font {
  readonly request: FontRequest;
  readonly size: number;
  readonly #chain: FaceChain;
  readonly #work: TextWork | undefined;
  readonly #options = new Map<Flow, ShapingOptions>();
  readonly #capitals: Capitals | undefined;
  #metrics: FontMetrics | undefined;

  constructor(request: FontRequest, chain: FaceChain, work?: TextWork) {
    this.#work = work;
    this.request = request;
    this.size = request.size > 0 && Number.isFinite(request.size) ? request.size : 0;
    this.#chain = chain;
    this.#capitals = capitalsIn(request.variant);
  }

  /** The first of its faces that exists, which gives lines their height. */
  get face(): Face {
    return this.#chain.primary.face;
  }

  get metrics(): FontMetrics {
    return (this.#metrics ??= scaleMetrics(this.#chain.primary.metrics, this.size));
  }

  /** How far the text advances. */
  measure(text: string): number {
    return bidiRunsOf(text, 'ltr').reduce(
      (sum, run) => sum + widthOf(this.clusters(run.text, run.direction)),
      0,
    );
  }

  /** One line, from its left end. `direction` is that of the paragraph, which text may go against. */
  shape(text: string, direction: TextDirection = 'ltr'): ShapedText {
    return lineUp(bidiRunsOf(text, direction).map((run) => this.clusters(run.text, run.direction)));
  }

  /** Shapes text that all runs one way. The clusters are in reading order, and add up to the text. */
  clusters(text: string, flow: Flow): ShapedCluster[] {
    const options = obtain(this.#options, flow, () => this.#optionsFor(flow));
    const all: ShapedCluster[] = [];
    let glyphCount = 0;
    for (const { shaper, isShrunk, clusters } of this.#stretchesOf(text)) {
      const size = isShrunk ? smallCapsSizeOf(this.size) : this.size;
      const shaped = isShrunk
        ? clusters.map((cluster) => asCapital(cluster, shaper, options))
        : shaper.shape(clusters, options);
      const { face, declaredFamily } = shaper;
      const scale = size / face.unitsPerEm;
      for (let index = 0; index < shaped.length; index++) {
        const { text, advance, glyphs } = shaped[index];
        glyphCount += glyphs.length;
        all.push({
          text,
          face,
          declaredFamily,
          size,
          direction: options.direction,
          glyphs,
          advance: advance * scale + this.#spacingAfter(text),
        });
      }
    }
    // The caller counts the characters, but cannot know how many glyphs a font makes of each.
    this.#work?.spend(Math.max(0, glyphCount - text.length), 'heldCharacter');
    return MAY_BE_TRIMMED.test(text) ? trimPunctuation(all) : all;
  }

  #optionsFor(flow: Flow): ShapingOptions {
    const tags = [...(this.#capitals?.features ?? []), ...(flow === 'upright' ? ['vert'] : [])];
    return {
      direction: flow === 'rtl' ? 'rtl' : 'ltr',
      features: [...tags.map((tag) => ({ tag, value: 1 })), ...featuresOf(this.request)],
      language: this.request.language,
    };
  }

  #stretchesOf(text: string): FaceStretch[] {
    const stretches: FaceStretch[] = [];
    const chain = this.#chain;
    const clusters = clustersOf(text);
    let last: FaceStretch | undefined;
    for (let index = 0; index < clusters.length; index++) {
      const cluster = clusters[index];
      const shaper =
        chain.shaperFor(cluster) ??
        last?.shaper ??
        chain.shaperFor(clusters.at(1) ?? '') ??
        chain.primary;
      const isShrunk = this.#capitals?.shrinks(cluster, shaper.face) ?? false;
      if (last?.shaper === shaper && last.isShrunk === isShrunk) last.clusters.push(cluster);
      else stretches.push((last = { shaper, isShrunk, clusters: [cluster] }));
    }
    return stretches;
  }

  #spacingAfter(cluster: string): number {
    const { letterSpacing = 0, wordSpacing = 0 } = this.request;
    const letters = letterSpacing === 0 || TAKES_NO_SPACING.test(cluster) ? 0 : letterSpacing;
    return wordSpacing !== 0 && SEPARATES_WORDS.test(cluster) ? letters + wordSpacing : letters;
  }
}

/** One letter may have several capitals, as ß has. */
function asCapital(text: string, shaper: WordShaper, options: ShapingOptions): FaceCluster {
  let advance = 0;
  const glyphs = shaper.shape(clustersOf(text.toUpperCase()), options).flatMap((capital) => {
    const left = advance;
    advance += capital.advance;
    return capital.glyphs.map((placed) => ({ ...placed, x: left + placed.x }));
  });
  return { text, advance, glyphs };
}
