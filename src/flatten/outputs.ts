/** The attributes and inline declarations that flattening writes, and how each gets its text. */

import type { ComputedStyle } from '../cascade/computed/computed-style.js';
import type { Longhand } from '../cascade/properties/property.js';
import { isBoxProperty } from '../cascade/properties/shorthands.js';
import { LONGHANDS, PROPERTIES, type PropertyName } from '../cascade/properties/table.js';
import { BLACK, toHex } from '../values/color/color.js';
import type { UseContext } from '../values/value-type.js';
import { lowerClipReference } from './clip-path.js';
import { lowerDashes } from './dashes.js';
import { lowerFilterReference } from './filter.js';
import * as fonts from './text/font-properties.js';
import { formatLength, formatNumber } from './format.js';
import { strokeLengthText } from './geometry.js';
import type { Job, SvgNode } from './job.js';
import { lowerMarker } from './markers.js';
import { lowerMaskReference } from './mask.js';
import { lowerColor, lowerPaint, type ColorName, type PaintName } from './paint.js';
import * as plain from './plain.js';
import type { Scope } from './scope.js';

/** An element that is being lowered, in the scope that it is written into. */
export interface Subject {
  readonly node: SvgNode;
  readonly style: ComputedStyle;
  readonly scope: Scope;
  readonly job: Job;
}

interface Recipe {
  readonly name: string;
  /** The longhand that it stands for, and then any others that change its text. */
  readonly sources: readonly Longhand[];
  /** `box` is inline style that only CSS boxes heed, so that only they get it. */
  readonly form: 'attribute' | 'style' | 'box';
  /** The text that need not be written. Empty where renderers disagree on it. */
  readonly initial: string;
  /** Where `initial` is empty, the initial value in a browser. */
  readonly assumed?: string;
  readonly lower: (subject: Subject) => string;
  /** Whether an attribute's text is another plain spelling of the value. */
  readonly spells?: (text: string, value: string) => boolean;
}

export interface Output extends Recipe {
  readonly index: number;
  readonly inherited: boolean;
}

const NO_SIZE = { width: 0, height: 0 };
const ANYWHERE: UseContext = {
  currentColor: BLACK,
  fontSize: 0,
  viewport: NO_SIZE,
  transformBox: NO_SIZE,
};

/** CSS folds the case of keywords, but readers of attributes do not. */
const SVG_SPELLINGS = new Map([
  ['srgb', 'sRGB'],
  ['linearrgb', 'linearRGB'],
  ['crispedges', 'crispEdges'],
  ['geometricprecision', 'geometricPrecision'],
  ['optimizespeed', 'optimizeSpeed'],
  ['optimizequality', 'optimizeQuality'],
  ['optimizelegibility', 'optimizeLegibility'],
  ['visiblepainted', 'visiblePainted'],
  ['visiblefill', 'visibleFill'],
  ['visiblestroke', 'visibleStroke'],
  ['horizontal-tb', 'lr-tb'],
  ['vertical-rl', 'tb-rl'],
]);

function attribute(
  name: PropertyName,
  initial: string,
  lower: Recipe['lower'],
  rest: Partial<Recipe> = {},
): Recipe {
  return { name, sources: [PROPERTIES[name]], form: 'attribute', initial, lower, ...rest };
}

/** A property that is written as the browser prints it. */
function printed(name: PropertyName, form: Recipe['form'] = 'attribute'): Recipe {
  const longhand: Longhand = PROPERTIES[name];
  const spell = (text: string): string =>
    form === 'attribute' ? (SVG_SPELLINGS.get(text) ?? text) : text;
  const lower = ({ style, job }: Subject): string => {
    const text = longhand.type.print(style.computed(longhand), style.useContext);
    return spell(job.relocateUrls(text));
  };
  return attribute(name, spell(longhand.type.print(longhand.initial, ANYWHERE)), lower, { form });
}

function sourcesOf(...names: PropertyName[]): Longhand[] {
  return names.map((name) => PROPERTIES[name]);
}

function paint(name: PaintName, initial: string): Recipe[] {
  const opacity = `${name}-opacity` as const;
  return [
    attribute(name, initial, (subject) => lowerPaint(subject, name).text, {
      sources: sourcesOf(name, 'color'),
      spells: plain.spellsColor,
    }),
    attribute(
      opacity,
      '1',
      (subject) => formatNumber(subject.style.get(opacity) * lowerPaint(subject, name).alpha),
      { sources: sourcesOf(opacity, name, 'color'), spells: plain.spellsNumber },
    ),
  ];
}

