/** The properties of runs and paragraphs, as CSS. */
import { obtain } from '../../../core/maps.js';
import { serializeString } from '../../../syntax/serialize.js';
import { toHex, type Rgba } from '../../../values/color/color.js';
import { clamp } from '../../../values/math/units.js';
import type { XmlElement } from '../../../xml/tree.js';
import { cssNumber, cssPixels, withAlpha } from '../../deck/css-text.js';
import type { Declarations } from '../../deck/source.js';
import { angleAt, flagAt, lengthAt, numberAt, shareAt, stringAt } from '../attributes.js';
import { find } from '../names.js';
import type { PptxSource } from '../source.js';
import { tableTextStyleOf } from '../tables/cell-style.js';
import { typefaceOfReference, type ThemeValues } from '../theme.js';
import { inheritanceOf, textHolderOf, type PropertyChain } from './inheritance.js';
import { linkOf, textColorOf } from './text-color.js';

/** What the style of a shape or a table says of its text. */
interface StyledText {
  readonly color?: Rgba;
  readonly family?: string;
  readonly isBold?: boolean;
  readonly isItalic?: boolean;
}

interface KnownStyles {
  readonly bySource: WeakMap<PptxSource, Declarations>;
  /** Sources share the styles that are alike. */
  readonly byText: Map<string, Declarations>;
}

export const PIXELS_PER_CENTIPOINT = 96 / 7200;
const DEFAULT_CENTIPOINTS = 1800;
const DEFAULT_FONT = 'Arial';

const ALIGNMENTS: ReadonlyMap<string | undefined, string> = new Map([
  ['ctr', 'center'],
  ['r', 'end'],
  ['just', 'justify'],
  ['justLow', 'justify'],
]);

const LINE_STYLES: readonly (readonly [RegExp, string])[] = [
  [/^wavy/, 'wavy'],
  [/^dbl/, 'double'],
  [/^dotted/, 'dotted'],
  [/dash/i, 'dashed'],
];

const known = new WeakMap<ThemeValues, KnownStyles>();

export function textStyleOf(source: PptxSource): Declarations {
  const { bySource, byText } = obtain(known, source.page.theme.values, (): KnownStyles => ({
    bySource: new WeakMap(),
    byText: new Map(),
  }));
  return obtain(bySource, source, () => {
    const style = translate(source);
    return obtain(byText, [...style.values()].join(';'), () => style);
  });
}

/** In pixels. `own` is an `a:rPr` that comes before the chain. */
export function fontSizeOf(run: PropertyChain, own?: XmlElement): number {
  const size = numberAt(own, 'sz') ?? run.read('sz', numberAt) ?? DEFAULT_CENTIPOINTS;
  return clamp(size, 100, 400_000) * PIXELS_PER_CENTIPOINT;
}

function translate(source: PptxSource): Declarations {
  const { paragraph, run, nearRun } = inheritanceOf(source);
  const styled = styledTextOf(textHolderOf(source));
  const isOn = (name: string, inStyle: boolean | undefined): boolean | undefined =>
    nearRun.read(name, flagAt) ?? inStyle ?? run.read(name, flagAt);
  const capitals = run.read('cap', stringAt);
  const spacing = run.read('spc', numberAt);
  return new Map([
    ['color', colorText(textColorOf(source, styled.color))],
    ['font-family', serializeString(familyOf(source, styled.family))],
    ['font-size', cssPixels(fontSizeOf(run))],
    ['font-weight', isOn('b', styled.isBold) ? 'bold' : 'normal'],
    ['font-style', isOn('i', styled.isItalic) ? 'italic' : 'normal'],
    ['font-variant', capitals === 'small' ? 'small-caps' : 'normal'],
    ['text-decoration', decorationOf(source)],
    ['text-transform', capitals === 'all' ? 'uppercase' : 'none'],
    ['letter-spacing', spacing ? cssPixels(spacing * PIXELS_PER_CENTIPOINT) : 'normal'],
    ['line-height', lineHeightOf(paragraph.child('a:lnSpc'))],
    ['text-align', ALIGNMENTS.get(paragraph.read('algn', stringAt)) ?? 'start'],
    ['text-shadow', shadowOf(source)],
  ]);
}

function colorText(color: Rgba): string {
  return withAlpha(toHex(color), color.alpha);
}

function styledTextOf(holder: PptxSource): StyledText {
  if (holder.type === 'cell') return tableTextStyleOf(holder);
  const { page } = holder;
  const reference = [holder, ...holder.inherited]
    .map(({ xml }) => find(xml, 'p:style', 'a:fontRef'))
    .find((each) => each !== undefined);
  const family = page.theme.family(typefaceOfReference(reference));
  return { color: page.color(reference), family };
}

function familyOf(source: PptxSource, styled: string | undefined): string {
  const { theme } = source.page;
  const { run, nearRun } = inheritanceOf(source);
  const stated = (chain: PropertyChain): string | undefined =>
    theme.family(stringAt(chain.child('a:latin'), 'typeface'));
  return stated(nearRun) ?? styled ?? stated(run) ?? theme.values.minorFont ?? DEFAULT_FONT;
}

function lineHeightOf(spacing: XmlElement | undefined): string {
  const points = numberAt(find(spacing, 'a:spcPts'), 'val') ?? 0;
  if (points > 0) return cssPixels(points * PIXELS_PER_CENTIPOINT);
  // LibreOffice keeps whole per cents.
  const percent = Math.floor((shareAt(find(spacing, 'a:spcPct'), 'val') ?? 1) * 100 + 1e-6);
  return percent > 0 && percent !== 100 ? cssNumber(percent / 100) : 'normal';
}

function decorationOf(source: PptxSource): string {
  const { run } = inheritanceOf(source);
  const stated = run.read('u', stringAt) ?? 'none';
  const underline = stated === 'none' ? linkOf(source) && 'sng' : stated;
  const strike = /^(sng|dbl)/.exec(run.read('strike', stringAt) ?? '')?.[0];
  const first = underline ?? strike;
  if (first === undefined) return 'none';
  const color = source.page.color(find(run.child('a:uFillTx', 'a:uFill'), 'a:solidFill'));
  const style = LINE_STYLES.find(([pattern]) => pattern.test(first))?.[1];
  return [underline && 'underline', strike && 'line-through', style, color && colorText(color)]
    .filter(Boolean)
    .join(' ');
}

function shadowOf(source: PptxSource): string {
  const shadow = find(inheritanceOf(source).run.child('a:effectLst'), 'a:outerShdw');
  const color = source.page.color(shadow);
  if (color === undefined) return 'none';
  const distance = lengthAt(shadow, 'dist') ?? 0;
  const angle = ((angleAt(shadow, 'dir') ?? 0) * Math.PI) / 180;
  const blur = Math.max(0, lengthAt(shadow, 'blurRad') ?? 0);
  const lengths = [distance * Math.cos(angle), distance * Math.sin(angle), blur];
  return `${lengths.map(cssPixels).join(' ')} ${colorText(color)}`;
}
