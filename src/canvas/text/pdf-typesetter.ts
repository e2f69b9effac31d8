/** Writes text into a PDF so that it can be selected and searched. */

import { obtain } from '../../core/maps.js';
import { transformBox } from '../../geometry/box.js';
import { scaling } from '../../geometry/matrix.js';
import { transformPath } from '../../geometry/path.js';
import type { Glyph, PlacedGlyph } from '../../text/face.js';
import { clampTo } from '../../text/matching.js';
import {
  glyphsOf,
  type GlyphInLine,
  type GlyphRun,
  type ShapedCluster,
  type ShapedText,
} from '../../text/shaped-text.js';
import { OPAQUE, transformBrush } from '../brush.js';
import type { Painter } from '../painter.js';
import type { Inking, Typesetter } from './inking.js';
import type { PdfFonts, PdfLetter } from './pdf-fonts.js';
import { TRUETYPE_EM } from './truetype-file.js';
import {
  BLANK_OUTLINE,
  OUTLINE_REACH,
  trueTypeOutlineOf,
  type TrueTypeOutline,
} from './truetype-outline.js';

/** Letters of one font that follow each other at their own advances, in TrueType's units. */
interface PdfPhrase {
  text: string;
  readonly first: PdfLetter;
  readonly left: number;
  right: number;
}

/** Canvases round font sizes, so all text has this one and is scaled. */
const WRITTEN_SIZE = 128;
/** In TrueType's units: a five-hundredth of an em. */
const UNSEEN_DRIFT = 4;
/** Skia's shaper would drop these. */
const UNWRITABLE = /[\p{Default_Ignorable_Code_Point}\p{Cc}\p{Cs}\p{Zl}\p{Zp}]/gu;
/** Skia's shaper neither reorders nor joins these. Any others go to it one at a time. */
const STAYS_IN_PLACE =
  /^[ -\u02ff\u0370-\u0482\u048a-\u052f\u2010-\u2027\u2500-\u259f\u4e00-\u9fff]/;
const LETTERS_PER_OPERATION = 4;
const SEGMENTS_PER_OPERATION = 8;

export class PdfTypesetter implements Typesetter {
  /** While this is set, it only gathers letters, so that few fonts can hold them all. */
  isRehearsing = false;
  readonly #fonts: PdfFonts;
  /** Each page has faces of its own, and equal outlines become one object here. */
  readonly #outlinesByData = new Map<string, TrueTypeOutline>([['', BLANK_OUTLINE]]);
  readonly #outlines = new WeakMap<Glyph, Map<string, TrueTypeOutline | null>>();
  readonly #glyphNumbers = new WeakMap<Glyph, number>();
  readonly #written = new WeakMap<Painter, Set<string>>();
  #glyphCount = 0;

  constructor(fonts: PdfFonts) {
    this.#fonts = fonts;
  }

  write(painter: Painter, text: ShapedText, inking: Inking): GlyphInLine[] {
    return this.#write(painter, text, inking.pen ? undefined : inking);
  }

  writeUnseen(painter: Painter, text: ShapedText): void {
    this.#write(painter, text, undefined);
  }

