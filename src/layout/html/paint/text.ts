/** Text with its shadows and its lines of decoration: https://drafts.csswg.org/css-text-decor-3/#painting-order */

import type { StyleNode } from '../../../cascade/tree/style-node.js';
import type { Point } from '../../../geometry/box.js';
import { translation } from '../../../geometry/matrix.js';
import { lineUp } from '../../../text/shaped-text.js';
import type { Ink } from '../../../values/color/ink.js';
import type { DocumentFonts } from '../../fonts/document-fonts.js';
import type { DecorationLine } from '../../text/decoration.js';
import type { TextPart } from '../inline/line-box.js';
import { spendOnMarks, stopsIn } from '../mark-work.js';
import { solidInk, type Mark, type ShapeMark, type TextMark, type TextSpanMark } from '../marks.js';
import { decorationMark } from './decorations.js';
import { append, type PaintScope } from './stacking.js';
import { orientedMarks } from './upright.js';

/** In pixels. Spans that are no further apart follow each other. */
const TOUCHING = 0.05;

/** Gathers the text of a line, so that spans which follow each other become one mark. */
export class LineText {
  readonly #fonts: DocumentFonts;
  readonly #isTurned: boolean;
  readonly #anchor: TextMark['anchor'];
  readonly #under: Mark[] = [];
  readonly #stretches: TextSpanMark[][] = [];
  readonly #over: Mark[] = [];

  constructor(fonts: DocumentFonts, anchor: TextMark['anchor'], isTurned: boolean) {
    this.#fonts = fonts;
    this.#anchor = anchor;
    this.#isTurned = isTurned;
  }

  get marks(): Mark[] {
    return [
      ...this.#under,
      ...this.#stretches.flatMap((spans) => this.#marksOf(spans)),
      ...this.#over,
    ];
  }

  /** `corner` is that of the line, and `baselines` are those of the inline elements around the part. */
  add(
    part: TextPart,
    corner: Point,
    { decorators, textInk, work }: PaintScope,
    baselines: ReadonlyMap<StyleNode, number>,
    baseline: number,
  ): void {
    const { node, font, clusters, width } = part;
    const { style } = node;
    if (font.size === 0 || style.get('visibility') !== 'visible') return;
    const color = style.get('-webkit-text-fill-color');
    const [x, y] = [corner.x + part.x, corner.y + part.y];
    const text = clusters.map((cluster) => cluster.text).join('');
    const ink = textInk !== undefined && color.alpha === 0 ? textInk : solidInk(color);
    const span = { node, font, text, shaped: lineUp([clusters]), ink, x, y };
    work.spend(span.shaped.runs.length);
    work.spend(stopsIn(textInk), 'segment');
    const spans = text === '' ? [] : [span];
    const linesOf = (...kinds: DecorationLine[]): ShapeMark[] =>
      decorators.flatMap((decorator) =>
        kinds
          .filter((line) => width > 0 && decorator.style.get('text-decoration-line').includes(line))
          .map((line) => {
            if (line !== 'underline')
              return decorationMark(line, { node: decorator, font }, { x, y, width }, span, work);
            const at = { x, y: corner.y + (baselines.get(decorator) ?? baseline), width };
            return decorationMark(
              line,
              { node: decorator, font: this.#fonts.fontOf(decorator) },
              at,
              span,
              work,
            );
          }),
      );
    const [under, over] = [linesOf('underline', 'overline'), linesOf('line-through')];
    const copyIn = (other: Ink): Mark[] =>
      this.#marksOf(spans.map((each) => ({ ...each, ink: other })));
    if (textInk !== undefined && color.alpha > 0 && color.alpha < 1) {
      this.#under.push({ kind: 'group', isDecoration: true, marks: copyIn(textInk) });
    }
    for (const shadow of style.get('text-shadow').toReversed()) {
      const shade = solidInk(shadow.color);
      const marks = [
        ...copyIn(shade),
        ...[...under, ...over].map((line) => ({ ...line, ink: shade })),
      ];
      spendOnMarks(marks, work);
      const matrix = this.#isTurned
        ? translation(shadow.y, -shadow.x)
        : translation(shadow.x, shadow.y);
      if (marks.length > 0)
        this.#under.push({
          kind: 'group',
          isDecoration: true,
          matrix,
          marks,
          ...(shadow.blur > 0 && { blur: shadow.blur / 2 }),
        });
    }
    append(this.#under, under);
    append(this.#over, over);
    if (text !== '') this.#addSpan(span);
  }

  #addSpan(span: TextSpanMark): void {
    const stretch = this.#stretches.at(-1);
    const last = stretch?.at(-1);
    if (stretch && last && Math.abs(last.x + last.shaped.width - span.x) < TOUCHING)
      stretch.push(span);
    else this.#stretches.push([span]);
  }

  #marksOf(spans: readonly TextSpanMark[]): Mark[] {
    if (spans.length === 0) return [];
    const oriented = this.#isTurned
      ? spans.flatMap((span) => orientedMarks(span, this.#fonts.work))
      : [];
    return oriented.some(({ kind }) => kind === 'group')
      ? oriented
      : [{ kind: 'text', spans, anchor: this.#anchor }];
  }
}
