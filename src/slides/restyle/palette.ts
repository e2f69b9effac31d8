import { obtain } from '../../core/maps.js';
import { checkTime } from '../../core/stopwatch.js';
import { toHex } from '../../values/color/color.js';
import { descendantsOf } from '../deck/element.js';
import type { Presentation } from '../deck/presentation.js';
import type { DeckNode } from './facet.js';
import { keyOfValue, type Mention } from './mentions.js';
import { isVisibleText, shapesShownOn } from './shown.js';

/** A colour or a font of a deck. */
export interface PaletteEntry {
  /** A colour as `#rrggbb`, or the name of a family. */
  readonly value: string;
  /** How many runs of text, plain fills, lines and backgrounds show it, over all slides. */
  readonly uses: number;
  /** The numbers of the slides with those uses, from 1. */
  readonly slides: readonly number[];
  /** How many places in the file give it, with gradients, charts, notes and unused styles. */
  readonly mentions: number;
  /** The slots of the theme that hold it, such as `accent1` or `major-font`. */
  readonly slots: readonly string[];
  /** The slots of the theme that it is a shade of. */
  readonly shadeOf: readonly string[];
}

/** The colours and fonts of a deck, the most used first. */
export interface Palette {
  /** Without their opacity. */
  readonly colors: readonly PaletteEntry[];
  /** One for each family. */
  readonly fonts: readonly PaletteEntry[];
}

type ShownValue = readonly [kind: Mention['kind'], value: string];

interface PaletteTally extends PaletteEntry {
  readonly kind: Mention['kind'];
  uses: number;
  mentions: number;
  readonly slides: number[];
  readonly slots: string[];
  readonly shadeOf: string[];
}

/** A link has the colour of links, unless a style sheet has given it another than the deck's. */
export function textColorOf(node: DeckNode): string {
  const { source } = node.element;
  const link = node.element.hasAttribute('href') ? source.runFormat().linkColor : undefined;
  const isOwn = toHex(node.style.get('color')) === source.textStyle().get('color');
  return link !== undefined && isOwn ? link : toHex(source.textColor(node));
}

function valuesShownBy(node: DeckNode): ShownValue[] {
  const { element, localName, style } = node;
  const background = style.get('background-color');
  const values: ShownValue[] = background.alpha > 0 ? [['color', toHex(background)]] : [];
  if (isVisibleText(element)) {
    values.push(['color', textColorOf(node)], ['font', style.get('font-family')[0].name]);
  }
  if (localName !== 'shape' && localName !== 'image') return values;
  for (const paint of [style.get('fill'), style.get('stroke')]) {
    if (paint.kind === 'color' && paint.color.alpha > 0) values.push(['color', toHex(paint.color)]);
  }
  return values;
}

export function paletteOf(deck: Presentation, mentions: readonly Mention[]): Palette {
  const blank = ([kind, value]: ShownValue): PaletteTally => ({
    kind,
    value,
    uses: 0,
    slides: [],
    mentions: 0,
    slots: [],
    shadeOf: [],
  });
  const entries = new Map<string, PaletteTally>();
  const entryOf = (shown: ShownValue): PaletteTally =>
    obtain(entries, keyOfValue(...shown), () => blank(shown));
  for (const slide of deck.slides) {
    checkTime();
    const elements = [slide.backgroundElement, ...shapesShownOn(slide).flatMap(descendantsOf)];
    for (const entry of elements.flatMap((each) => valuesShownBy(deck.nodeOf(each))).map(entryOf)) {
      entry.uses++;
      if (entry.slides.at(-1) !== slide.index + 1) entry.slides.push(slide.index + 1);
    }
  }
  for (const { kind, value, slot, shadeOf, isUnlisted } of mentions) {
    if (isUnlisted) continue;
    const entry = entryOf([kind, value]);
    entry.mentions++;
    if (slot && !entry.slots.includes(slot)) entry.slots.push(slot);
    if (shadeOf && !entry.shadeOf.includes(shadeOf)) entry.shadeOf.push(shadeOf);
  }
  const sorted = [...entries.values()].sort((a, b) => b.uses - a.uses || b.mentions - a.mentions);
  const listOf = (wanted: Mention['kind']): PaletteEntry[] =>
    sorted.flatMap(({ kind, ...entry }) => (kind === wanted ? entry : []));
  return { colors: listOf('color'), fonts: listOf('font') };
}
