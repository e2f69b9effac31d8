import { toHex } from '../../../values/color/color.js';
import { cssNumber, withAlpha } from '../../deck/css-text.js';
import type { Declarations } from '../../deck/source.js';
import type { RunFormat, ScriptFont } from '../../deck/text.js';
import { numberAt, shareAt, stringAt } from '../attributes.js';
import type { PptxSource } from '../source.js';
import { inheritanceOf } from './inheritance.js';
import { isHollow } from './text-color.js';

const SHIFTED_SCALE = 0.58;
/** The two lowest bits of `pitchFamily` give the pitch. */
const FIXED_PITCH = 1;

export function runFormatOf(source: PptxSource): RunFormat {
  const { run } = inheritanceOf(source);
  const fontFor = (tag: string): ScriptFont => ({
    family: source.page.theme.family(stringAt(run.child(tag), 'typeface')),
    scale: 1,
  });
  return {
    scale: run.read('baseline', shareAt) ? SHIFTED_SCALE : 1,
    linkColor: undefined,
    asian: fontFor('a:ea'),
    complex: fontFor('a:cs'),
    symbolFamily: fontFor('a:sym').family,
    isKerned: true,
    isFixedPitch: ((numberAt(run.child('a:latin'), 'pitchFamily') ?? 0) & 3) === FIXED_PITCH,
    isHollow: isHollow(source),
  };
}

/** The highlight of a span, and its shift from the baseline. */
export function spanBoxStyleOf(source: PptxSource): Declarations {
  const { run } = inheritanceOf(source);
  const style = new Map<string, string>();
  const highlight = source.page.color(run.child('a:highlight'));
  if (highlight) style.set('background-color', withAlpha(toHex(highlight), highlight.alpha));
  const shift = run.read('baseline', shareAt);
  if (shift) style.set('baseline-shift', `${cssNumber(shift)}em`);
  return style;
}
