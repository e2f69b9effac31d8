import type { XmlElement } from '../../xml/tree.js';
import { fillGroupOf } from './fills.js';
import type { PropertyGroup } from './formatting.js';
import type { OdfSource } from './source.js';

/** The attributes that may decide a CSS property, the most telling first. */
type Origin = readonly [group: PropertyGroup | 'fill', ...names: string[]];

const FILL: Origin = ['fill', 'draw:fill-color', 'draw:fill'];

const HIGHLIGHT: Origin = ['text', 'fo:background-color'];
const ORIGINS = new Map<string, Origin>([
  ['fill', FILL],
  ['background-color', FILL],
  ['background-image', ['fill', 'draw:fill']],
  ['fill-opacity', ['graphic', 'draw:opacity']],
  ['opacity', ['graphic', 'draw:image-opacity']],
  ['stroke', ['graphic', 'svg:stroke-color', 'draw:stroke']],
  ['stroke-width', ['graphic', 'svg:stroke-width']],
  ['stroke-opacity', ['graphic', 'svg:stroke-opacity']],
  ['stroke-dasharray', ['graphic', 'draw:stroke-dash']],
  ['stroke-linecap', ['graphic', 'svg:stroke-linecap']],
  ['stroke-linejoin', ['graphic', 'draw:stroke-linejoin']],
  ['color', ['text', 'style:use-window-font-color', 'fo:color']],
  ['font-family', ['text', 'style:font-name', 'fo:font-family']],
  ['font-size', ['text', 'fo:font-size']],
  ['font-weight', ['text', 'fo:font-weight']],
  ['font-style', ['text', 'fo:font-style']],
  ['font-variant', ['text', 'fo:font-variant']],
  ['text-decoration', ['text', 'style:text-underline-style', 'style:text-line-through-style']],
  ['text-transform', ['text', 'fo:text-transform']],
  ['letter-spacing', ['text', 'fo:letter-spacing']],
  ['text-shadow', ['text', 'fo:text-shadow']],
  ['baseline-shift', ['text', 'style:text-position']],
  ['line-height', ['paragraph', 'fo:line-height']],
  ['text-align', ['paragraph', 'fo:text-align']],
]);

/** The part of a style, such as its `style:text-properties`, that a CSS property comes from. */
export function holderOfProperty(source: OdfSource, property: string): XmlElement | undefined {
  const isHighlight = source.type === 'span' && property === 'background-color';
  const origin = isHighlight ? HIGHLIGHT : ORIGINS.get(property);
  if (origin === undefined) return undefined;
  const [kind, ...names] = origin;
  const group = kind === 'fill' ? fillGroupOf(source) : kind;
  const holder = names.map((name) => source.formatting.holderOf(group, name)).find(Boolean);
  // The styles of a built-in template are in no file.
  return holder?.parentElement?.parentElement ? holder : undefined;
}
