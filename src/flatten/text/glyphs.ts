/**
 * Glyphs as shapes. Each is defined once for each size, and not once for all, so that a `<use>` only
 * moves it, and a stroke keeps its width and dashes.
 */

import svgpath from 'svgpath';
import type { Budget } from '../../core/budget.js';
import { obtain } from '../../core/maps.js';
import { transformBox } from '../../geometry/box.js';
import { multiply, scaling, translation, type Matrix } from '../../geometry/matrix.js';
import { printPath, transformPath, type PathSegment } from '../../geometry/path.js';
import { byteString } from '../../input/bytes.js';
import type { Glyph, GlyphLayer } from '../../text/face.js';
import { glyphsOf, type GlyphInLine, type ShapedText } from '../../text/shaped-text.js';
import type { XmlElement } from '../../xml/tree.js';
import type { Definitions } from '../definitions.js';
import { linkingElement, svgElement } from '../draft.js';
import { boxAttributes, matrixText } from '../format.js';
import { inkAttributes } from '../ink.js';
import { WordJoiner } from './word-joiner.js';

/** Shaped text, and the way from the left end of its baseline to user space. */
export interface PlacedText {
  readonly shaped: ShapedText;
  readonly matrix: Matrix;
}

/** Which glyphs are wanted: all, those without colours of their own, or those with. */
export type GlyphChoice = 'all' | 'plain' | 'colored';

const MARKUP_OF_A_USE = '<use xlink:href="#g-1234567" x="123.45"/>'.length;
const MOST_DECIMALS = 12;

export class GlyphWriter {
  readonly #definitions: Definitions;
  readonly #output: Budget;
  readonly #hrefs = new Map<Glyph, Map<number, string>>();
  readonly #words: WordJoiner | undefined;

  /** `wholeWords` are each defined as one shape, and not spelled from their glyphs. */
  constructor(
    definitions: Definitions,
    output: Budget,
    wholeWords: ReadonlySet<string> = new Set(),
  ) {
    this.#words = wholeWords.size === 0 ? undefined : new WordJoiner(wholeWords, output);
    this.#definitions = definitions;
    this.#output = output;
  }

  /**
   * Takes the glyphs out of the definitions, for the writer to put at the start of the file. resvg
   * searches from there for the target of each `<use>`, and takes minutes if they come last.
   */
  takeDefinitions(): XmlElement[] {
    const hrefs = new Set([...this.#hrefs.values()].flatMap((sizes) => [...sizes.values()]));
    return this.#definitions.take((element) => hrefs.has(`#${element.getAttribute('id')}`));
  }

  /** References to shared glyphs, which take the paint around them. */
  uses(texts: readonly PlacedText[], choice: GlyphChoice = 'all'): XmlElement[] {
    return texts.flatMap(({ shaped, matrix }) => {
      const glyphs = chosenGlyphs(shaped, choice, this.#words?.glyphsOf);
      if (glyphs.length === 0) return [];
      this.#output.spend(glyphs.length * MARKUP_OF_A_USE);
      const decimals = decimalsFor(shaped);
      const offset = (value: number): string | undefined =>
        rounded(value, decimals) === 0 ? undefined : String(rounded(value, decimals));
      const uses = glyphs.map(({ glyph, matrix: { a, e, f } }) =>
        linkingElement('use', this.#hrefOf(glyph, a, decimals), { x: offset(e), y: offset(f) }),
      );
      const [e, f] = [rounded(matrix.e, decimals), rounded(matrix.f, decimals)];
      const transform = matrixText({ ...matrix, e, f });
      if (transform === undefined) return uses;
      if (uses.length > 1) return svgElement('g', { transform }, uses);
      uses[0].setAttribute('transform', transform);
      return uses;
    });
  }

  /** Shapes in user space, for a fill that must not move with each glyph, such as a gradient. */
  unmoved(texts: readonly PlacedText[]): XmlElement[] {
    const d = this.pathData(texts, 'plain');
    return [...(d === '' ? [] : [svgElement('path', { d })]), ...this.uses(texts, 'colored')];
  }

  /** The data of one path in user space. A colour glyph gives its silhouette. */
  pathData(texts: readonly PlacedText[], choice: GlyphChoice = 'all'): string {
    const parts = texts.flatMap(({ shaped, matrix }) => {
      const decimals = decimalsFor(shaped);
      return chosenGlyphs(shaped, choice).map(({ glyph, matrix: inLine }) => {
        const outline = transformPath(silhouetteOf(glyph), multiply(matrix, inLine));
        return this.#print(outline, decimals);
      });
    });
    return parts.join('');
  }

  #hrefOf(glyph: Glyph, scale: number, decimals: number): string {
    return obtain(
      obtain(this.#hrefs, glyph, () => new Map()),
      scale,
      () => {
        const { outline, layers } = glyph;
        const elementOf = (layer: GlyphLayer): XmlElement => this.#layer(layer, scale, decimals);
        const element = layers
          ? svgElement('g', {}, layers.map(elementOf))
          : elementOf({ kind: 'shape', outline, ink: undefined });
        return `#${this.#definitions.add(element, 'g')}`;
      },
    );
  }

  #layer(layer: GlyphLayer, scale: number, decimals: number): XmlElement {
    const matrix = scaling(scale, scale);
    if (layer.kind === 'bitmap') {
      const href = `data:image/png;base64,${btoa(byteString(layer.png))}`;
      this.#output.spend(href.length);
      const area = boxAttributes(transformBox(matrix, layer.box));
      return linkingElement('image', href, { ...area, preserveAspectRatio: 'none' });
    }
    const { outline, ink } = layer;
    const scaled = ink && ink.kind !== 'solid' && { ...ink, matrix: multiply(matrix, ink.matrix) };
    return svgElement('path', {
      d: this.#print(transformPath(outline, matrix), decimals),
      ...(ink && inkAttributes(scaled || ink, this.#definitions)),
    });
  }

  #print(outline: readonly PathSegment[], decimals: number): string {
    const data = svgpath(printPath(outline)).rel().round(decimals).toString();
    this.#output.spend(data.length);
    return data.replace(/(?<![\d.])0\./g, '.');
  }
}

export function placedAt(shaped: ShapedText, x: number, y: number): PlacedText {
  return { shaped, matrix: translation(x, y) };
}

/** False if some of it was only measured, for want of a font. */
export function hasAllGlyphs({ runs }: ShapedText): boolean {
  return runs.every(({ face, text }) => face.hasGlyphs || text.trim() === '');
}

function chosenGlyphs({ runs }: ShapedText, choice: GlyphChoice, place = glyphsOf): GlyphInLine[] {
  const glyphs = runs.filter(({ size }) => size > 0).flatMap(place);
  if (choice === 'all') return glyphs;
  return glyphs.filter(({ glyph }) => (glyph.layers !== undefined) === (choice === 'colored'));
}

function silhouetteOf({ outline, layers = [] }: Glyph): readonly PathSegment[] {
  if (outline.length > 0) return outline;
  return layers.flatMap((layer) => (layer.kind === 'shape' ? layer.outline : []));
}

/** Enough for a thousandth of an em. */
function decimalsFor({ runs }: ShapedText): number {
  const size = runs.reduce((most, run) => Math.max(most, run.size), 0);
  return Math.min(Math.max(Math.ceil(3 - Math.log10(size)), 1), MOST_DECIMALS);
}

function rounded(value: number, decimals: number): number {
  return Number(value.toFixed(decimals));
}
