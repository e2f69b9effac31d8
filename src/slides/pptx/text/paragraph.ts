import { clamp } from '../../../values/math/units.js';
import type { XmlElement } from '../../../xml/tree.js';
import type { ParagraphFormat, TabStop } from '../../deck/text.js';
import { flagAt, lengthAt, numberAt, shareAt, stringAt } from '../attributes.js';
import { find, findAll } from '../names.js';
import type { PptxSource } from '../source.js';
import { autofitOf } from './area.js';
import { hasText, inheritanceOf, runsIn, textHolderOf } from './inheritance.js';
import { markerOf } from './markers.js';
import { fontSizeOf, PIXELS_PER_CENTIPOINT } from './text-style.js';

/** An inch. LibreOffice takes no notice of `defTabSz`. */
const TAB_INTERVAL = 96;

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
  // PowerPoint shrinks text but not its indents. They are widened by as much as it last shrank.
  const shrinking = clamp(shareAt(autofitOf(textHolderOf(source)), 'fontScale') ?? 1, 0.01, 1);
  const length = (name: string): number => (paragraph.read(name, lengthAt) ?? 0) / shrinking;
  const left = Math.max(0, length('marL'));
  const indent = Math.max(-left, length('indent'));
  return {
    margin: {
      top: spacingOf(paragraph.child('a:spcBef'), largest),
      right: Math.max(0, length('marR')),
      bottom: spacingOf(paragraph.child('a:spcAft'), largest),
      left,
    },
    indent,
    leastLineHeight: 0,
    leading: 0,
    tabStops: findAll(paragraph.child('a:tabLst'), 'a:tab')
      .map(tabStopOf)
      .sort((a, b) => a.position - b.position),
    tabInterval: TAB_INTERVAL,
    marker: hasText(source.xml) ? markerOf(source, sizes[0]) : undefined,
    markerIndent: indent,
    markerWidth: Math.max(0, -indent),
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