function color(name: ColorName, initial: string): Recipe {
  const lower = (subject: Subject): string => lowerColor(subject, name).text;
  return attribute(name, initial, lower, { spells: plain.spellsColor });
}

function colorOpacity(name: 'stop-opacity' | 'flood-opacity', of: ColorName): Recipe {
  const lower = (subject: Subject): string =>
    formatNumber(subject.style.get(name) * lowerColor(subject, of).alpha);
  return attribute(name, '1', lower, { sources: sourcesOf(name, of), spells: plain.spellsNumber });
}

function number(name: 'opacity' | 'stroke-miterlimit', initial: string): Recipe {
  const lower = ({ style }: Subject): string => formatNumber(style.get(name));
  return attribute(name, initial, lower, { spells: plain.spellsNumber });
}

function strokeLength(name: 'stroke-width' | 'stroke-dashoffset', initial: string): Recipe {
  const lower = ({ style, job }: Subject): string =>
    strokeLengthText(style.computed(PROPERTIES[name]), style.get(name), job);
  return attribute(name, initial, lower, { spells: plain.spellsLengths });
}

function spacing(name: 'letter-spacing' | 'word-spacing'): Recipe {
  const lower = ({ style }: Subject): string =>
    formatLength(style.computed(PROPERTIES[name]), style.get(name));
  return attribute(name, '0', lower, {
    sources: sourcesOf(name, 'font-size'),
    spells: (text, value) => plain.spellsLengths(text === 'normal' ? '0' : text, value),
  });
}

function marker(name: 'marker-start' | 'marker-mid' | 'marker-end'): Recipe {
  return attribute(name, 'none', (subject) => lowerMarker(subject, name));
}

function lowerColorProperty({ style }: Subject): string {
  const used = style.get('color');
  const { red, green, blue, alpha } = used;
  return alpha === 1 ? toHex(used) : `rgba(${red}, ${green}, ${blue}, ${formatNumber(alpha)})`;
}

function lowerBaselineShift({ style }: Subject): string {
  const shift = style.computed(PROPERTIES['baseline-shift']);
  if (typeof shift === 'string') return shift;
  return shift === 0 ? 'baseline' : formatLength(shift, Number(style.get('baseline-shift')));
}

/** For anything but a CSS box, `overflow` only says whether a viewport clips. */
function lowerOverflow({ node, style }: Subject): string {
  if (node.localName === 'foreignObject') return style.getPropertyValue('overflow');
  const overflow = style.get('overflow-x');
  return overflow === 'visible' || overflow === 'auto' ? 'visible' : 'hidden';
}

function lowerDecorationColor({ style }: Subject): string {
  const isInitial = style.computed(PROPERTIES['text-decoration-color']) === 'currentcolor';
  return isInitial ? 'currentcolor' : style.getPropertyValue('text-decoration-color');
}

// prettier-ignore
const PRINTED_ATTRIBUTES: readonly PropertyName[] = [
  'fill-rule', 'stroke-linecap', 'stroke-linejoin', 'paint-order', 'vector-effect', 'clip-rule',
  'clip', 'mask-type', 'visibility', 'pointer-events', 'cursor', 'text-anchor', 'dominant-baseline',
  'alignment-baseline', 'direction', 'unicode-bidi', 'shape-rendering', 'text-rendering',
  'color-rendering', 'buffered-rendering', 'color-interpolation', 'color-interpolation-filters',
];

/** Some of these reach SVG text in another way: as its characters, `xml:space` or a filter. */
// prettier-ignore
const BOX_PROPERTIES: readonly PropertyName[] = [
  'text-align', 'white-space-collapse', 'text-wrap-mode', 'text-wrap-style',
  'text-transform', 'text-shadow', 'tab-size', 'text-overflow', 'background-color', 'background-image',
  'background-position', 'background-size', 'background-repeat', 'background-origin',
  'background-clip', 'background-attachment',
];

function lowerLineHeight({ style }: Subject): string {
  const height = style.computed(PROPERTIES['line-height']);
  if (typeof height === 'object') return formatNumber(height.factor);
  return height === 'normal' ? height : `${formatNumber(height)}px`;
}

