/** What a restyling did, and what the deck's owner should look at. */
import { obtain } from '../../core/maps.js';
import type { Point } from '../../geometry/box.js';
import { channelsOf } from '../deck/css-text.js';
import { descendantsOf, type DeckElement } from '../deck/element.js';
import type { Presentation } from '../deck/presentation.js';
import type { Slide } from '../deck/slide.js';
import { Backdrop, backgroundPaintOf, Thumbnails } from './backdrop.js';
import { paletteOf, textColorOf } from './palette.js';
import type { Replacement } from './replacing.js';
import { effectsOfRules, type RuleEffect } from './rule-effects.js';
import { isVisibleText } from './shown.js';

/** Slides are given by their numbers, from 1. */
export interface RestylingReport {
  /** In the order of the sheets. */
  readonly rules: readonly RuleEffect[];
  /** Each replaced colour and font, with the slides whose text, fills or lines showed it. */
  readonly replacements: readonly {
    readonly from: string;
    readonly to: string;
    readonly slides: readonly number[];
  }[];
  /** The slides with text that could be read before, and now has too little contrast. */
  readonly unreadableText: readonly number[];
  /** The slides whose new background is mostly covered by pictures and shapes. */
  readonly hiddenBackgrounds: readonly number[];
  /** The slides whose new background took the place of a picture. */
  readonly replacedPictures: readonly number[];
}

/** One deck as it was given, after replacing, as it is saved, and with the rules in force. */
type Stages = Readonly<Record<'original' | 'plain' | 'themed' | 'rules', Presentation>>;

/** https://www.w3.org/TR/WCAG22/#contrast-minimum, for large text. */
const LEAST_CONTRAST = 3;
const GRID = 8;

function luminanceOf(color: readonly number[]): number {
  const [red, green, blue] = color
    .map((channel) => channel / 255)
    .map((share) => (share <= 0.04045 ? share / 12.92 : ((share + 0.055) / 1.055) ** 2.4));
  return 0.2126 * red + 0.7152 * green + 0.0722 * blue;
}

/** Roughly where the text of a shape is, without laying it out. */
function textPointOf({ shapes, boxes }: Backdrop, index: number, align: string): Point {
  const [shape, { x, y, width, height }] = [shapes[index], boxes[index]];
  const anchor = shape.localName === 'table' ? 'middle' : shape.source.textArea().anchorY;
  const across = align === 'center' ? 0.5 : align === 'right' || align === 'end' ? 0.8 : 0.2;
  const down = anchor === 'start' ? 0.25 : anchor === 'end' ? 0.75 : 0.5;
  return { x: x + across * width, y: y + down * height };
}

async function contrastOf(
  deck: Presentation,
  backdrop: Backdrop,
  index: number,
  span: DeckElement,
): Promise<number> {
  const node = deck.nodeOf(span);
  const holder = span.parentElement?.parentElement;
  const point = textPointOf(backdrop, index, node.style.getPropertyValue('text-align'));
  const behind = await backdrop.colorAt(
    point,
    index,
    holder?.localName === 'cell' ? [span, holder] : [span],
  );
  if (behind === undefined) return NaN;
  const [text, ground] = [channelsOf(textColorOf(node)), behind].map(
    (each) => luminanceOf(each) + 0.05,
  );
  return Math.max(text / ground, ground / text);
}

async function hasLostText(
  slides: readonly Slide[],
  backdrops: readonly Backdrop[],
): Promise<boolean> {
  for (const index of backdrops[1].shapes.keys()) {
    const spans = backdrops.map(({ shapes }) =>
      index < shapes.length ? descendantsOf(shapes[index]).filter(isVisibleText) : [],
    );
    if (spans[0].length !== spans[1].length) continue;
    for (const at of spans[1].keys()) {
      const contrast = (stage: number): Promise<number> =>
        contrastOf(slides[stage].presentation, backdrops[stage], index, spans[stage][at]);
      const after = await contrast(1);
      if (after < LEAST_CONTRAST && (await contrast(0)) >= Math.min(LEAST_CONTRAST, 1.5 * after))
        return true;
    }
  }
  return false;
}

async function isMostlyCovered({ size }: Slide, backdrop: Backdrop): Promise<boolean> {
  let covered = 0;
  for (let cell = 0; cell < GRID * GRID; cell++) {
    const [x, y] = [cell % GRID, Math.floor(cell / GRID)].map((at) => (at + 0.5) / GRID);
    if (await backdrop.isCoveredAt({ x: x * size.width, y: y * size.height })) covered++;
  }
  return covered >= 0.85 * GRID * GRID;
}

function backgroundOf({ presentation, backgroundElement }: Slide): string {
  const style = presentation.styleOf(backgroundElement);
  return ['background-color', 'background-image']
    .map((name) => style.getPropertyValue(name))
    .join();
}

export async function reportOn(
  { original, plain, themed, rules }: Stages,
  replaced: readonly Replacement[],
): Promise<RestylingReport> {
  const [unreadableText, hiddenBackgrounds, replacedPictures]: number[][] = [[], [], []];
  const thumbnails = new Thumbnails();
  const isRestyled =
    original !== plain ||
    rules.styledTree.ruleSet.rules.length > 0 ||
    rules.options.variables !== undefined;
  for (const after of isRestyled ? themed.slides : []) {
    const [before, number] = [original.slides[after.index], after.index + 1];
    const backdrops = themed.timed(() =>
      [before, after].map((slide) => new Backdrop(slide, thumbnails)),
    );
    if (await hasLostText([before, after], backdrops)) unreadableText.push(number);
    if (backgroundOf(before) === backgroundOf(after)) continue;
    const [was, is] = [before, after].map((slide) => backgroundPaintOf(slide)?.kind === 'bitmap');
    if (was && !is) replacedPictures.push(number);
    if (await isMostlyCovered(after, backdrops[1])) hiddenBackgrounds.push(number);
  }
  const palettes = new Map<Presentation, ReturnType<typeof paletteOf>>();
  const replacements = replaced.map(({ kind, from, to }) => {
    const { colors, fonts } = obtain(palettes, original, () => paletteOf(original, []));
    const entry = (kind === 'color' ? colors : fonts).find(
      ({ value }) => value.toLowerCase() === from.toLowerCase(),
    );
    return { from, to, slides: entry?.slides ?? [] };
  });
  const effects = rules.timed(() => effectsOfRules(rules, themed === rules ? plain : rules));
  return { rules: effects, replacements, unreadableText, hiddenBackgrounds, replacedPictures };
}
