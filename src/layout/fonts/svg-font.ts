/** https://www.w3.org/TR/SVG11/fonts.html */

import type { StyleNode } from '../../cascade/tree/style-node.js';
import { obtain } from '../../core/maps.js';
import { watchTime } from '../../core/stopwatch.js';
import { AttributeScanner } from '../../geometry/attribute-scanner.js';
import { multiply, scaling, translation } from '../../geometry/matrix.js';
import { parsePath, transformPath, type PathSegment } from '../../geometry/path.js';
import { outlineOf } from '../../svg/shapes.js';
import type { FontMetrics, Range } from '../../text/face.js';
import { joins } from '../../text/joining.js';
import { isInRanges } from '../../text/matching.js';
import type { TextWork } from '../../text/work.js';
import { readUnicodeRange } from './descriptors.js';

export interface SvgGlyph {
  readonly node: StyleNode;
  /** Empty for the missing glyph. */
  readonly unicode: string;
  readonly names: readonly string[];
  /** In the font's units. */
  readonly advance: number;
}

/** One side of a kerning pair. */
interface GlyphClass {
  readonly characters: ReadonlySet<string>;
  readonly ranges: readonly Range[];
  readonly names: ReadonlySet<string>;
}

interface KerningPair {
  readonly first: GlyphClass;
  readonly second: GlyphClass;
  readonly amount: number;
}

export class SvgFont {
  readonly unitsPerEm: number;
  /** For a size of 1. */
  readonly metrics: FontMetrics;
  readonly isSmallCaps: boolean;
  readonly missingGlyph: SvgGlyph;
  /** By their first code unit, in document order. */
  readonly #glyphs = new Map<string, SvgGlyph[]>();
  readonly #pairs: readonly KerningPair[];
  readonly #pairsByFirst = new Map<SvgGlyph, readonly KerningPair[]>();
  readonly #font: StyleNode;
  readonly #work: TextWork;

  constructor(font: StyleNode, work: TextWork) {
    this.#work = work;
    this.#font = font;
    const childrenNamed = (name: string): StyleNode[] =>
      font.children.filter(({ localName }) => localName === name);
    const face = childrenNamed('font-face').at(0) ?? font;
    const unitsPerEm = numberOf(face, 'units-per-em') ?? 0;
    this.unitsPerEm = unitsPerEm > 0 ? unitsPerEm : 1000;
    this.metrics = metricsOf(face, this.unitsPerEm);
    this.isSmallCaps = face.getAttribute('font-variant') === 'small-caps';
    this.missingGlyph = this.#readGlyph(childrenNamed('missing-glyph').at(0) ?? face);
    for (const glyph of childrenNamed('glyph').map((node) => this.#readGlyph(node))) {
      if (glyph.unicode !== '') obtain(this.#glyphs, glyph.unicode[0], () => []).push(glyph);
    }
    this.#pairs = childrenNamed('hkern').map((node) => ({
      first: readClass(node, '1'),
      second: readClass(node, '2'),
      amount: numberOf(node, 'k') ?? 0,
    }));
  }

  covers(character: string): boolean {
    return (
      this.#glyphs.get(character[0])?.some(({ unicode }) => unicode.startsWith(character)) ?? false
    );
  }

  /** The first glyph that fits, so a ligature counts only if it comes before its parts. */
  glyphAt(text: string, index: number, language: string, ligates: boolean): SvgGlyph | undefined {
    return this.#glyphs.get(text[index])?.find(({ node, unicode }) => {
      watchTime();
      if (!text.startsWith(unicode, index) || !servesLanguage(node, language)) return false;
      if (!ligates && [...unicode].length > 1) return false;
      const form = node.getAttribute('arabic-form');
      return form === null || form === arabicForm(text, index, index + unicode.length);
    });
  }

  /** How much closer the right glyph comes to the left one. */
  kerning(left: SvgGlyph, right: SvgGlyph): number {
    const pairs = obtain(this.#pairsByFirst, left, () => {
      const own = this.#pairs.filter(({ first }) => isInClass(left, first));
      this.#work.spend(own.length, 'step');
      return own;
    });
    return pairs.find(({ second }) => isInClass(right, second))?.amount ?? 0;
  }

  /** The glyph's `d` and the shapes inside it, turned so that y points down. */
  outlineOf({ node }: SvgGlyph): PathSegment[] {
    const outline = [...parsePath(node.getAttribute('d') ?? '').segments, ...shapesIn(node)];
    this.#work.spend(outline.length, 'segment');
    const [x, y] = ['x', 'y'].map((axis) => numberOf(this.#font, `horiz-origin-${axis}`) ?? 0);
    return transformPath(outline, multiply(scaling(1, -1), translation(-x, -y)));
  }

  #readGlyph(node: StyleNode): SvgGlyph {
    return {
      node,
      unicode: node.getAttribute('unicode') ?? '',
      names: listOf(node, 'glyph-name'),
      advance: numberOf(node, 'horiz-adv-x') ?? numberOf(this.#font, 'horiz-adv-x') ?? 0,
    };
  }
}

function numberOf(node: StyleNode, name: string): number | undefined {
  return new AttributeScanner(node.getAttribute(name) ?? '').number();
}

function listOf(node: StyleNode, name: string): string[] {
  const text = node.getAttribute(name) ?? '';
  if (text.length === 1) return [text];
  return text.split(',').flatMap((item) => item.trim() || []);
}

function shapesIn(node: StyleNode): PathSegment[] {
  return node.children.flatMap((child) =>
    transformPath(outlineOf(child) ?? shapesIn(child), child.style.matrix),
  );
}

function metricsOf(face: StyleNode, em: number): FontMetrics {
  const read = (name: string, otherwise: number): number =>
    Math.abs(numberOf(face, name) ?? otherwise * em) / em;
  const [ascent, descent] = [read('ascent', 0.8), read('descent', 0.2)];
  return {
    ascent,
    descent,
    lineGap: 0,
    xHeight: read('x-height', 0.5),
    underlineOffset: read('underline-position', 0.1),
    underlineThickness: read('underline-thickness', 0.05),
    strikeoutOffset: read('strikethrough-position', ascent / 3),
    subscriptOffset: (ascent + descent) / 2,
    superscriptOffset: (ascent + descent) / 2,
  };
}

function servesLanguage(glyph: StyleNode, language: string): boolean {
  if (glyph.getAttribute('lang') === null) return true;
  return listOf(glyph, 'lang').some((tag) => `${language}-`.startsWith(`${tag}-`));
}

function arabicForm(text: string, start: number, end: number): string {
  const joinsNext = joins(text[end - 1], text.charAt(end));
  if (joins(text.charAt(start - 1), text[start])) return joinsNext ? 'medial' : 'terminal';
  return joinsNext ? 'initial' : 'isolated';
}

function readClass(pair: StyleNode, side: string): GlyphClass {
  const characters = listOf(pair, `u${side}`);
  return {
    characters: new Set(characters),
    ranges: characters.map(readUnicodeRange).filter((range) => range !== undefined),
    names: new Set(listOf(pair, `g${side}`)),
  };
}

function isInClass({ unicode, names }: SvgGlyph, glyphs: GlyphClass): boolean {
  watchTime();
  return (
    glyphs.characters.has(unicode) ||
    names.some((name) => glyphs.names.has(name)) ||
    ([...unicode].length === 1 && isInRanges(glyphs.ranges, unicode.codePointAt(0) ?? 0))
  );
}
