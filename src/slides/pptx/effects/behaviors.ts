/** The leaves of the tree of effects: ECMA-376 part 1, 19.5. */
import { quote } from '../../../core/diagnostics.js';
import { allOf } from '../../../svg/smil/animated-type.js';
import type { XmlElement } from '../../../xml/tree.js';
import { leavingFilter } from '../../show/effects/leaving-filter.js';
import type { EffectAnimation, EffectAttribute, EffectValues } from '../../show/script.js';
import { angleAt, shareAt, stringAt } from '../attributes.js';
import { contentOf, find, findAll } from '../names.js';
import { nearestTransition } from './filters.js';
import type { TimedPage } from './page.js';

/** By their names in lower case. */
const ATTRIBUTES: ReadonlyMap<string, EffectAttribute> = new Map([
  ['ppt_x', 'x'],
  ['ppt_y', 'y'],
  ['ppt_w', 'width'],
  ['ppt_h', 'height'],
  ['ppt_c', 'dimColor'],
  ['ppt_r', 'rotate'],
  ['r', 'rotate'],
  ['style.rotation', 'rotate'],
  ['xshear', 'skewX'],
  ['yshear', 'skewY'],
  ['style.opacity', 'opacity'],
  ['style.visibility', 'visibility'],
  ['fill.on', 'fill'],
  ['fill.type', 'fill'],
  ['stroke.on', 'stroke'],
  ['fillcolor', 'fillColor'],
  ['fill.color', 'fillColor'],
  ['stroke.color', 'strokeColor'],
  ['style.color', 'textColor'],
  ['style.fontfamily', 'fontFamily'],
  ['style.fontsize', 'fontSize'],
  ['style.fontstyle', 'fontStyle'],
  ['style.fontweight', 'fontWeight'],
  ['style.textdecorationunderline', 'underline'],
]);

/** What is turned on and off has these words for it in a script. */
const SWITCHES: ReadonlyMap<string, string> = new Map([
  ['true', 'solid'],
  ['false', 'none'],
]);

function attributeNameOf(behavior: XmlElement): string {
  return find(behavior, 'p:cBhvr', 'p:attrNameLst', 'p:attrName')?.textContent.trim() ?? '';
}

