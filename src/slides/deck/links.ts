/** Where the links of a slide lead, in any format. */
import { quote } from '../../core/diagnostics.js';
import { isSafeLink } from '../../core/links.js';
import { obtain } from '../../core/maps.js';
import { percentDecode } from '../../input/bytes.js';
import type { ShapeAction, TextLink } from '../show/script.js';
import { linkKeyOf } from '../svg/keys.js';
import type { EffectRequest, LinkDestination } from './effects.js';
import { descendantsOf, type DeckElement } from './element.js';
import type { Slide } from './slide.js';

export type SlideLinks = Map<DeckElement, LinkDestination>;

/** What a format has beyond an `href` with an address or a name. */
export interface LinkDialect {
  /** Where a shape leads, whatever its `href` says. */
  readonly actionOf?: (shape: DeckElement) => LinkDestination | undefined;
  /** What an `href` means that is neither. */
  readonly meaningOf?: (href: string) => LinkDestination | undefined;
}

const SHAPES = ['group', 'shape', 'image', 'table'];

const isShape = ({ localName }: DeckElement): boolean => SHAPES.includes(localName);

export function shapesOn(page: DeckElement): DeckElement[] {
  return descendantsOf(page).filter(isShape);
}

/** The name is that of a slide, or of a shape on one. */
function findSlide(slides: readonly Slide[], name: string): Slide | undefined {
  const hasShape = ({ element }: Slide): boolean =>
    shapesOn(element).some((shape) => shape.getAttribute('name') === name);
  // LibreOffice writes the name `page3` for a slide without one, and links to it as `Slide 3`.
  const unnamed = name.replace(/^Slide (?=\d+$)/, 'page');
  return (
    slides.find((slide) => slide.name === name) ??
    slides.find((slide) => slide.name === unnamed) ??
    slides.find(hasShape)
  );
}

/** A link that leads nowhere safe is reported at its element. */
export function followHref(
  href: string,
  element: DeckElement,
  { slide: { presentation }, report }: EffectRequest,
): LinkDestination | undefined {
  if (isSafeLink(href)) return { url: href };
  if (href.startsWith('#')) {
    const { slides } = presentation;
    const name = href.slice(1);
    const slide =
      findSlide(slides, name) ?? findSlide(slides, new TextDecoder().decode(percentDecode(name)));
    if (slide !== undefined) return { slide: slide.index };
  }
  const message = `the link ${quote(href)} is left out: it is not to a slide, http, https or mailto`;
  report({ code: 'unsupported-action', message, ...element.source.locate() });
  return undefined;
}

/** Where each link on a slide and on its masters leads, be it a shape or a span. */
export function readLinks(request: EffectRequest, dialect: LinkDialect): SlideLinks {
  const { element, masters } = request.slide;
  const links: SlideLinks = new Map();
  const followed = new Map<string, LinkDestination | null>();
  for (const each of [...masters.toReversed(), element].flatMap(descendantsOf)) {
    const href = each.getAttribute('href');
    const follow = (to: string): LinkDestination | null =>
      dialect.meaningOf?.(to) ?? followHref(to, each, request) ?? null;
    const own = isShape(each) ? dialect.actionOf?.(each) : undefined;
    const destination = own ?? (href === null ? null : obtain(followed, href, follow));
    if (destination !== null) links.set(each, destination);
  }
  return links;
}

export function shapeActionsOf(links: SlideLinks, { keyOf }: EffectRequest): ShapeAction[] {
  return [...links]
    .filter(([element]) => isShape(element))
    .map(([shape, destination]) => ({ element: keyOf(shape), ...destination }));
}

/** Undefined if there are none. */
export function textLinksOf(links: SlideLinks): TextLink[] | undefined {
  const byKey = new Map<string, TextLink>();
  for (const [span, destination] of links) {
    if (span.localName !== 'span') continue;
    const element = linkKeyOf(span);
    const text = (byKey.get(element)?.text ?? '') + span.textContent;
    byKey.set(element, { element, text, ...destination });
  }
  return byKey.size === 0 ? undefined : [...byKey.values()];
}
