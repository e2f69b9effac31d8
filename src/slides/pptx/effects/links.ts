import { obtain } from '../../../core/maps.js';
import type { XmlElement } from '../../../xml/tree.js';
import type { EffectRequest, LinkDestination } from '../../deck/effects.js';
import { readLinks, type SlideLinks } from '../../deck/links.js';
import type { SlideChoice } from '../../show/script.js';
import { stringAt } from '../attributes.js';
import { contentOf, find, relationshipIdOf } from '../names.js';
import type { PackagePart, PptxPackage } from '../package.js';

const JUMP = 'ppaction://hlinkshowjump?jump=';
/** These follow the link's relationship, as does a link without an action. */
const FOLLOWS = /^(?:ppaction:\/\/hlink(?:sldjump|file|pres)\b|$)/;

const TURNS: ReadonlyMap<string, SlideChoice> = new Map([
  ['#nextslide', 'next'],
  ['#previousslide', 'previous'],
  ['#firstslide', 'first'],
  ['#lastslide', 'last'],
]);

const slideNumbers = new WeakMap<PptxPackage, ReadonlyMap<string, number>>();

/** From 1, by the names of their parts. */
function numberSlides({ main }: PptxPackage): Map<string, number> {
  const parts = contentOf(find(main.root, 'p:sldIdLst')).flatMap(
    (entry) => main.partAt(relationshipIdOf(entry)) ?? [],
  );
  return new Map(parts.map(({ name }, index) => [name, index + 1]));
}

/**
 * The `href` of a shape or a span: an address, `#Slide 3`, or a jump such as `#nextslide`. Any other
 * action is given as the file has it.
 */
export function hrefOf(hlinkClick: XmlElement | undefined, part: PackagePart): string | undefined {
  const action = stringAt(hlinkClick, 'action') ?? '';
  if (hlinkClick === undefined || action === 'ppaction://noaction') return undefined;
  if (action.startsWith(JUMP)) return `#${action.slice(JUMP.length)}`;
  if (!FOLLOWS.test(action)) return action;
  const relationship = part.relationships.get(relationshipIdOf(hlinkClick));
  if (relationship?.isExternal !== false) return relationship?.target;
  const number = obtain(slideNumbers, part.pptx, numberSlides).get(relationship.target);
  return number === undefined ? relationship.target : `#Slide ${number}`;
}

export function readPptxLinks(request: EffectRequest): SlideLinks {
  const { length } = request.slide.presentation.slides;
  const meaningOf = (href: string): LinkDestination | undefined => {
    const number = Number(/^#Slide (\d+)$/.exec(href)?.[1]);
    const slide = number >= 1 && number <= length ? number - 1 : TURNS.get(href);
    return slide === undefined ? undefined : { slide };
  };
  return readLinks(request, { meaningOf });
}
