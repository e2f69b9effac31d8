/** Many slides have their title in a plain text box, which a rule for titles should reach too. */
import { checkTime } from '../../core/stopwatch.js';
import type { Box } from '../../geometry/box.js';
import { descendantsOf, type DeckElement } from '../deck/element.js';
import type { SlideOutline } from '../deck/source.js';
import { boundsOfShape, isVisibleText, shapesShownIn } from './shown.js';

/** Its box and its font size are shares of the slide. */
interface TitleCandidate extends Box {
  readonly shape: DeckElement;
  readonly fontSize: number;
  readonly isCode: boolean;
}

const CODE_FONT = /mono(?!type)|courier|consol|menlo|monaco|\bcode\b/i;
const PLAIN_KINDS: ReadonlySet<string | null> = new Set(['text', 'rectangle']);
const LONGEST_TITLE = 120;
const LONGEST_COVER = 400;
/** A heading starts above this share of the slide's height. */
const HEAD = 0.2;
const FOOT = 0.88;

function candidateOf(shape: DeckElement, { size }: SlideOutline): TitleCandidate[] {
  const lead = descendantsOf(shape).find(isVisibleText)?.parentElement;
  if (!lead || shape.localName !== 'shape') return [];
  const styles = lead.children.filter(isVisibleText).map(({ source }) => source.textStyle());
  const largest = styles.reduce(
    (most, style) => Math.max(most, parseFloat(style.get('font-size') ?? '') || 0),
    0,
  );
  const { x, y, width, height } = boundsOfShape(shape);
  const box = {
    x: x / size.width,
    y: y / size.height,
    width: width / size.width,
    height: height / size.height,
  };
  const isCode = styles.every((style) => CODE_FONT.test(style.get('font-family') ?? ''));
  return [{ shape, ...box, fontSize: largest / size.height, isCode }];
}

function mayBeTitle({ shape, isCode, x, y, width, height }: TitleCandidate): boolean {
  const isPlain = !shape.hasAttribute('role') && PLAIN_KINDS.has(shape.getAttribute('kind'));
  const isOnSlide = y < FOOT && y + height > 0 && x < 1 && x + width > 0;
  return isPlain && isOnSlide && !isCode && /\p{L}/u.test(shape.textContent);
}

function isShort({ shape }: TitleCandidate): boolean {
  const text = shape.textContent.trim();
  return text.length <= LONGEST_TITLE && text.split(/\n+/).length <= 3;
}

/** A short, wide text at the top. Small print and a row of equal labels are none. */
function headingAmong(texts: readonly TitleCandidate[]): TitleCandidate | undefined {
  const atTop = texts.filter(({ y }) => y < HEAD);
  // Of two that are equal, the one in front is seen.
  const best = atTop
    .filter((each) => mayBeTitle(each) && isShort(each) && each.width >= 0.2)
    .sort((a, b) => a.fontSize - b.fontSize || Math.round(20 * b.y) - Math.round(20 * a.y))
    .at(-1);
  if (best === undefined || best.fontSize < 0.035) return undefined;
  const isBeside = ({ x, width, fontSize }: TitleCandidate): boolean =>
    fontSize >= best.fontSize && (x >= best.x + best.width || x + width <= best.x);
  const isOutdone = texts.some((each) => mayBeTitle(each) && each.fontSize > 1.5 * best.fontSize);
  const isLargest = texts.every(({ fontSize }) => fontSize <= best.fontSize);
  if (isOutdone || atTop.some(isBeside)) return undefined;
  return isLargest || best.y < HEAD / 2 ? best : undefined;
}

/** A title slide or a divider has few texts, of which one stands out, wherever it is. */
function coverAmong(
  texts: readonly TitleCandidate[],
  isFirst: boolean,
): TitleCandidate | undefined {
  const [best, next] = texts.toSorted((a, b) => b.fontSize - a.fontSize || a.y - b.y);
  if (texts.length === 0 || texts.length > (isFirst ? 8 : 3) || !mayBeTitle(best)) return undefined;
  const standsOut = isFirst || texts.length === 1 || best.fontSize >= 1.2 * next.fontSize;
  const fits = isShort(best) || (isFirst && best.shape.textContent.length <= LONGEST_COVER);
  return standsOut && fits && best.fontSize >= 0.05 && best.width >= 0.3 ? best : undefined;
}

/** The shape that plainly is the title of a slide which has no filled placeholder for one. */
export function findTitle(slide: SlideOutline, index: number): DeckElement | undefined {
  checkTime();
  const isTitle = (shape: DeckElement): boolean =>
    shape.getAttribute('role') === 'title' &&
    !shape.hasAttribute('placeholder') &&
    descendantsOf(shape).some(isVisibleText);
  const shapes = shapesShownIn(slide.element, slide.element);
  if (shapes.some(isTitle)) return undefined;
  const texts = shapes.flatMap((shape) => candidateOf(shape, slide));
  const hasTable = shapes.some(({ localName }) => localName === 'table');
  return (headingAmong(texts) ?? (hasTable ? undefined : coverAmong(texts, index === 0)))?.shape;
}
