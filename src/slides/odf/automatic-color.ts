/** Text without a colour of its own is black or white, by the nearest fill behind it. */

import { explain } from '../../cascade/explain.js';
import type { StyleNode } from '../../cascade/tree/style-node.js';
import { toHex, type Rgba } from '../../values/color/color.js';
import type { DeckElement } from '../deck/element.js';
import { channelsOf, cssColor } from '../deck/css-text.js';
import { averageOf, ownFillOf, type OwnFill } from './fills.js';
import { odfSourceOf, type OdfSource } from './source.js';

type DeckNode = StyleNode<DeckElement>;

const SHAPES: ReadonlySet<string> = new Set(['shape', 'image']);
const GROUNDS: ReadonlySet<string> = new Set(['cell', 'slide', 'master']);
/** The greatest luminance, of 255, on which LibreOffice writes automatic text in white. */
const DARK = 62;

export function statedColorOf(source: OdfSource): string | undefined {
  const isAutomatic = source.property('text', 'style:use-window-font-color') === 'true';
  return isAutomatic ? undefined : cssColor(source.property('text', 'fo:color'));
}

/** On the fills that the file has. */
export function automaticColorOf(source: OdfSource): string {
  for (let at: OdfSource | undefined = source; at; at = at.master ?? at.parent) {
    const fill = SHAPES.has(at.type) || GROUNDS.has(at.type) ? ownFillOf(at) : undefined;
    if (fill !== undefined && fill.opacity > 0) return colorOn(fill);
  }
  return colorOn(undefined);
}

/** An automatic colour that no rule has replaced follows the fills as they are restyled. */
export function shownColorOf(node: DeckNode): Rgba {
  const computed = node.style.get('color');
  const source = odfSourceOf(node.element);
  if (statedColorOf(source) !== undefined) return computed;
  const own = automaticColorOf(source);
  const shown = colorOn(fillBehind(node));
  if (shown === own || toHex(computed) !== own) return computed;
  if (explain(node, 'color').winner?.source === 'rule') return computed;
  const [red, green, blue] = channelsOf(shown);
  return { red, green, blue, alpha: 1 };
}

function colorOn(fill: OwnFill | undefined): string {
  if (fill?.color === undefined) return '#000000';
  const [red, green, blue] = channelsOf(fill.color);
  return (red * 76 + green * 151 + blue * 29) >> 8 <= DARK ? '#ffffff' : '#000000';
}

function fillBehind(node: DeckNode): OwnFill | undefined {
  for (let at: DeckNode | null = node; at !== null; at = masterOf(at) ?? at.parent) {
    const fill = computedFillOf(at);
    if (fill !== undefined && fill.opacity > 0) return fill;
  }
  return undefined;
}

function masterOf({ element, parent }: DeckNode): DeckNode | undefined {
  const { master } = odfSourceOf(element);
  return master && parent?.children.find((page) => page.element.source === master);
}

function computedFillOf({ element, localName, style }: DeckNode): OwnFill | undefined {
  const source = odfSourceOf(element);
  if (SHAPES.has(localName)) {
    const [paint, opacity] = [style.get('fill'), style.get('fill-opacity')];
    if (paint.kind === 'url') return namedFill(source, paint.url, opacity);
    return paint.kind === 'color' ? plainFill(paint.color, opacity) : undefined;
  }
  if (!GROUNDS.has(localName)) return undefined;
  const [image] = style.get('background-image');
  if (image.kind === 'url') return namedFill(source, image.url, 1);
  return plainFill(style.get('background-color'), 1);
}

function plainFill(color: Rgba, opacity: number): OwnFill {
  return { color: toHex(color), opacity: color.alpha * opacity };
}

function namedFill(source: OdfSource, url: string, opacity: number): OwnFill {
  const name = url.slice(1);
  const own = ownFillOf(source);
  return { name, color: own?.name === name ? own.color : averageOf(source, name), opacity };
}
