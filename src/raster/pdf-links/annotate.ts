/** Writes the links of a page, and the places that they lead to. */

import type { SKRSContext2D } from '@napi-rs/canvas';
import type { StyleNode } from '../../cascade/tree/style-node.js';
import { quote, type Reporter } from '../../core/diagnostics.js';
import { isSafeLink } from '../../core/links.js';
import { obtain } from '../../core/maps.js';
import type { Point } from '../../geometry/box.js';
import { multiply, transformPoint } from '../../geometry/matrix.js';
import { parseViewBox } from '../../geometry/view-box.js';
import { parseUrl } from '../../input/file-url.js';
import type { PagePlacement } from '../../scene/paint/placements.js';
import { hrefOf, parseTarget } from '../../svg/href.js';
import { viewAttributeOf } from '../../svg/image-document.js';
import { viewportMatrix } from '../../svg/viewport.js';
import { clampTo } from '../../text/matching.js';
import type { PageSurvey } from './survey.js';

export interface LinkedPage {
  readonly context: SKRSContext2D;
  readonly root: StyleNode;
  /** Of the space around the root. */
  readonly placement: PagePlacement;
  readonly survey: PageSurvey;
  /** The fragments that lead to whole pages. */
  readonly pageNames: ReadonlySet<string>;
  readonly report: Reporter;
}

type LinkGoal = { readonly url: string } | { readonly place: string };

export function annotateLinks(page: LinkedPage): void {
  const { context, survey } = page;
  const goals = new Map<StyleNode, LinkGoal | null>();
  const places = new Map<string, Point>();
  for (const { link, boxes } of survey.areas) {
    const goal = obtain(goals, link, () => goalOf(link, page, places));
    if (goal === null) continue;
    for (const { x, y, width, height } of boxes) {
      if ('url' in goal) context.annotateLinkUrl(x, y, x + width, y + height, goal.url);
      else context.annotateLinkToDestination(x, y, x + width, y + height, goal.place);
    }
  }
  for (const [name, { x, y }] of places) context.annotateNamedDestination(x, y, name);
}

/** A place on the page is added to `places`. */
function goalOf(link: StyleNode, page: LinkedPage, places: Map<string, Point>): LinkGoal | null {
  const href = hrefOf(link)?.trim() ?? '';
  const leaveOut = (code: string, reason: string): null => {
    const message = `the link ${quote(href)} is left out: ${reason}`;
    page.report({ code, message, ...link.tree.locate(link) });
    return null;
  };
  // These stand in for a link that a script handles.
  if (href === '' || href === '#') return null;
  const { uri } = link.tree;
  const target = parseTarget(href, uri);
  if (target === undefined || (target.url ?? uri) !== page.root.tree.uri || target.id === '') {
    const url = parseUrl(href, uri)?.href;
    if (url !== undefined && isSafeLink(url)) return { url };
    return leaveOut('unsafe-link', 'a PDF links only to http, https, mailto and its own places');
  }
  const place = target.id;
  if (page.pageNames.has(place)) return { place };
  const corner = cornerOf(place, page);
  if (corner === undefined) return leaveOut('broken-reference', 'it leads to nothing on the page');
  places.set(place, corner);
  return { place };
}

/** https://svgwg.org/svg2-draft/linking.html#LinksIntoSVG */
function cornerOf(fragment: string, { root, placement, survey }: LinkedPage): Point | undefined {
  const { clipBox } = placement;
  const target = root.tree.nodeById(fragment);
  const isView = target?.localName === 'view' || fragment.startsWith('svgView(');
  if (target !== root && !isView) return target && survey.cornerOf(target);
  const view = parseViewBox(viewAttributeOf(root, fragment, 'viewBox') ?? '');
  if (view === undefined) return clipBox;
  const { x, y } = transformPoint(multiply(placement.matrix, viewportMatrix(root)), view);
  return { x: clampTo([0, clipBox.width], x), y: clampTo([0, clipBox.height], y) };
}
