/** The styles of a chart, which are its own and not the deck's. */
import { clamp } from '../../../values/math/units.js';
import type { XmlElement } from '../../../xml/tree.js';
import type { ChartFont, ChartLine, ChartLook, ChartPaint } from '../../charts/model.js';
import { cssColor } from '../../deck/css-text.js';
import { dashesOf } from '../box-style.js';
import { toOpacity } from '../fills.js';
import { Formatting } from '../formatting.js';
import { readGradient } from '../geometry/gradients.js';
import { toPixels } from '../lengths.js';
import { attributeOf, childNamed } from '../names.js';
import { formatCodeOfStyle } from './number-styles.js';

const SECTIONS = ['office:font-face-decls', 'office:styles', 'office:automatic-styles'];
const POINT = 96 / 72;
const HAIRLINE = 1;

export class ChartStyles {
  readonly #blank = new Formatting();
  /** By the kind of definition, which is `style` for any of a number too, and then its name. */
  readonly #definitions = new Map<string, XmlElement>();

  constructor(roots: readonly XmlElement[]) {
    const sections = roots.flatMap((root) =>
      SECTIONS.flatMap((name) => childNamed(root, name) ?? []),
    );
    for (const definition of sections.flatMap(({ children }) => children)) {
      const name = attributeOf(definition, 'style:name') ?? attributeOf(definition, 'draw:name');
      const kind = definition.localName.endsWith('style') ? 'style' : definition.localName;
      if (name !== undefined) this.#definitions.set(`${kind} ${name}`, definition);
    }
  }

  /** The styles of some elements, the weakest first. */
  of(...elements: (XmlElement | undefined)[]): Formatting {
    return this.#blank.with(elements.flatMap((element) => this.#styleOf(element) ?? []));
  }

  /** The format code that an attribute of an element's style names. */
  format(element: XmlElement | undefined, name = 'style:data-style-name'): string | undefined {
    const style = this.#find('style', attributeOf(this.#styleOf(element), name));
    return style && formatCodeOfStyle(style, (other) => this.#find('style', other));
  }

  /** `usualColor` is that of a part which is filled unless it says otherwise. */
  fill(style: Formatting, usualColor?: string): ChartPaint | undefined {
    const get = (name: string): string | undefined => style.get('graphic', `draw:${name}`);
    const color = cssColor(get('fill-color')) ?? usualColor;
    const kind = get('fill') ?? (usualColor ? 'solid' : 'none');
    if (kind === 'none') return undefined;
    const named = kind === 'gradient' ? this.#find(kind, get('fill-gradient-name')) : undefined;
    const gradient = named && readGradient(named, 0);
    return { color: color ?? '#ffffff', alpha: toOpacity(get('opacity')), gradient };
  }

  line(style: Formatting, usualColor?: string): ChartLine | undefined {
    const get = (name: string): string | undefined => style.get('graphic', name);
    const kind = get('draw:stroke') ?? (usualColor ? 'solid' : 'none');
    if (kind === 'none') return undefined;
    const width = Math.max(0, toPixels(get('svg:stroke-width')) ?? 0) || HAIRLINE;
    const dash = kind === 'dash' ? this.#find('stroke-dash', get('draw:stroke-dash')) : undefined;
    return {
      color: cssColor(get('svg:stroke-color')) ?? usualColor ?? '#000000',
      alpha: toOpacity(get('svg:stroke-opacity')),
      width,
      dashes: dash ? dashesOf(dash, width) : [],
    };
  }

  look(style: Formatting, usualFill?: string): ChartLook {
    return { fill: this.fill(style, usualFill), line: this.line(style) };
  }

  font(style: Formatting, points = 10): ChartFont {
    const get = (name: string): string | undefined => style.get('text', name);
    const face = this.#find('font-face', get('style:font-name'));
    const families =
      attributeOf(face, 'svg:font-family') ?? get('fo:font-family') ?? get('style:font-name');
    const angle = parseFloat(style.get('chart', 'style:rotation-angle') ?? '');
    return {
      family: families?.split(/[,;]/)[0].replace(/['"]/g, '').trim() || 'Liberation Sans',
      size: clamp(toPixels(get('fo:font-size')) ?? points * POINT, 1, 4000),
      isBold: /^(?:bold|[6-9]00)$/.test(get('fo:font-weight') ?? ''),
      isItalic: (get('fo:font-style') ?? 'normal') !== 'normal',
      color: cssColor(get('fo:color')) ?? '#000000',
      rotation: Number.isFinite(angle) ? -angle % 360 : undefined,
    };
  }

  #styleOf(element: XmlElement | undefined): XmlElement | undefined {
    return this.#find('style', attributeOf(element, 'chart:style-name'));
  }

  #find(kind: string, name: string | undefined): XmlElement | undefined {
    return name === undefined ? undefined : this.#definitions.get(`${kind} ${name}`);
  }
}
