/** Text that stays text. Each run starts at its own place on its baseline, and needs no more support. */

import { FONT, SHAPED, type DrawingTextRun } from '../../../drawing/nodes.js';
import { IDENTITY, invert, multiply } from '../../../geometry/matrix.js';
import { escapeText } from '../../../xml/escape.js';
import { matrixText } from '../../format.js';
import { familyListAttributes } from '../../text/family-list.js';
import { fontAttributes } from '../../text/font-attributes.js';
import type { TextFigure } from '../figures.js';
import { transformPainting } from '../plan/shifting.js';
import { isUpright, keepsShapes, largestScaleOf } from '../scales.js';
import { attributesText } from './markup.js';
import { paintingText, short } from './paints.js';
import { onGrid } from './path-data.js';
import type { FigureWriter } from './writer.js';

const FACE_ATTRIBUTES = ['font-family', 'font-weight', 'font-style', 'font-stretch'];
const JOINER = '\u200d';
const RIGHT_TO_LEFT_MARK = '\u200f';

/** Runs on one baseline and in one font, which make one `<text>`. */
interface KeptLine {
  readonly runs: DrawingTextRun[];
  readonly font: string;
}

export function keptText(
  figure: TextFigure,
  runs: readonly DrawingTextRun[],
  writer: FigureWriter,
): string {
  const lines: KeptLine[] = [];
  for (const run of runs) {
    const [line, font] = [lines.at(-1), fontText(run)];
    if (line?.font === font && continues(line.runs[line.runs.length - 1], run)) line.runs.push(run);
    else {
      // A list of families may be long, and each line repeats it.
      writer.spend(font.length);
      lines.push({ runs: [run], font });
    }
  }
  return lines.map((line) => lineText(line, figure, writer)).join('');
}

/** Letters that were placed one by one are joined again, so that their words can be found. */
function continues(before: DrawingTextRun, run: DrawingTextRun): boolean {
  const [first, second] = [before.matrix, run.matrix];
  if (before.direction === 'rtl' || run.direction === 'rtl') return false;
  if (!isUpright(first) || !isUpright(second) || before.font.size !== run.font.size) return false;
  const gap = (second.e - first.e) / first.a - before.width;
  const isAligned = first.a === second.a && first.d === second.d && first.f === second.f;
  return isAligned && Math.abs(gap) < run.font.size / 2;
}

function lineText({ runs, font }: KeptLine, figure: TextFigure, writer: FigureWriter): string {
  const [first] = runs;
  const whole = multiply(figure.matrix, first.matrix);
  const size = largestScaleOf(whole);
  const { a, b, c, d, e, f } = whole;
  const isPlain = isUpright(whole) && keepsShapes(whole);
  const own = isPlain ? IDENTITY : { a: a / size, b: b / size, c: c / size, d: d / size, e, f };
  const inverse = invert(own);
  if (inverse === undefined) return '';
  const [left, y] = isPlain ? [e, onGrid(f, writer.grid)] : [0, 0];
  const [head, ...rest] = runs.flatMap((run) => {
    const start = run === first ? 0 : (run.matrix.e - first.matrix.e) / first.matrix.a;
    return chunksOf(run).map(({ text, x }) => ({
      text: escapeText(text),
      x: onGrid(left + (start + x) * size, writer.grid),
    }));
  });
  const spans = rest.map(({ text, x }) => `<tspan x="${x}" y="${y}">${text}</tspan>`);
  const losesSpaces = rest.length > 0 || /^\s|\s\s|\s$/.test(head.text);
  const attributes = attributesText({
    transform: matrixText(own),
    x: head.x,
    y,
    'font-size': short(first.font.size * size),
    'xml:space': losesSpaces ? 'preserve' : undefined,
    'aria-hidden': figure.isCopy ? 'true' : undefined,
  });
  const paint = paintingText(isPlain ? figure : transformPainting(inverse, figure), writer);
  return `<text${attributes}${font}${paint}>${head.text}${spans.join('')}</text>`;
}

/** At the ends of a right-to-left run, marks keep punctuation on its side, and letters joined. */
function chunksOf(run: DrawingTextRun): readonly { text: string; x: number }[] {
  const { text, direction, [FONT]: font } = run;
  if (direction === 'ltr') {
    const isSpaced = text !== '' && (font.request.letterSpacing || font.request.wordSpacing);
    const chunks = isSpaced ? run.clusters : [{ text, x: 0 }];
    // Small capitals that the face lacks are its capitals at a smaller size.
    const isShrunk = run.font.size < font.size;
    return isShrunk ? chunks.map(({ text, x }) => ({ text: text.toUpperCase(), x })) : chunks;
  }
  const [start, end] = [0, -1].map((side) => {
    const cluster = run[SHAPED].runs[0].clusters.at(side)?.text ?? '';
    if (!/\p{L}/u.test(cluster)) return RIGHT_TO_LEFT_MARK;
    return /\p{scx=Arab}|\p{scx=Syrc}/u.test(cluster) && hasOtherForm(run, side) ? JOINER : '';
  });
  return [{ text: start + text + end, x: 0 }];
}

/** Whether the glyph at one end differs from the one that the run's text would get by itself. */
export function hasOtherForm(
  { text, direction, [SHAPED]: shaped }: DrawingTextRun,
  side: number,
): boolean {
  const [{ face, clusters }] = shaped.runs;
  const alone = face.shape(text, { direction, features: [], language: undefined });
  return alone.at(side)?.glyphs.at(0)?.glyph !== clusters.at(side)?.glyphs.at(0)?.glyph;
}

function fontText({ font: { size }, [FONT]: font, [SHAPED]: shaped }: DrawingTextRun): string {
  const all = fontAttributes(font, shaped.runs[0]);
  const names = size < font.size ? FACE_ATTRIBUTES : [...FACE_ATTRIBUTES, 'font-variant'];
  const unusual = names.filter((name) => all[name] !== 'normal' && all[name] !== '400');
  return attributesText({
    ...Object.fromEntries(unusual.map((name) => [name, all[name]])),
    ...familyListAttributes(all['font-family']),
  });
}
