import { quote } from '../../../core/diagnostics.js';
import type { LinkDestination, SlideEffects } from '../../deck/effects.js';
import { descendantsOf, type DeckElement } from '../../deck/element.js';
import {
  followHref,
  readLinks,
  shapeActionsOf,
  shapesOn,
  textLinksOf,
  type SlideLinks,
} from '../../deck/links.js';
import type { SlideChoice } from '../../show/script.js';
import { attributeOf, childNamed, childrenNamed } from '../names.js';
import { odfSourceOf } from '../source.js';
import type { EffectPage } from './page.js';

const TURNS: Readonly<Record<string, SlideChoice>> = {
  'next-page': 'next',
  'previous-page': 'previous',
  'first-page': 'first',
  'last-page': 'last',
};

function listenerOf(shape: DeckElement, page: EffectPage): LinkDestination | undefined {
  const listeners = childNamed(odfSourceOf(shape).xml, 'office:event-listeners');
  const listener = childrenNamed(listeners, 'presentation:event-listener').find((each) =>
    attributeOf(each, 'script:event-name')?.endsWith('click'),
  );
  if (listener === undefined) return undefined;
  const attributes = page.attributesOf(listener);
  const slide = attributes.choice('presentation:action', TURNS);
  if (slide !== undefined) return { slide };
  const action = attributes.get('presentation:action') ?? 'none';
  if (action === 'show') return followHref(attributes.get('xlink:href') ?? '', shape, page);
  if (action !== 'none') {
    attributes.warn('unsupported-action', `the click action ${quote(action)} is left out`);
  }
  return undefined;
}

/**
 * A shape whose whole text is one link serves as a button. Placeholders are too large for that:
 * they would take the clicks that are meant to go on.
 */
function labelLinkOf(shape: DeckElement, links: SlideLinks): LinkDestination | undefined {
  const isPlaceholder = shape.hasAttribute('role') && !shape.hasAttribute('inferred');
  if (shape.localName === 'group' || isPlaceholder) return undefined;
  const destinations = descendantsOf(shape)
    .filter(({ localName, textContent }) => localName === 'span' && textContent.trim() !== '')
    .map((span) => links.get(span));
  return new Set(destinations).size === 1 ? destinations[0] : undefined;
}

export function readOdfLinks(page: EffectPage): SlideLinks {
  return readLinks(page, { actionOf: (shape) => listenerOf(shape, page) });
}

/** What clicks on the shapes and the text of a slide and of its master ask for. */
export function readActions(page: EffectPage): Pick<SlideEffects, 'actions' | 'textLinks'> {
  const { element, masters } = page.slide;
  const links = readOdfLinks(page);
  const buttons: SlideLinks = new Map();
  for (const shape of [...masters, element].flatMap(shapesOn)) {
    const destination = links.get(shape) ?? labelLinkOf(shape, links);
    if (destination !== undefined) buttons.set(shape, destination);
  }
  return { actions: shapeActionsOf(buttons, page), textLinks: textLinksOf(links) };
}
