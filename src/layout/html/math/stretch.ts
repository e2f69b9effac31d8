/** https://w3c.github.io/mathml-core/#size-variants-for-operators-mathvariants */

import type { StyleNode } from '../../../cascade/tree/style-node.js';
import { EMPTY_BOX, transformBox, type Box } from '../../../geometry/box.js';
import { aroundPoint, multiply, scaling, translation } from '../../../geometry/matrix.js';
import { transformPath } from '../../../geometry/path.js';
import type { PlacedGlyph } from '../../../text/face.js';
import type { Font } from '../../../text/font.js';
import type { GlyphConstruction, MathGlyph, StretchAxis } from '../../../text/math-face.js';
import { boundsOfGlyph } from '../../../text/shaped-text.js';
import type { TextWork } from '../../../text/work.js';
import { greatest, inkOf, type MathBox } from './math-box.js';

export interface StretchySymbol {
  readonly node: StyleNode;
  readonly font: Font;
  readonly work: TextWork;
  /** One character. */
  readonly text: string;
  /** The character as ordinary text. */
  readonly plain?: MathBox;
}

const MOST_REPEATS = 256;
/** Without fonts, a symbol is drawn larger only if it is too small by more than this. */
const NEAR_ENOUGH = 1.2;

/** The symbol at least so long, if the font can make it that. Undefined if it has no other sizes. */
export function stretchedGlyph(
  symbol: StretchySymbol,
  axis: StretchAxis,
  length: number,
): MathBox | undefined {
  const { face, size } = symbol.font;
  if (!face.hasGlyphs) return symbol.plain && scaledText(symbol.plain, axis, length);
  const construction = face.math?.constructionOf(symbol.text.codePointAt(0) ?? 0, axis);
  if (construction === undefined) return undefined;
  const scale = size / face.unitsPerEm;
  const boundsOf = ({ glyph }: MathGlyph): Box =>
    transformBox(scaling(scale, scale), boundsOfGlyph(glyph) ?? EMPTY_BOX);
  const extentOf = (glyph: MathGlyph): { ascent: number; descent: number } => {
    const { y, height } = boundsOf(glyph);
    return { ascent: Math.round(-y), descent: Math.round(y + height) };
  };
  const lengthOf = (glyph: MathGlyph): number => {
    const [{ x, width }, { ascent, descent }] = [boundsOf(glyph), extentOf(glyph)];
    return axis === 'vertical' ? ascent + descent : Math.ceil(x + width) - Math.floor(x);
  };
  const { variants, parts } = construction;
  const fitting = variants.find((variant) => lengthOf(variant) >= length);
  const assembly = fitting ? undefined : assemble(construction, axis, length / scale);
  const paintGlyphs =
    (glyphs: readonly PlacedGlyph[]): MathBox['paint'] =>
    (left, baseline) => {
      for (const { glyph } of glyphs) symbol.work.spend(glyph.outline.length, 'segment');
      const ink = inkOf(symbol.node);
      const matrix = multiply(translation(left, baseline), scaling(scale, scale));
      const outline = glyphs.flatMap(({ glyph, x, y }) =>
        transformPath(glyph.outline, multiply(matrix, translation(x, y))),
      );
      return ink ? [{ kind: 'shape', outline, ink }] : [];
    };
  if (assembly === undefined) {
    const chosen = fitting ?? variants[variants.length - 1];
    const paint = paintGlyphs([{ glyph: chosen.glyph, x: 0, y: 0 }]);
    return {
      width: chosen.advance * scale,
      ...extentOf(chosen),
      italicCorrection: chosen.italicCorrection * scale,
      paint: chosen === variants[0] ? (symbol.plain?.paint ?? paint) : paint,
    };
  }
  symbol.work.spend(assembly.glyphs.length, 'segment');
  const paint = paintGlyphs(assembly.glyphs);
  if (axis === 'vertical') {
    const width = greatest(parts, ({ advance }) => advance) * scale;
    const italicCorrection = parts[0].italicCorrection * scale;
    return { width, ascent: assembly.length * scale, descent: 0, italicCorrection, paint };
  }
  const ascent = greatest(parts, (part) => extentOf(part).ascent, -Infinity);
  const descent = greatest(parts, (part) => extentOf(part).descent, -Infinity);
  return { width: assembly.length * scale, ascent, descent, paint };
}

/** A symbol that stretches upwards takes the room of its widest form, whichever it shows. */
export function widestForm({ font: { face, size }, text }: StretchySymbol): number {
  const { variants = [], parts = [] } =
    face.math?.constructionOf(text.codePointAt(0) ?? 0, 'vertical') ?? {};
  return (greatest([...variants, ...parts], ({ advance }) => advance) * size) / face.unitsPerEm;
}

/** https://w3c.github.io/mathml-core/#the-glyphassembly-table, in the face's units. */
function assemble(
  { parts, leastOverlap }: GlyphConstruction,
  axis: StretchAxis,
  wanted: number,
): { glyphs: PlacedGlyph[]; length: number } | undefined {
  const gainOf = (isExtender: boolean): number =>
    parts.reduce(
      (sum, part) => sum + (part.isExtender === isExtender ? part.length - leastOverlap : 0),
      0,
    );
  if (!(gainOf(true) > 0)) return undefined;
  const needed = Math.ceil((wanted - gainOf(false) - leastOverlap) / gainOf(true));
  const length = Math.min(Math.max(needed, 0), MOST_REPEATS);
  const row = parts.flatMap((part) =>
    part.isExtender ? Array.from({ length }, () => part) : part,
  );
  const total = row.reduce((sum, part) => sum + part.length, 0);
  const joints = row
    .slice(1)
    .map((part, at) => Math.min(part.startConnector, row[at].endConnector));
  const even = joints.length === 0 ? 0 : (total - wanted) / joints.length;
  const overlap = Math.max(leastOverlap, Math.min(even, ...joints));
  let along = 0;
  const glyphs = row.map(({ glyph, length }) => {
    const start = along;
    along += length - overlap;
    if (axis === 'horizontal') return { glyph, x: start, y: 0 };
    const { y, height } = boundsOfGlyph(glyph) ?? EMPTY_BOX;
    return { glyph, x: 0, y: -start - y - height };
  });
  return { glyphs, length: along + overlap };
}

/** Stands in for the larger glyphs that the reader's browser would have found. */
function scaledText(plain: MathBox, axis: StretchAxis, length: number): MathBox | undefined {
  const factor = length / (axis === 'vertical' ? plain.ascent + plain.descent : plain.width);
  if (!(factor > NEAR_ENOUGH && Number.isFinite(factor))) return undefined;
  const matrix = axis === 'vertical' ? scaling(1, factor) : scaling(factor, 1);
  return {
    width: plain.width * matrix.a,
    ascent: plain.ascent * matrix.d,
    descent: plain.descent * matrix.d,
    paint: (x, y) => [
      { kind: 'group', marks: plain.paint(x, y), matrix: aroundPoint(matrix, { x, y }) },
    ],
  };
}
