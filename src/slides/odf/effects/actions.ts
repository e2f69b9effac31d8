import { quote } from '../../../core/diagnostics.js';
import { isSafeLink } from '../../../core/links.js';
import { obtain } from '../../../core/maps.js';
import { percentDecode } from '../../../input/bytes.js';
import type { LinkDestination } from '../../deck/effects.js';
import { descendantsOf, type DeckElement } from '../../deck/element.js';
import type { Slide } from '../../deck/slide.js';
import type { ShapeAction, SlideChoice } from '../../show/script.js';
import { attributeOf, childNamed, childrenNamed } from '../names.js';
import { odfSourceOf } from '../source.js';
import type { Attributes } from './attributes.js';
import { shapesOn, type EffectPage } from './page.js';

const TURNS: Readonly<Record<string, SlideChoice>> = {
  'next-page': 'next',
  'previous-page': 'previous',
  'first-page': 'first',
  'last-page': 'last',
};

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

function follow(
  href: string,
  attributes: Attributes,
  page: EffectPage,
): LinkDestination | undefined {
  if (isSafeLink(href)) return { url: href };
  if (href.startsWith('#')) {
    const { slides } = page.slide.presentation;
    const name = href.slice(1);
    const slide =
      findSlide(slides, name) ?? findSlide(slides, new TextDecoder().decode(percentDecode(name)));
    if (slide !== undefined) return { slide: slide.index };
  }
  const message = `the link ${quote(href)} is left out: it is not to a slide, http, https or mailto`;
  attributes.warn('unsupported-action', message);
  return undefined;
}

function readListener(attributes: Attributes, page: EffectPage): LinkDestination | undefined {
  const slide = attributes.choice('presentation:action', TURNS);
  if (slide !== undefined) return { slide };
  const action = attributes.get('presentation:action') ?? 'none';
  if (action === 'show') return follow(attributes.get('xlink:href') ?? '', attributes, page);
  if (action !== 'none') {
    attributes.warn('unsupported-action', `the click action ${quote(action)} is left out`);
  }
  return undefined;
}

/**
 * A show knows only which shape was clicked, so a link in text works if it is all of a shape's text.
 * Placeholders are too large for that: they would take the clicks that are meant to go on.
 */
function textLinkOf(shape: DeckElement, page: EffectPage): string | undefined {
  const spans = (shape.localName === 'group' ? [] : descendantsOf(shape)).filter(
    ({ localName, textContent }) => localName === 'span' && textContent.trim() !== '',
  );
  const link = spans.find((span) => span.hasAttribute('href'));
  if (link === undefined) return undefined;
  const href = link.getAttribute('href') ?? '';
  const isWhole = spans.every((span) => span.getAttribute('href') === href);
  if (isWhole && (!shape.hasAttribute('role') || shape.hasAttribute('inferred'))) return href;
  const message = 'links in this text cannot be clicked; give each a text box of its own';
  page.warn(odfSourceOf(link).xml, 'unsupported-action', message);
  return undefined;
}

function listenerOf(shape: DeckElement, page: EffectPage): LinkDestination | undefined {
  const listeners = childNamed(odfSourceOf(shape).xml, 'office:event-listeners');
  const listener = childrenNamed(listeners, 'presentation:event-listener').find((each) =>
    attributeOf(each, 'script:event-name')?.endsWith('click'),
  );
  return listener && readListener(page.attributesOf(listener), page);
}

function destinationOf(shape: DeckElement, page: EffectPage): LinkDestination | undefined {
  const own = listenerOf(shape, page);
  if (own !== undefined) return own;
  const href = shape.getAttribute('href') ?? textLinkOf(shape, page);
  if (href === undefined) return undefined;
  return follow(href, page.attributesOf(odfSourceOf(shape).xml), page);
}

/** Where each link on a slide and on its master leads, be it a shape or a span. */
export function readLinks(page: EffectPage): Map<DeckElement, LinkDestination> {
  const { element, master } = page.slide;
  const links = new Map<DeckElement, LinkDestination>();
  const followed = new Map<string, LinkDestination | null>();
  for (const each of [...(master ? descendantsOf(master) : []), ...descendantsOf(element)]) {
    const href = each.getAttribute('href');
    const followHref = (to: string): LinkDestination | null =>
      follow(to, page.attributesOf(odfSourceOf(each).xml), page) ?? null;
    const own = page.keyOf(each) === '' ? undefined : listenerOf(each, page);
    const destination = own ?? (href === null ? null : obtain(followed, href, followHref));
    if (destination !== null) links.set(each, destination);
  }
  return links;
}

/** What clicks on the shapes of a slide and of its master ask for. */
export function readActions(page: EffectPage): ShapeAction[] {
  const { element, master } = page.slide;
  return [...(master ? shapesOn(master) : []), ...shapesOn(element)].flatMap((shape) => {
    const destination = destinationOf(shape, page);
    return destination === undefined ? [] : { element: page.keyOf(shape), ...destination };
  });
}
