/** A browser's own font, which its canvas measures and draws, and whose file we never see. */

import { clustersOf } from '../../text/clusters.js';
import {
  completeMetrics,
  type Face,
  type FaceCluster,
  type FaceSettings,
  type FontMetrics,
  type FontSlant,
  type Glyph,
  type ShapingOptions,
} from '../../text/face.js';
import { clampTo } from '../../text/matching.js';
import { STRETCH_KEYWORDS } from '../../values/font/axes.js';
import type { Context2D, NativeTextMetrics } from '../context-2d.js';

/** Canvases round font sizes and limit them. Other sizes are reached by scaling. */
const CANVAS_SIZES = [4, 2000] as const;
const SIZES_PER_PIXEL = 4;
const USUAL_SIZE = 16;
/** Canvases round metrics to whole pixels, so they are read at the largest size. */
const METRICS_SIZE = CANVAS_SIZES[1];
/** Any letter spacing switches ligatures off, which a canvas has no other way to do. */
const LEAST_SPACING = '0.001px';

/** The values of `fontVariantCaps`, by a feature that only they and those before them ask for. */
const CAPITALS_BY_FEATURE = new Map([
  ['c2pc', 'all-petite-caps'],
  ['c2sc', 'all-small-caps'],
  ['pcap', 'petite-caps'],
  ['smcp', 'small-caps'],
  ['unic', 'unicase'],
  ['titl', 'titling-caps'],
]);

const PLAIN: ShapingOptions = { direction: 'ltr', features: [], language: undefined };

/** A family, as a canvas knows it. */
export interface HostFamily {
  readonly name: string;
  /** As it is written in the `font` shorthand. */
  readonly css: string;
  covers(codePoint: number): boolean;
}

/** Stands for whatever the browser draws for a cluster. */
export class HostGlyph implements Glyph {
  readonly outline = [];

  constructor(
    readonly text: string,
    readonly advance: number,
    readonly options: ShapingOptions,
  ) {}
}

export class HostFace implements Face {
  readonly family: string;
  readonly weight: number;
  readonly style: FontSlant;
  readonly stretch: number;
  /** The size that the canvas is given. */
  readonly unitsPerEm: number;
  readonly metrics: FontMetrics;
  readonly hasGlyphs = false;
  readonly hasColor = false;
  /** The browser may choose an optical size. */
  readonly variesWithSize = true;
  readonly #context: Context2D;
  readonly #family: HostFamily;

  /** It measures on `context`. */
  constructor(context: Context2D, family: HostFamily, settings: FaceSettings) {
    const size = Math.round((settings.opticalSize || USUAL_SIZE) * SIZES_PER_PIXEL);
    this.#context = context;
    this.#family = family;
    this.family = family.name;
    this.weight = settings.weight;
    this.style = settings.style;
    this.stretch = settings.stretch;
    this.unitsPerEm = clampTo(CANVAS_SIZES, size / SIZES_PER_PIXEL);
    this.setUp(context, PLAIN, METRICS_SIZE);
    this.metrics = metricsOf(context.measureText('x'));
  }

  covers(codePoint: number): boolean {
    return this.#family.covers(codePoint);
  }

  /** The browser makes small capitals itself if the font has none. */
  hasFeature(tag: string): boolean {
    return CAPITALS_BY_FEATURE.has(tag);
  }

  /** A canvas does not tell where characters lie, so each gets what it adds to those before it. */
  shape(word: string, options: ShapingOptions): FaceCluster[] {
    this.setUp(this.#context, options);
    let [before, widthBefore] = ['', 0];
    return clustersOf(word).map((text) => {
      const { width } = this.#context.measureText((before += text));
      const advance = width - widthBefore;
      widthBefore = width;
      const glyph = new HostGlyph(text, advance, options);
      return { text, advance, glyphs: [{ glyph, x: 0, y: 0 }] };
    });
  }

  /** Readies a context to measure or draw in this face, from the left end of the baseline. */
  setUp(context: Context2D, options: ShapingOptions, size = this.unitsPerEm): void {
    const features = new Map(options.features.map(({ tag, value }) => [tag, value]));
    const capitals = [...CAPITALS_BY_FEATURE].find(([tag]) => features.get(tag));
    const stretch = Object.entries(STRETCH_KEYWORDS).find(([, most]) => this.stretch <= most);
    Object.assign(context, {
      font: `${this.style} ${Math.round(this.weight)} ${size}px ${this.#family.css}`,
      fontStretch: stretch?.[0] ?? 'ultra-expanded',
      fontVariantCaps: capitals?.[1] ?? 'normal',
      fontKerning: features.get('kern') === 0 ? 'none' : 'normal',
      letterSpacing: features.get('liga') === 0 ? LEAST_SPACING : '0px',
      wordSpacing: '0px',
      lang: options.language ?? 'en',
      direction: options.direction,
      textAlign: 'left',
      textBaseline: 'alphabetic',
      textRendering: 'geometricPrecision',
    });
  }
}

function metricsOf(letterX: NativeTextMetrics): FontMetrics {
  return completeMetrics({
    ascent: letterX.fontBoundingBoxAscent / METRICS_SIZE,
    descent: letterX.fontBoundingBoxDescent / METRICS_SIZE,
    xHeight: letterX.actualBoundingBoxAscent / METRICS_SIZE,
  });
}
