/** Which text stays text, and which of the document's fonts must then come along. */

import type { Reporter } from '../../../core/diagnostics.js';
import { asciiLowerCase } from '../../../core/text.js';
import type { DrawingTextRun } from '../../../drawing/nodes.js';
import type { StyledSvg } from '../../../svg/styled-svg.js';
import { escapeAttribute } from '../../../xml/escape.js';
import { faceFamilyOf, fontFaceRules } from '../../text/font-faces.js';
import { EMBEDDED_FONT, NO_GLYPHS, outlinesAdvice } from '../../text/lettering.js';
import type { Figure, TextFigure } from '../figures.js';
import { hasOtherForm, keptText } from './kept-text.js';
import { OutlineWriter } from './outlines.js';
import type { FigureWriter } from './writer.js';

/** Marks that have another glyph in vertical text, which a renderer would not choose for them. */
const TURNS_IN_COLUMNS = /^[\u2010-\u2026\u3001-\u30ff\uff01-\uff60]$/;

export interface PortableTextOptions {
  readonly doc: StyledSvg<unknown>;
  readonly report: Reporter;
  readonly writesOutlines: boolean;
  readonly sharesGlyphs: boolean;
}

export class PortableText {
  readonly #writer: FigureWriter;
  readonly #options: PortableTextOptions;
  readonly #outlines: OutlineWriter;
  readonly #declared: ReadonlySet<string>;
  readonly #needed = new Set<string>();

  constructor(writer: FigureWriter, options: PortableTextOptions) {
    this.#writer = writer;
    this.#options = options;
    this.#outlines = new OutlineWriter(writer, options.sharesGlyphs);
    this.#declared = new Set(
      options.doc.fontFaces.map((face) => asciiLowerCase(faceFamilyOf(face))),
    );
  }

  write(figure: TextFigure): string {
    const outlined = figure.runs.filter((run) => this.#isOutlined(run, figure));
    const isMixed = outlined.length > 0 && outlined.length < figure.runs.length;
    let markup = '';
    if (outlined.length > 0) {
      const words = figure.isCopy ? '' : wordsOf(outlined);
      const label = words && ` aria-label="${escapeAttribute(words)}"`;
      markup = this.#outlines.write(figure, outlined, label);
      if (!isMixed) return markup;
    }
    const kept = figure.runs.filter((run) => !isMixed || !this.#isOutlined(run, figure));
    for (const run of kept) this.#keep(run, figure);
    const text = keptText(figure, kept, this.#writer);
    this.#writer.spend(text.length);
    return markup + text;
  }

  /** Ask once all text is written. */
  fontRules(): string {
    return fontFaceRules(this.#options.doc, (family) => this.#needed.has(asciiLowerCase(family)));
  }

  /** A copy would double the words. An SVG font, or one inside an image, cannot come along. */
  #isOutlined(run: DrawingTextRun, { isCopy }: TextFigure): boolean {
    const { font, text } = run;
    if (font.origin === 'estimate') return false;
    if (this.#options.writesOutlines || isCopy) return true;
    if (TURNS_IN_COLUMNS.test(text) && hasOtherForm(run, 0)) return true;
    return font.origin === 'document' && !this.#declared.has(asciiLowerCase(font.family));
  }

  #keep({ font, text }: DrawingTextRun, { source }: TextFigure): void {
    const { report, writesOutlines } = this.#options;
    if (text.trim() === '' || (!writesOutlines && this.#declared.size === 0)) return;
    const position = source?.tree.locate(source);
    if (writesOutlines) report({ ...NO_GLYPHS, ...position });
    for (const { name, generic } of font.requested) {
      const family = asciiLowerCase(name);
      if (generic || !this.#declared.has(family)) continue;
      if (this.#needed.size === 0 && !writesOutlines) {
        report({ code: EMBEDDED_FONT, message: outlinesAdvice(name), ...position });
      }
      this.#needed.add(family);
    }
  }
}

/** Copies have none. */
export function wordsIn(figure: Figure): string {
  if (figure.kind === 'group') return figure.children.map(wordsIn).filter(Boolean).join(' ');
  return figure.kind === 'text' && !figure.isCopy ? wordsOf(figure.runs) : '';
}

/** A run that starts a new line is a new word, even with no space before it. */
function wordsOf(runs: readonly DrawingTextRun[]): string {
  const texts = runs.map(({ text, matrix, font }, index) => {
    const before = index > 0 ? runs[index - 1].matrix : matrix;
    const startsLine = matrix.b === 0 && Math.abs(matrix.f - before.f) > font.size * 0.8;
    return startsLine ? ` ${text}` : text;
  });
  return texts.join('').replace(/\s+/g, ' ').trim();
}
