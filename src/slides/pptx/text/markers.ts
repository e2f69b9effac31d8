/** Bullets and automatic numbers: ECMA-376 part 1, 21.1.2.4. */
import { obtain } from '../../../core/maps.js';
import { toHex } from '../../../values/color/color.js';
import { clamp } from '../../../values/math/units.js';
import type { XmlElement } from '../../../xml/tree.js';
import type { Marker, MarkerStyle, NumberMarker } from '../../deck/text.js';
import { numberAt, shareAt, stringAt } from '../attributes.js';
import { find, findAll, relationshipIdOf } from '../names.js';
import type { PptxSource } from '../source.js';
import {
  hasText,
  inheritanceOf,
  levelOf,
  paragraphInheritanceOf,
  textBodyOf,
  textHolderOf,
  type PropertyChain,
} from './inheritance.js';
import { PIXELS_PER_CENTIPOINT } from './text-style.js';

const USUAL_BULLET = '•';
const LARGEST_START = 32_767;
/** Of the size of the text. */
const PICTURE_SCALE = 0.7;

const NUMBER_FORMATS: ReadonlyMap<string, string> = new Map([
  ['alphaLc', 'a'],
  ['alphaUc', 'A'],
  ['romanLc', 'i'],
  ['romanUc', 'I'],
]);

const NUMBER_SUFFIXES: readonly (readonly [RegExp, string])[] = [
  [/Paren(R|Both)$/, ')'],
  [/Period$/, '.'],
  [/Minus$/, '-'],
];

const listStarts = new WeakMap<PptxSource, ReadonlySet<XmlElement>>();

/** The `a:buChar`, `a:buAutoNum` or `a:buBlip` of a paragraph. */
export function bulletOf(paragraph: PropertyChain): XmlElement | undefined {
  const bullet = paragraph.child('a:buNone', 'a:buChar', 'a:buAutoNum', 'a:buBlip');
  return bullet?.localName === 'buNone' ? undefined : bullet;
}

/** `textSize` is that of the paragraph's first character. */
export function markerOf(source: PptxSource, textSize: number): Marker | undefined {
  const { paragraph } = inheritanceOf(source);
  const bullet = bulletOf(paragraph);
  if (bullet === undefined) return undefined;
  const style = markerStyleOf(source, textSize);
  if (bullet.localName === 'buAutoNum') {
    const restarts = obtain(listStarts, textHolderOf(source), listStartsIn).has(source.xml);
    return { ...numberFormOf(bullet), ...style, kind: 'number', restarts };
  }
  if (bullet.localName === 'buBlip') {
    const part = paragraph.links.find(({ xml }) => findAll(xml, 'a:buBlip').includes(bullet))?.part;
    const file = part?.pictureAt(relationshipIdOf(find(bullet, 'a:blip'), 'embed'));
    const side = textSize * style.scale * PICTURE_SCALE;
    if (file) return { kind: 'picture', file, width: side, height: side };
    source.complain('not-drawn', 'a bullet whose picture cannot be read is drawn as a dot');
    return { ...style, kind: 'bullet', family: undefined, text: USUAL_BULLET };
  }
  const [text = USUAL_BULLET] = stringAt(bullet, 'char') ?? '';
  return { ...style, kind: 'bullet', text };
}

function markerStyleOf(source: PptxSource, textSize: number): MarkerStyle {
  const { page } = source;
  const { paragraph } = inheritanceOf(source);
  const color = page.color(paragraph.child('a:buClrTx', 'a:buClr'));
  const size = paragraph.child('a:buSzTx', 'a:buSzPct', 'a:buSzPts');
  const scale =
    size?.localName === 'buSzPts'
      ? ((numberAt(size, 'val') ?? 0) * PIXELS_PER_CENTIPOINT) / textSize
      : shareAt(size, 'val');
  return {
    scale: clamp(scale || 1, 0.25, 4),
    family: page.theme.family(stringAt(paragraph.child('a:buFontTx', 'a:buFont'), 'typeface')),
    color: color && toHex(color),
  };
}

/** A count runs on past deeper and empty paragraphs, and ends at any other that differs from it. */
function listStartsIn(holder: PptxSource): Set<XmlElement> {
  const starts = new Set<XmlElement>();
  const forms: (string | undefined)[] = [];
  for (const xml of findAll(textBodyOf(holder.xml), 'a:p').filter(hasText)) {
    const level = levelOf(xml);
    const bullet = bulletOf(paragraphInheritanceOf(holder, xml).paragraph);
    const form =
      bullet?.localName === 'buAutoNum' ? JSON.stringify(numberFormOf(bullet)) : undefined;
    if (form !== forms[level]) starts.add(xml);
    forms.length = level;
    forms[level] = form;
  }
  return starts;
}

function numberFormOf(
  bullet: XmlElement,
): Pick<NumberMarker, 'format' | 'prefix' | 'suffix' | 'start'> {
  const scheme = stringAt(bullet, 'type') ?? 'arabicPeriod';
  return {
    format: NUMBER_FORMATS.get(scheme.slice(0, 'alphaLc'.length)) ?? '1',
    prefix: scheme.endsWith('ParenBoth') ? '(' : '',
    suffix: NUMBER_SUFFIXES.find(([pattern]) => pattern.test(scheme))?.[1] ?? '',
    start: clamp(Math.trunc(numberAt(bullet, 'startAt') ?? 1), 1, LARGEST_START),
  };
}
