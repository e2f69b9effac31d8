import { elementsOf, type XmlElement } from '../../../xml/tree.js';
import type { EffectRequest, SlideEffects } from '../../deck/effects.js';
import type { Slide } from '../../deck/slide.js';
import type { EffectContainer } from '../../show/script.js';
import { attributeOf, childNamed } from '../names.js';
import { odfSourceOf, type OdfSource } from '../source.js';
import { readActions } from './actions.js';
import { EffectPage } from './page.js';
import { readAdvance, readSlideTransition } from './transition.js';
import { nodesIn, readNode } from './tree.js';

/** LibreOffice writes a timing root even for a slide on which nothing moves. */
function animatesShapes(node: XmlElement): boolean {
  return elementsOf(node).some((each) => attributeOf(each, 'smil:targetElement') !== undefined);
}

/** The children of the timing root. */
function branchesOf({ xml }: OdfSource): XmlElement[] {
  const root = childNamed(xml, 'anim:par');
  return root === undefined ? [] : nodesIn(root);
}

/** The slide's own transition is a `par` with a filter that is aimed at nothing, or at the slide. */
function slideFilterIn(branch: XmlElement, slide: Slide): XmlElement | undefined {
  const filter = childNamed(branch, 'anim:transitionFilter');
  const target = attributeOf(filter, 'smil:targetElement');
  return target === undefined || target === slide.element.getAttribute('id') ? filter : undefined;
}

export function hasEffects(source: OdfSource): boolean {
  return branchesOf(source).some(animatesShapes);
}

export function readEffects(request: EffectRequest): SlideEffects {
  const { slide } = request;
  const page = new EffectPage(request);
  const branches = branchesOf(odfSourceOf(slide.element));
  const filter = branches.map((branch) => slideFilterIn(branch, slide)).find(Boolean);
  const children = branches
    .filter((branch) => branch !== filter?.parentElement && animatesShapes(branch))
    .map((branch) => readNode(branch, page));
  const effects: EffectContainer = { type: 'par', children };
  return {
    transition: readSlideTransition(page.style, filter && page.attributesOf(filter)),
    advanceAfter: readAdvance(page.style),
    effects: children.length === 0 ? undefined : effects,
    ...readActions(page),
  };
}
