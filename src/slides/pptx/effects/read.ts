import { elementsOf, type XmlElement } from '../../../xml/tree.js';
import type { EffectRequest, SlideEffects } from '../../deck/effects.js';
import { shapeActionsOf, textLinksOf } from '../../deck/links.js';
import { find, tagOf } from '../names.js';
import { pptxSourceOf, type PptxSource } from '../source.js';
import { readPptxLinks } from './links.js';
import { TimedPage } from './page.js';
import { readPptxTransition } from './transition.js';
import { SequenceReader, timeNodesIn } from './tree.js';

/** The children of the timing root. PowerPoint writes that even for a slide on which nothing moves. */
function branchesOf(page: XmlElement): XmlElement[] {
  const hasTarget = (branch: XmlElement): boolean =>
    elementsOf(branch).some((each) => ['p:spTgt', 'p:sndTgt'].includes(tagOf(each)));
  return timeNodesIn(find(page, 'p:timing', 'p:tnLst', 'p:par')).filter(hasTarget);
}

export function hasPptxEffects({ xml }: PptxSource): boolean {
  return branchesOf(xml).length > 0;
}

export function readPptxEffects(request: EffectRequest): SlideEffects {
  for (const source of request.slide.masters.map(pptxSourceOf).filter(hasPptxEffects)) {
    const message = 'the effects of a layout or a master are not played';
    request.report({ code: 'unsupported-effect', message, ...source.locate() });
  }
  const page = new TimedPage(request);
  const children = branchesOf(page.root).flatMap((branch) => new SequenceReader(page).read(branch));
  const links = readPptxLinks(request);
  return {
    ...readPptxTransition(page),
    effects: children.length === 0 ? undefined : { type: 'par', children },
    actions: shapeActionsOf(links, request),
    textLinks: textLinksOf(links),
  };
}