function createRecipes(): Recipe[] {
  return [
    ...paint('fill', '#000000'),
    ...paint('stroke', 'none'),
    strokeLength('stroke-width', '1'),
    number('stroke-miterlimit', '4'),
    attribute('stroke-dasharray', 'none', lowerDashes, {
      sources: sourcesOf('stroke-dasharray', 'stroke-linecap'),
      spells: plain.spellsLengths,
    }),
    strokeLength('stroke-dashoffset', '0'),
    marker('marker-start'),
    marker('marker-mid'),
    marker('marker-end'),
    attribute('color', '', lowerColorProperty, { assumed: '#000000', spells: plain.spellsColor }),
    color('stop-color', '#000000'),
    colorOpacity('stop-opacity', 'stop-color'),
    color('flood-color', '#000000'),
    colorOpacity('flood-opacity', 'flood-color'),
    color('lighting-color', '#ffffff'),
    number('opacity', '1'),
    attribute('clip-path', 'none', lowerClipReference),
    attribute('filter', 'none', lowerFilterReference),
    attribute('mask-image', 'none', lowerMaskReference, { name: 'mask' }),
    attribute('display', 'inline', ({ style }) =>
      style.get('display') === 'none' ? 'none' : 'inline',
    ),
    attribute('overflow-x', 'visible', lowerOverflow, {
      name: 'overflow',
      sources: sourcesOf('overflow-x', 'overflow-y'),
    }),
    attribute('font-family', '', fonts.lowerFontFamily, {
      assumed: fonts.DEFAULT_FAMILY,
      spells: plain.spellsFamilies,
    }),
    attribute('font-size', '', fonts.lowerFontSize, {
      sources: sourcesOf('font-size', 'font-family'),
      assumed: '16',
      spells: plain.spellsLengths,
    }),
    attribute('font-weight', '400', fonts.lowerFontWeight, { spells: plain.spellsWeight }),
    attribute('font-style', 'normal', fonts.lowerFontStyle),
    attribute('font-stretch', 'normal', fonts.lowerFontStretch),
    { ...printed('font-variant-caps'), name: 'font-variant' },
    spacing('letter-spacing'),
    spacing('word-spacing'),
    attribute('baseline-shift', 'baseline', lowerBaselineShift, { spells: plain.spellsLengths }),
    { ...printed('writing-mode'), spells: (text, value) => value.startsWith(`${text}-`) },
    { ...printed('text-decoration-line'), name: 'text-decoration' },
    attribute('text-decoration-color', 'currentcolor', lowerDecorationColor, { form: 'style' }),
    ...PRINTED_ATTRIBUTES.map((name) => printed(name)),
    attribute('color-scheme', 'light', ({ style }) => style.units.colorScheme, { form: 'box' }),
    attribute('line-height', 'normal', lowerLineHeight, { form: 'box' }),
    ...BOX_PROPERTIES.map((name) => printed(name, 'box')),
  ];
}

/** These differ from one element to the next even where the style is shared: see the steps. */
const WRITTEN_BY_STEPS =
  /^(?:[xyrd]|[cr][xy]|width|height|translate|rotate|scale|transform.*|offset-.*|mask-.*)$/;

/** A frame is still, so what would animate it is dropped. */
const DROPPED = /^animation-/;

/** A longhand with no recipe of its own stays as inline style. Box properties are carried as written. */
function createOutputs(): Output[] {
  const recipes = createRecipes();
  const covered = new Set(recipes.flatMap(({ sources }) => sources));
  const rest = LONGHANDS.filter((each) => !isBoxProperty(each)).filter(
    (each) => !covered.has(each) && !WRITTEN_BY_STEPS.test(each.name) && !DROPPED.test(each.name),
  );
  recipes.push(...rest.map(({ name }) => printed(name as PropertyName, 'style')));
  return recipes.map(({ name, sources, form, initial, assumed, lower, spells }, index) => {
    const { inherited } = sources[0];
    return { name, sources, form, initial, assumed, lower, spells, index, inherited };
  });
}

export const OUTPUTS: readonly Output[] = createOutputs();

export const OUTPUTS_BY_NAME: ReadonlyMap<string, Output> = new Map(
  OUTPUTS.map((output) => [output.name, output]),
);

/** The outputs that a declaration of each longhand can change, by the longhand's id. */
export const OUTPUTS_BY_SOURCE: readonly (readonly Output[])[] = LONGHANDS.map(() => []);
for (const output of OUTPUTS) {
  for (const { id } of output.sources) (OUTPUTS_BY_SOURCE[id] as Output[]).push(output);
}