  /** Without an inking, the letters are blank. */
  #write(painter: Painter, { runs }: ShapedText, inking: Inking | undefined): GlyphInLine[] {
    // A stroke and a fill in one place are one text to the reader.
    const place = JSON.stringify([painter.matrix, ...runs.map(({ text }) => text)]);
    const written = obtain(this.#written, painter, () => new Set());
    if (written.has(place)) return this.isRehearsing ? [] : runs.flatMap(glyphsOf);
    written.add(place);
    return runs.flatMap((run) => (run.size > 0 ? this.#writeRun(painter, run, inking) : []));
  }

  #writeRun(painter: Painter, run: GlyphRun, inking?: Inking): GlyphInLine[] {
    const isReversed = run.direction === 'rtl';
    const units = TRUETYPE_EM / run.size;
    const [phrases, unwritten]: [PdfPhrase[], GlyphInLine[][]] = [[], []];
    let x = run.x;
    for (const cluster of isReversed ? run.clusters.toReversed() : run.clusters) {
      const characters = [...cluster.text.replace(UNWRITABLE, '')];
      const outline = !inking || characters.length === 0 ? null : this.#outlineOf(cluster, painter);
      // Strokes and colour glyphs are painted as shapes, and their letters are blank.
      if (outline === null) unwritten.push(glyphsOf({ ...run, x, clusters: [cluster] }));
      // A PDF has its characters from left to right. The first of a cluster shows all of it.
      if (isReversed) characters.reverse();
      const share = (cluster.advance * units) / characters.length;
      const advance = Math.round(clampTo([0, OUTLINE_REACH], share));
      characters.forEach((character, index) => {
        const glyph = { outline: index === 0 && outline ? outline : BLANK_OUTLINE, advance };
        const code = character.codePointAt(0) ?? 0;
        const letter = this.#fonts.letterFor(run.face, code, glyph, painter.budget);
        addLetter(phrases, character, letter, x * units + index * share);
      });
      x += cluster.advance;
    }
    painter.budget.spend(run.text.length / LETTERS_PER_OPERATION);
    if (this.isRehearsing) return [];
    if (phrases.some(({ first }) => this.#fonts.familyOf(first) === null)) return glyphsOf(run);
    painter.scoped(() => this.#draw(painter, phrases, WRITTEN_SIZE / run.size, inking));
    return unwritten.flat();
  }

  #draw(painter: Painter, phrases: readonly PdfPhrase[], zoom: number, inking?: Inking): void {
    const { context } = painter;
    const enlarge = scaling(zoom, zoom);
    const brush = inking ? transformBrush(enlarge, inking.brush) : OPAQUE;
    painter.transform(scaling(1 / zoom, 1 / zoom));
    painter.applyBrush(brush, 'fill', inking && transformBox(enlarge, inking.bounds));
    context.textRendering = 'geometricPrecision';
    phrases.forEach(({ text, first, left }, index) => {
      if (index === 0 || phrases[index - 1].first.font !== first.font) {
        context.font = `${WRITTEN_SIZE}px "${this.#fonts.familyOf(first)}"`;
      }
      context.fillText(text, (left * WRITTEN_SIZE) / TRUETYPE_EM, 0);
    });
  }

  /** All the glyphs of a cluster as one. Null if TrueType cannot hold that. */
  #outlineOf({ glyphs, face }: ShapedCluster, { budget }: Painter): TrueTypeOutline | null {
    if (glyphs.length === 0) return BLANK_OUTLINE;
    if (glyphs.some(({ glyph }) => glyph.layers !== undefined)) return null;
    const known = obtain(this.#outlines, glyphs[0].glyph, () => new Map());
    return obtain(known, glyphs.map((placed) => this.#keyOf(placed)).join(), () => {
      const scale = TRUETYPE_EM / face.unitsPerEm;
      const outline = trueTypeOutlineOf(
        glyphs.flatMap(({ glyph, x, y }) => {
          budget.spend(glyph.outline.length / SEGMENTS_PER_OPERATION);
          const matrix = { ...scaling(scale, -scale), e: x * scale, f: -y * scale };
          return transformPath(glyph.outline, matrix);
        }),
      );
      return outline ? obtain(this.#outlinesByData, outline.words.join(), () => outline) : null;
    });
  }

  #keyOf({ glyph, x, y }: PlacedGlyph): string {
    return `${obtain(this.#glyphNumbers, glyph, () => this.#glyphCount++)} ${x} ${y}`;
  }
}

function addLetter(phrases: PdfPhrase[], text: string, letter: PdfLetter, left: number): void {
  const last = phrases.at(-1);
  const follows = last?.first.font === letter.font && Math.abs(left - last.right) < UNSEEN_DRIFT;
  if (follows && STAYS_IN_PLACE.test(text) && STAYS_IN_PLACE.test(last.text)) {
    last.text += text;
    last.right += letter.advance;
  } else phrases.push({ text, first: letter, left, right: left + letter.advance });
}
