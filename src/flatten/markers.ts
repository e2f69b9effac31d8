import { PROPERTIES } from '../cascade/properties/table.js';
import { walk } from '../cascade/tree/style-node.js';
import { copyOf } from './copies.js';
import type { Draft } from './draft.js';
import type { Job, SvgNode } from './job.js';
import { isInLabel } from './labels/places.js';
import type { Subject } from './outputs.js';
import { contextPaintsOf, isPortable, type ContextPaints } from './paint.js';
import { declaringTree, findTarget, lowerReference, urlOfId } from './references.js';
import { reversesAtStart } from './reversed-markers.js';

export type MarkerName = 'marker-start' | 'marker-mid' | 'marker-end';

export const MARKER_NAMES: readonly MarkerName[] = ['marker-start', 'marker-mid', 'marker-end'];
export const MARKABLE = new Set(['path', 'line', 'polyline', 'polygon']);

/** SVG 2 lets these have markers, and some renderers draw them, but browsers do not. */
export const UNMARKABLE = new Set(['rect', 'circle', 'ellipse']);

/** A marker that takes paint from the shape gets a copy with that paint, as does one that turns round. */
export function lowerMarker(subject: Subject, name: MarkerName): string {
  const { node, style, job } = subject;
  const reference = style.get(name);
  if (reference === 'none' || UNMARKABLE.has(node.localName)) return 'none';
  const tree = declaringTree(node, PROPERTIES[name], job);
  const marker = MARKABLE.has(node.localName) ? findTarget(reference.url, tree) : undefined;
  if (marker?.localName === 'marker') {
    if (isInside(node, marker)) return 'none';
    const keywords = contextKeywordsOf(marker, subject);
    const context = keywords.length === 0 ? undefined : contextPaintsOf(subject);
    const takesPaint = context !== undefined && keywords.some((each) => isPortable(context[each]));
    for (const keyword of takesPaint ? [] : keywords) {
      const isServer = context?.[keyword].text.startsWith('url(');
      if (isServer) job.reportNotLowered(node, keyword, 'is a gradient or pattern');
    }
    const isTurned = name === 'marker-start' && reversesAtStart(marker);
    if (takesPaint || isTurned) {
      const id = copyOf(marker, takesPaint ? context : undefined, job, isTurned);
      return id === undefined ? 'none' : urlOfId(id);
    }
  }
  return lowerReference(reference, ['marker'], tree, job) ?? 'none';
}

/** A path in HTML keeps its styles as written, but a marker outside the label no longer turns round. */
export function turnMarkerInHtml(node: SvgNode, draft: Draft, job: Job): void {
  const reference = MARKABLE.has(node.localName) ? node.style.get('marker-start') : 'none';
  const marker = reference === 'none' ? undefined : findTarget(reference.url, node.tree);
  if (marker === undefined || !reversesAtStart(marker) || isInLabel(marker)) return;
  const id = copyOf(marker, undefined, job, true);
  if (id !== undefined) draft.declare('marker-start', urlOfId(id));
}

function isInside(node: SvgNode, ancestor: SvgNode): boolean {
  let at = node.styleParent;
  while (at !== null && at !== ancestor) at = at.styleParent;
  return at !== null;
}

function contextKeywordsOf(marker: SvgNode, { job }: Subject): readonly (keyof ContextPaints)[] {
  const known = job.contextKeywords.get(marker);
  if (known !== undefined) return known;
  const found = new Set<keyof ContextPaints>();
  walk(marker, ({ style }) => {
    for (const { kind } of [style.computed(PROPERTIES.fill), style.computed(PROPERTIES.stroke)]) {
      if (kind === 'context-fill' || kind === 'context-stroke') found.add(kind);
    }
  });
  job.contextKeywords.set(marker, [...found]);
  return [...found];
}
