import { isSameData } from '../../../core/equality.js';
import type { DeckElement } from '../../deck/element.js';
import { isFilled, isStroked, type DeckNode } from '../../restyle/facet.js';
import { faded, opacityOfPaint } from '../../restyle/fading.js';
import { find } from '../names.js';
import { paintNameOf, shapeFillOf } from '../shapes/fills.js';
import { PRESET_DASHES, shapeLineOf } from '../shapes/lines.js';
import { LINE_GRADIENT } from '../shapes/paints.js';
import { pptxSourceOf } from '../source.js';
import { pageOf, type PptxFacet } from './facet.js';
import { markup, type Markup, type XmlEdit } from './markup.js';
import { fadedFillOf, NO_FILL, plainFillOf } from './paints.js';
import { emus, LARGEST_INT, percentage, solidFillMarkup } from './values.js';

const WIDEST_LINE = 20_116_800;
const CAPS = { butt: 'flat', round: 'rnd', square: 'sq' };
const JOINS: Readonly<Record<string, Markup | undefined>> = {
  round: markup('a:round'),
  bevel: markup('a:bevel'),
  miter: markup('a:miter', { lim: 800_000 }),
};

function withChild(child: Markup | undefined): XmlEdit | undefined {
  return child && { children: [child] };
}

function has(element: DeckElement, ...path: string[]): boolean {
  return find(pptxSourceOf(element).xml, ...path) !== undefined;
}

/** A reference can only name the gradient, the pattern or the picture that the element has already. */
function encodeFill(node: DeckNode): XmlEdit | undefined {
  const paint = node.style.get('fill');
  if (paint.kind !== 'url') return withChild(plainFillOf(node, 'fill'));
  const fill = shapeFillOf(pptxSourceOf(node.element));
  const name = paintNameOf(fill);
  if (fill === undefined || paint.url !== `#${name}`) return undefined;
  if (name === 'picture') return {};
  return withChild(fadedFillOf(fill, pageOf(node), opacityOfPaint(node, 'fill')));
}

function pictureOpacity(opacity: number): XmlEdit {
  return { children: [markup('a:alphaModFix', { amt: percentage(opacity) })] };
}

function encodePictureFill(node: DeckNode): XmlEdit {
  return node.style.get('fill').kind === 'url' ? pictureOpacity(opacityOfPaint(node, 'fill')) : {};
}

function encodeStroke(node: DeckNode): XmlEdit | undefined {
  const paint = node.style.get('stroke');
  if (node.style.get('stroke-width') === 0) return withChild(NO_FILL);
  if (paint.kind !== 'url') return withChild(plainFillOf(node, 'stroke'));
  const { fill } = shapeLineOf(pptxSourceOf(node.element));
  if (paint.url !== `#${LINE_GRADIENT}` || fill?.xml.localName !== 'gradFill') return undefined;
  return withChild(fadedFillOf(fill, pageOf(node), opacityOfPaint(node, 'stroke')));
}

function encodeWidth({ style }: DeckNode): XmlEdit {
  const w = emus(style.get('stroke-width'), WIDEST_LINE);
  return w === 0 ? {} : { attributes: { w } };
}

/** Dashes are measured in widths of the line, and round caps are part of their length. */
function encodeDashes({ style }: DeckNode): XmlEdit | undefined {
  const array = style.get('stroke-dasharray');
  const width = style.get('stroke-width');
  if (array.length === 0 || width === 0) return withChild(markup('a:prstDash', { val: 'solid' }));
  const cap = style.get('stroke-linecap') === 'round' ? 1 : 0;
  const lengths = (array.length % 2 === 0 ? array : [...array, ...array]).map((length, at) =>
    percentage(length / width + (at % 2 === 0 ? cap : -cap), 0, LARGEST_INT),
  );
  for (const [val, preset] of PRESET_DASHES) {
    const shares = preset.map((share) => percentage(share, 0, LARGEST_INT));
    if (val && isSameData(shares, lengths)) return withChild(markup('a:prstDash', { val }));
  }
  const stops = lengths.flatMap((d, at) =>
    at % 2 === 0 ? markup('a:ds', { d, sp: lengths[at + 1] }) : [],
  );
  return withChild({ ...markup('a:custDash'), children: stops });
}

/** `toEdit` gets the fill of one colour, or nothing for a background that is transparent. */
function background(toEdit: (fill: Markup | undefined) => XmlEdit): PptxFacet['encode'] {
  return (node) => {
    const [image, ...others] = node.style.get('background-image');
    const color = node.style.get('background-color');
    if (others.length > 0) return undefined;
    if (image.kind === 'none') {
      return toEdit(color.alpha === 0 ? undefined : solidFillMarkup(color, pageOf(node)));
    }
    const isOwn = image.kind === 'url' && node.element.source.paintNamed(image.url.slice(1));
    return isOwn && color.alpha === 0 ? {} : undefined;
  };
}

function pageBackground(fill: Markup | undefined): XmlEdit {
  if (fill === undefined) return { removed: ['p:bg'] };
  return { children: [markup('p:bg', {}, markup('p:bgPr', {}, fill, markup('a:effectLst')))] };
}

function line(properties: PptxFacet['properties'], encode: PptxFacet['encode']): PptxFacet {
  const isHeldBy = (element: DeckElement): boolean => isStroked(element) && has(element, 'p:spPr');
  return { properties, path: ['p:spPr', 'a:ln'], isHeldBy, encode };
}

export const FILL_FACET: PptxFacet = {
  properties: ['fill', 'fill-opacity'],
  path: ['p:spPr'],
  isHeldBy: (element) => isFilled(element) && has(element, 'p:spPr'),
  encode: encodeFill,
};

export const BOX_FACETS: readonly PptxFacet[] = [
  FILL_FACET,
  {
    properties: ['fill-opacity'],
    path: ['p:spPr', 'a:blipFill', 'a:blip'],
    isHeldBy: (element) => has(element, 'p:spPr', 'a:blipFill', 'a:blip'),
    encode: encodePictureFill,
  },
  line(['stroke', 'stroke-opacity'], encodeStroke),
  line(['stroke-width'], encodeWidth),
  line(['stroke-dasharray'], encodeDashes),
  line(['stroke-linecap'], ({ style }) => ({
    attributes: { cap: CAPS[style.get('stroke-linecap')] },
  })),
  line(['stroke-linejoin'], ({ style }) => withChild(JOINS[style.get('stroke-linejoin')])),
  {
    properties: ['opacity'],
    path: ['p:blipFill', 'a:blip'],
    isHeldBy: (element) => element.localName === 'image' && has(element, 'p:blipFill', 'a:blip'),
    encode: (node) => pictureOpacity(faded(node, 'opacity', node.style.get('opacity'))),
  },
  {
    properties: ['background-color', 'background-image'],
    path: ['p:cSld'],
    isHeldBy: (element) => has(element, 'p:cSld'),
    encode: background(pageBackground),
  },
  {
    properties: ['background-color', 'background-image'],
    path: ['a:tcPr'],
    isHeldBy: ({ localName }) => localName === 'cell',
    encode: background((fill) => ({ children: [fill ?? NO_FILL] })),
  },
];