function inOurWords(text: string): string {
  const rename = (_: string, name: string): string => ATTRIBUTES.get(name) ?? name;
  return SWITCHES.get(text) ?? text.replace(/#?(ppt_[xywh])/g, rename);
}

/** The content of a `p:to` or a `p:val`, such as a `p:strVal`. */
function variantIn(holder: XmlElement | undefined, page: TimedPage): string | undefined {
  const variant = contentOf(holder).at(0);
  const text = stringAt(variant, 'val');
  if (text === undefined) return page.colorIn(variant);
  const isFlag = variant?.localName === 'boolVal';
  return inOurWords(isFlag ? String(text === '1' || text === 'true') : text);
}

function readKeys(animation: XmlElement, page: TimedPage): EffectValues {
  const keys = findAll(find(animation, 'p:tavLst'), 'p:tav');
  const [from, to, by, formula] = [
    ...['from', 'to', 'by'].map((name) => stringAt(animation, name)),
    keys.map((key) => stringAt(key, 'fmla')).find(Boolean),
  ].map((text) => text && inOurWords(text));
  const calcMode = stringAt(animation, 'calcmode') === 'discrete' ? 'discrete' : undefined;
  if (keys.length === 0) return { from, to, by, calcMode };
  const values = allOf(keys.map((key) => variantIn(find(key, 'p:val'), page)));
  const keyTimes = allOf(keys.map((key) => shareAt(key, 'tm')));
  // PowerPoint stays at the last key if that comes early, where SMIL wants a key at the end.
  if (values && keyTimes && keyTimes[keyTimes.length - 1] < 1) {
    values.push(values[values.length - 1]);
    keyTimes.push(1);
  }
  return { values, keyTimes, formula, calcMode };
}

function pairIn(point: XmlElement | undefined, less = 0): string | undefined {
  const along = (axis: string): number =>
    Number(((shareAt(point, axis) ?? less) - less).toFixed(6));
  return point && `${along('x')},${along('y')}`;
}

function readScale(animation: XmlElement): EffectAnimation {
  const [from, to] = ['p:from', 'p:to'].map((tag) => pairIn(find(animation, tag)));
  // PowerPoint multiplies by this, and a show adds it.
  return {
    type: 'transform',
    transform: 'scale',
    from,
    to,
    by: pairIn(find(animation, 'p:by'), 1),
  };
}

function readRotation(animation: XmlElement): EffectAnimation {
  const [from, to, by] = ['from', 'to', 'by'].map((name) => angleAt(animation, name)?.toString());
  return { type: 'transform', transform: 'rotate', from, to, by };
}

function readMotion(animation: XmlElement): EffectAnimation {
  // The path is SVG's, but that an `E` ends it.
  const path = stringAt(animation, 'path')?.trim().replace(/e$/i, '').trim();
  if (path) return { type: 'motion', path };
  const [from, to, by] = ['p:from', 'p:to', 'p:by'].map((tag) => pairIn(find(animation, tag)));
  return { type: 'transform', transform: 'translate', from, to, by };
}

function colorDifferenceIn(by: XmlElement | undefined): string | undefined {
  const [hsl, rgb] = [find(by, 'p:hsl'), find(by, 'p:rgb')];
  const percent = (name: string): string =>
    `${(100 * (shareAt(hsl ?? rgb, name) ?? 0)).toFixed(3)}%`;
  if (hsl) return `hsl(${(angleAt(hsl, 'h') ?? 0).toFixed(3)},${percent('s')},${percent('l')})`;
  return rgb && `rgb(${['r', 'g', 'b'].map(percent).join(',')})`;
}

function readColorChange(
  animation: XmlElement,
  attribute: EffectAttribute,
  page: TimedPage,
): EffectAnimation {
  const [from, to] = ['p:from', 'p:to'].map((tag) => page.colorIn(find(animation, tag)));
  const by = colorDifferenceIn(find(animation, 'p:by'));
  if (stringAt(animation, 'clrSpc') !== 'hsl') return { type: 'color', attribute, from, to, by };
  const hueDirection = stringAt(animation, 'dir') === 'ccw' ? 'counterclockwise' : 'clockwise';
  return { type: 'color', attribute, from, to, by, space: 'hsl', hueDirection };
}

function readFilter(animation: XmlElement, page: TimedPage): EffectAnimation {
  // Those after a semicolon are for programs that lack the first.
  const [filter] = (stringAt(animation, 'filter') ?? '').split(';');
  const [name, variant = ''] = filter.trim().split(/[()]/);
  const mode = stringAt(animation, 'transition');
  // This one only repeats, for old versions, the opacity that a `p:set` beside it gives.
  if (name === 'image' || mode === 'none') return { type: 'unknown' };
  const { style, isExact } = nearestTransition(name, variant);
  if (!isExact) {
    const message = `the transition ${quote(filter)} is played as ${quote(style.type)}`;
    page.warn(animation, 'approximated-transition', message);
  }
  if (mode !== 'out') return { type: 'filter', transition: style };
  // A shape slides out to the side that it would come from.
  return name === 'slide' ? { type: 'filter', transition: style, mode } : leavingFilter(style);
}

function readKnown(behavior: XmlElement, page: TimedPage): EffectAnimation | undefined {
  const attribute = ATTRIBUTES.get(attributeNameOf(behavior).toLowerCase());
  switch (behavior.localName) {
    case 'set': {
      const to = variantIn(find(behavior, 'p:to'), page);
      return attribute && to !== undefined ? { type: 'set', attribute, to } : undefined;
    }
    case 'anim': {
      const common = find(behavior, 'p:cBhvr');
      const additive = stringAt(common, 'additive') === 'sum' || undefined;
      const accumulate = stringAt(common, 'accumulate') === 'always' || undefined;
      const values = { ...readKeys(behavior, page), additive, accumulate };
      return attribute && { type: 'animate', attribute, ...values };
    }
    case 'animClr':
      return attribute && readColorChange(behavior, attribute, page);
    case 'animEffect':
      return readFilter(behavior, page);
    case 'animMotion':
      return readMotion(behavior);
    case 'animRot':
      return readRotation(behavior);
    case 'animScale':
      return readScale(behavior);
    default:
      return undefined;
  }
}

/** What a behaviour does, without its timing and its target. */
export function readBehavior(behavior: XmlElement, page: TimedPage): EffectAnimation {
  const known = readKnown(behavior, page);
  if (known !== undefined) return known;
  const attribute = attributeNameOf(behavior);
  const subject = attribute === '' ? '' : ` of ${quote(attribute)}`;
  page.warn(behavior, 'unsupported-effect', `p:${behavior.localName}${subject} is not played`);
  return { type: 'unknown' };
}
