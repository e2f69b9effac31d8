import type { XmlElement } from '../../../xml/tree.js';
import type { ParagraphFormat, TabStop } from '../../deck/text.js';
import { flagAt, lengthAt, numberAt, shareAt, stringAt } from '../attributes.js';
import { find, findAll } from '../names.js';
import type { PptxSource } from '../source.js';
import { inheritanceOf, runsIn } from './inheritance.js';
import { markerOf } from './markers.js';
import { fontSizeOf, PIXELS_PER_CENTIPOINT } from './text-style.js';

const INCH = 96;

const TAB_ALIGNMENTS: ReadonlyMap<string | undefined, TabStop['align']> = new Map<
  string | undefined,
  TabStop['align']
>([
  ['ctr', 'middle'],
  ['r', 'end'],
  ['dec', { character: '.' }],
]);

export function paragraphFormatOf(source: PptxSource): ParagraphFormat {
  const { paragraph, run } = inheritanceOf(source);
  const runs = runsIn(source.xml);
  const sizes = runs.map((xml) => fontSizeOf(run, find(xml, 'a:rPr')));
  const largest = sizes.reduce((a, b) => Math.max(a, b), 0) || fontSizeOf(run);
  const left = Math.max(0, paragraph.read('marL', lengthAt) ?? 0);
  const stated = paragraph.read('indent', lengthAt) ?? 0;
  const indent = Math.max(-left, stated);
  const hasText = runs.some((xml) => xml.localName !== 'r' || xml.textContent !== '');
  return {
    margin: {
      top: spacingOf(paragraph.child('a:spcBef'), largest),
      right: 0,
      bottom: spacingOf(paragraph.child('a:spcAft'), largest),
      left,
    },
    indent,
    leastLineHeight: 0,
    leading: 0,
    tabStops: findAll(paragraph.child('a:tabLst'), 'a:tab')
      .map(tabStopOf)
      .sort((a, b) => a.position - b.position),
    tabInterval: Math.max(0, paragraph.read('defTabSz', lengthAt) ?? 0) || INCH,
    marker: hasText ? markerOf(source, sizes[0]) : undefined,
    markerIndent: indent,
    markerWidth: Math.max(0, -stated),
    direction: paragraph.read('rtl', flagAt) ? 'rtl' : 'ltr',
  };
}

function spacingOf(spacing: XmlElement | undefined, fontSize: number): number {
  const points = numberAt(find(spacing, 'a:spcPts'), 'val');
  const share = shareAt(find(spacing, 'a:spcPct'), 'val') ?? 0;
  return Math.max(0, points === undefined ? share * fontSize : points * PIXELS_PER_CENTIPOINT);
}

function tabStopOf(tab: XmlElement): TabStop {
  const align = TAB_ALIGNMENTS.get(stringAt(tab, 'algn')) ?? 'start';
  return { position: lengthAt(tab, 'pos') ?? 0, align };
}
