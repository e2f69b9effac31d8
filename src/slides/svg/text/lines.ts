/** Breaks a paragraph into lines, and spaces them as LibreOffice does. */

import {
  layOutParagraph,
  type Extent,
  type Fragment,
  type Line,
  type ParagraphOptions,
  type Run,
} from '../../../text/paragraph.js';
import type { TextArea } from '../../deck/text.js';
import type { RunStyle, TextParagraph } from './content.js';
import { withPushedBreaks } from './overflowing-spaces.js';
import { sizeTabs, type TabbedStyle } from './tabs.js';

export interface TextLine extends Extent {
  /** Their `x` is from the left of the block of text. */
  readonly fragments: readonly Fragment<RunStyle>[];
  readonly zoom: number;
  /** With the margins. */
  readonly width: number;
  /** How far above the baseline the middle of its text is. */
  readonly middle: number;
  /** The left of the paragraph's marker, on the line that has it. */
  readonly markerX: number | undefined;
}

export interface Setting extends Pick<
  TextArea,
  'ignoresFontMetrics' | 'hugsText' | 'keepsLinksWhole'
> {
  /** The scale at which the lines will be shown. */
  readonly zoom: number;
}

/** Gives the line after a final line feed something to hold. */
export const LINE_HOLDER = '\u200b';

const EVEN_DESCENT = 0.2;
/** Where lines are packed tighter than their font asks, the part of them above the baseline. */
const PACKED_ASCENT = 0.8;

export function breakLines(paragraph: TextParagraph, width: number, setting: Setting): TextLine[] {
  const { format, marker, align } = paragraph;
  const { direction } = format;
  const { left, right } = format.margin;
  const markerRoom = Math.max(format.markerWidth, markerWidthOf(paragraph));
  const indent = marker ? Math.max(format.indent, format.markerIndent + markerRoom) : format.indent;
  const options: ParagraphOptions<TabbedStyle> = {
    width: Math.max(0, width - left - right),
    measure: (text, style) => style.tabWidth ?? style.typeface.measure(text, setting.zoom),
    extentOf: (style) => extentOf(style, setting),
    indent,
  };
  const isWhole = ({ text, style }: Run<TabbedStyle>): boolean =>
    style.link !== undefined && options.measure(text, style) <= options.width;
  const runs = withPushedBreaks(runsOf(paragraph, setting), options).map((run) =>
    setting.keepsLinksWhole && isWhole(run) ? { ...run, noWrap: true } : run,
  );
  if (runs.some(({ style }) => style.tabWidth !== undefined)) {
    // The widths of tabs decide where lines end, which in turn moves the tabs.
    sizeTabs(layOutParagraph(runs, { ...options, width: Infinity }).lines, format);
    sizeTabs(layOutParagraph(runs, options).lines, format);
  }
  const shift = direction === 'rtl' ? right : left;
  return layOutParagraph(runs, { ...options, align, direction }).lines.map((line, index) => {
    const fragments = line.fragments.map((fragment) => ({ ...fragment, x: fragment.x + shift }));
    const start = fragments.at(0);
    const hasMarker = index === 0 && marker !== undefined && start !== undefined;
    const extent = spaced(line, paragraph);
    return {
      ...extent,
      middle: line.height / 2 - extent.below + format.leading,
      fragments,
      zoom: setting.zoom,
      width: left + line.width + right,
      markerX: hasMarker ? markerX(paragraph, start, indent - format.markerIndent) : undefined,
    };
  });
}

function markerWidthOf({ marker }: TextParagraph): number {
  if (marker === undefined) return 0;
  return 'style' in marker ? marker.style.typeface.measure(marker.text) : marker.width;
}

function markerX(paragraph: TextParagraph, start: Fragment<RunStyle>, distance: number): number {
  if (paragraph.format.direction === 'ltr') return start.x - distance;
  return start.x + start.width + distance - markerWidthOf(paragraph);
}

function runsOf({ runs, align }: TextParagraph, { hugsText }: Setting): Run<TabbedStyle>[] {
  const result = runs.flatMap(({ text, style }) =>
    text.split(/(\t)/).flatMap((part): Run<TabbedStyle>[] => {
      if (part === '\t')
        return [{ text: part, style: { ...style, tabWidth: 0 }, keepsSpaces: true }];
      return part === '' && text !== '' ? [] : [{ text: part, style, breaksWords: true }];
    }),
  );
  const last = result[result.length - 1];
  // The size of a line break counts only on a line that has nothing else.
  result.forEach((run, index) => {
    const before = index > 0 ? result[index - 1] : undefined;
    if (run.text === '\n' && before && !/[\n\t]$/.test(before.text))
      result[index] = { ...run, style: before.style };
  });
  if (last.text.endsWith('\n')) result.push({ text: LINE_HOLDER, style: last.style });
  // Spaces that end a paragraph take room, and so move centred text.
  else if (last.text.endsWith(' ') && (hugsText || align === 'center' || align === 'right'))
    result.push({ text: '', style: last.style });
  return result;
}

function extentOf(
  { typeface, lineTypeface, rise }: RunStyle,
  { ignoresFontMetrics, zoom }: Setting,
): Extent {
  const { size } = lineTypeface.request;
  const { above, below } = ignoresFontMetrics
    ? { above: size, below: size * EVEN_DESCENT }
    : lineTypeface.extent(zoom);
  const scale = size > 0 ? typeface.request.size / size : 1;
  return {
    above: Math.max(above, above * scale + rise),
    below: Math.max(below, below * scale - rise),
  };
}

/** Whatever a line gains or loses, it does so above its baseline, unless it is packed. */
function spaced(line: Line<RunStyle>, { lineHeight, format }: TextParagraph): Extent {
  const ascent = line.baseline - line.top;
  if (typeof lineHeight === 'object' && lineHeight.factor < 1) {
    const height = line.height * lineHeight.factor;
    const above = Math.min(ascent, height * PACKED_ASCENT);
    return { above, below: height - above };
  }
  const descent = line.height - ascent;
  if (lineHeight === 'normal') {
    const height = Math.max(line.height, format.leastLineHeight);
    return { above: height - descent, below: descent + format.leading };
  }
  const height = typeof lineHeight === 'number' ? lineHeight : line.height * lineHeight.factor;
  return { above: height - descent, below: descent };
}
