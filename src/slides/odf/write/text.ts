/**
 * LibreOffice gives text none of the properties in its shape's automatic style, which count only
 * while the shape is empty. So a change is written on the shape, and again on each paragraph.
 */

import { isSameData } from '../../../core/equality.js';
import { obtain } from '../../../core/maps.js';
import type { XmlElement, XmlNode } from '../../../xml/tree.js';
import { changesOf, pairsIn, type Pair } from '../../restyle/facet.js';
import { attributeOf, isNamed } from '../names.js';
import { odfSourceOf, type OdfSource } from '../source.js';
import type { Changes, OdfFacet } from './facet.js';
import { createElement } from './markup.js';
import { ownSlotOf, restyle, slotOn } from './own-style.js';
import type { StyleEditor } from './style-editor.js';
import { TEXT_FACETS } from './text-facets.js';
import type { Settings } from './values.js';

/** For the children of some elements, the new spans that they are to move into. */
type Wrappings = Map<XmlElement, Map<XmlNode, XmlElement>>;

/** Restyles the text of a shape, a picture or a cell. */
export function restyleText(editor: StyleEditor, holder: Pair): void {
  const source = odfSourceOf(holder.plain.element);
  const changes = changesUnder(new Map(), holder);
  restyle(editor, source, ownSlotOf(source), changes);
  if (source.type !== 'cell') {
    restyle(
      editor,
      source,
      slotOn(source, source.xml, 'draw:text-style-name', 'paragraph'),
      changes,
    );
  }
  for (const paragraph of pairsIn(holder)) restyleParagraph(editor, paragraph, changes);
}

function restyleParagraph(editor: StyleEditor, paragraph: Pair, outer: Changes): void {
  const source = odfSourceOf(paragraph.plain.element);
  const changes = changesUnder(outer, paragraph);
  restyle(editor, source, ownSlotOf(source), changes);
  const wrappings: Wrappings = new Map();
  for (const span of pairsIn(paragraph)) restyleSpan(editor, span, changes, wrappings);
  for (const [container, wrappers] of wrappings) wrap(container, wrappers);
}

function restyleSpan(editor: StyleEditor, span: Pair, outer: Changes, wrappings: Wrappings): void {
  const source = odfSourceOf(span.plain.element);
  const changes = changesUnder(outer, span);
  for (const [facet, settings] of changes) {
    const isInherited = isSameData(settings, outer.get(facet)) && !states(source, facet, settings);
    if (isInherited) changes.delete(facet);
  }
  if (changes.size === 0) return;
  const xml = spanAround(source, wrappings);
  restyle(editor, source, slotOn(source, xml, 'text:style-name', 'text'), changes);
}

/** Gives some spans of one paragraph styles of their own. */
export function restyleSpans(editor: StyleEditor, spans: ReadonlyMap<OdfSource, Changes>): void {
  const wrappings: Wrappings = new Map();
  for (const [source, changes] of spans) {
    const slot = slotOn(source, spanAround(source, wrappings), 'text:style-name', 'text');
    restyle(editor, source, slot, changes);
  }
  for (const [container, wrappers] of wrappings) wrap(container, wrappers);
}

/** An element that is to stay as it is must undo what has been written around it. */
function changesUnder(outer: Changes, pair: Pair): Map<OdfFacet, Settings> {
  const source = odfSourceOf(pair.plain.element);
  const changes = changesOf(
    pair,
    TEXT_FACETS,
    (facet, settings) =>
      outer.has(facet) && (facet.isRelative === true || !states(source, facet, settings)),
  );
  if (source.type === 'span') return changes;
  // The computed style of what holds text is read from that text, and its own may be right already.
  return new Map(
    [...changes].filter(
      ([facet, settings]) => outer.has(facet) || !isInForce(source, facet, settings),
    ),
  );
}

function isInForce(
  { formatting, styles }: OdfSource,
  { group }: OdfFacet,
  settings: Settings,
): boolean {
  if (formatting.get(group, 'style:use-window-font-color') === 'true' && 'fo:color' in settings)
    return false;
  return Object.entries(settings).every(([name, value]) => {
    const actual = formatting.get(group, name);
    if (value === null || typeof value === 'string') return value === null || value === actual;
    const definition = styles.find(value.kind, actual);
    return Object.entries(value.attributes).every(
      ([key, text]) => attributeOf(definition, key) === text,
    );
  });
}

/** Whether the own styles of a paragraph or a span have any of these properties. */
function states(
  { formatting, parent, type }: OdfSource,
  { group }: OdfFacet,
  settings: Settings,
): boolean {
  const family = type === 'p' ? 'paragraph' : 'text';
  return Object.keys(settings).some((name) => {
    const holder = /-(?:asian|complex)$/.test(name) ? undefined : formatting.holderOf(group, name);
    if (holder === undefined || holder === parent?.formatting.holderOf(group, name)) return false;
    return attributeOf(holder.parentElement ?? undefined, 'style:family') === family;
  });
}

/** A `text:span` for just this run. That of a link goes outside it, where LibreOffice heeds it. */
function spanAround({ xml, nodes }: OdfSource, wrappings: Wrappings): XmlElement {
  const isWholeLink = isNamed(xml, 'text:a') && xml.childNodes.length === nodes.length;
  const [container, run] =
    isWholeLink && xml.parentElement ? [xml.parentElement, [xml]] : [xml, nodes];
  if (isNamed(container, 'text:span') && container.childNodes.length === run.length)
    return container;
  const span = createElement('text:span');
  const wrappers = obtain(wrappings, container, () => new Map());
  for (const node of run) wrappers.set(node, span);
  return span;
}

function wrap(container: XmlElement, wrappers: ReadonlyMap<XmlNode, XmlElement>): void {
  const nodes = container.childNodes;
  container.replaceChildren([]);
  for (const node of nodes) {
    const span = wrappers.get(node);
    if (span?.parentElement === null) container.appendChild(span);
    (span ?? container).appendChild(node);
  }
}
