/** Turns the spans of a paragraph into runs that have one font each. */

import { changeCase } from '../../../text/case.js';
import { namedFamily } from '../../../values/font/family.js';
import type { DeckElement } from '../../deck/element.js';
import type { ScriptFont } from '../../deck/text.js';
import { ELEMENT_COST, type DrawingContext } from '../context.js';
import type { RunStyle, TextRun } from './content.js';
import { runStyleOf, typefaceFor } from './run-style.js';
import { fromSymbolFont } from './symbols.js';
import type { LibreOfficeFont } from './libreoffice-font.js';

const SMALL_CAPS_SCALE = 0.8;
/** A run, a tab or a line break makes an element, and is laid out several times. */
const FRAGMENT_COST = 4 * ELEMENT_COST;

/** Spaces go with the script before them. */
const ASIAN =
  /([\p{sc=Han}\p{sc=Hangul}\u3000-\u30ff\uff01-\uff9f][\p{sc=Han}\p{sc=Hangul}\u3000-\u30ff\uff01-\uff9f ]*)/u;
const COMPLEX =
  /([\u0590-\u0eff\u1780-\u17ff\ufb1d-\ufdff][\u0590-\u0eff\u1780-\u17ff\ufb1d-\ufdff\p{sc=Common}]*)/u;
const PRIVATE_SYMBOLS = /[\uf020-\uf0ff]+/g;
const LOWER_CASE = /(\p{Ll}[\p{Ll}\p{M}]*)/u;

export function runsOf(paragraph: DeckElement, context: DrawingContext): TextRun[] {
  const { slide } = context;
  let preceding = '';
  const runs = paragraph.children.flatMap((span) => {
    const style = slide.presentation.styleOf(span);
    if (style.getPropertyValue('display') === 'none') return [];
    const own = span.source.fieldText(slide) ?? span.textContent;
    context.work.spend(own.length);
    const text = changeCase(own, style.get('text-transform'), preceding);
    preceding = (preceding + text).slice(-2);
    return runsOfSpan(span, text, context);
  });
  for (const { text } of runs) context.work.spend(FRAGMENT_COST * text.split(/[\t\n]/).length);
  const filled = runs.filter(({ text }) => text !== '');
  if (filled.length > 0) return filled;
  return [runs.at(-1) ?? { text: '', style: runStyleOf(paragraph, context) }];
}

function runsOfSpan(span: DeckElement, text: string, context: DrawingContext): TextRun[] {
  const style = runStyleOf(span, context);
  const { asian, complex, symbolFamily = '' } = span.source.runFormat();
  const plain = text.replace(PRIVATE_SYMBOLS, (symbols) => fromSymbolFont(symbols, symbolFamily));
  const run = { text: fromSymbolFont(plain, style.typeface.request.families[0].name), style };
  const runs = split(run, ASIAN, inScript(asian, context)).flatMap((part) =>
    part.style === style ? split(part, COMPLEX, inScript(complex, context)) : part,
  );
  if (context.slide.presentation.styleOf(span).get('font-variant-caps') !== 'small-caps')
    return runs;
  const small = { family: undefined, scale: SMALL_CAPS_SCALE };
  return runs.flatMap((part) =>
    split(part, LOWER_CASE, ({ text, style }) => ({
      text: text.toUpperCase(),
      style: { ...style, typeface: varied(style.typeface, small, context) },
    })),
  );
}

/** Changes the parts of a run that the one group of a pattern matches. */
function split(
  { text, style }: TextRun,
  pattern: RegExp,
  change: (run: TextRun) => TextRun,
): TextRun[] {
  return text
    .split(pattern)
    .map((part, index) => (index % 2 ? change({ text: part, style }) : { text: part, style }));
}

function inScript(font: ScriptFont, context: DrawingContext): (run: TextRun) => TextRun {
  const restyled = (style: RunStyle): RunStyle => ({
    ...style,
    typeface: varied(style.typeface, font, context),
    lineTypeface: varied(style.lineTypeface, font, context),
  });
  return ({ text, style }) => ({ text, style: restyled(style) });
}

function varied(
  { request }: LibreOfficeFont,
  { family, scale }: ScriptFont,
  context: DrawingContext,
): LibreOfficeFont {
  const isPresent = family !== undefined && context.fonts?.has(family) !== false;
  const families = isPresent ? [namedFamily(family), ...request.families] : request.families;
  return typefaceFor({ ...request, families, size: request.size * scale }, context);
}
