import type { RunFormat, ScriptFont } from '../../deck/text.js';
import { DEFAULT_FONT_SIZE } from '../formatting.js';
import { toFraction, toPixels } from '../lengths.js';
import { attributeOf } from '../names.js';
import type { OdfSource } from '../source.js';

const SHIFTED_SCALE = 0.58;
const LINK_COLOR = '#000080';

export function readRun(source: OdfSource): RunFormat {
  const get = (name: string): string | undefined => source.property('text', name);
  const [shift, size] = (get('style:text-position') ?? '0%').trim().split(/\s+/);
  const face = source.styles.find('style:font-face', get('style:font-name'));
  const pitch = face ? attributeOf(face, 'style:font-pitch') : get('style:font-pitch');
  const colorStyle = source.formatting.holderOf('text', 'fo:color')?.parentElement ?? undefined;
  return {
    scale: toFraction(shift) === 0 ? 1 : Math.max(0, toFraction(size) ?? SHIFTED_SCALE),
    linkColor: attributeOf(colorStyle, 'style:family') === 'text' ? undefined : LINK_COLOR,
    asian: readScriptFont(source, 'asian'),
    complex: readScriptFont(source, 'complex'),
    isKerned: get('style:letter-kerning') === 'true',
    isFixedPitch: pitch === 'fixed',
    isHollow: get('style:text-outline') === 'true',
  };
}

function readScriptFont(source: OdfSource, script: 'asian' | 'complex'): ScriptFont {
  const get = (name: string): string | undefined => source.property('text', `${name}-${script}`);
  const face = source.styles.find('style:font-face', get('style:font-name'));
  const usual = toPixels(source.property('text', 'fo:font-size')) || DEFAULT_FONT_SIZE;
  return {
    family: firstFamily(attributeOf(face, 'svg:font-family') ?? get('style:font-family')),
    scale: Math.abs((toPixels(get('style:font-size')) || usual) / usual),
  };
}

export function firstFamily(list: string | undefined): string | undefined {
  return list?.split(/[,;]/)[0].replace(/['"]/g, '').trim() || undefined;
}
