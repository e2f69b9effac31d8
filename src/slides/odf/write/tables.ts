import type { XmlElement, XmlNode } from '../../../xml/tree.js';
import { changesOf, pairsIn, type DeckNode, type Pair } from '../../restyle/facet.js';
import { odfSourceOf } from '../source.js';
import { BOX_FACETS } from './box-facets.js';
import { copyOf } from '../../package/xml-copies.js';
import { removeAttribute } from './markup.js';
import { TEXT_FACETS } from './text-facets.js';

const FACETS = [...BOX_FACETS, ...TEXT_FACETS];

/** One element may stand for several rows or cells, which a theme can tell apart. */
export function unrollRepeats(table: Pair): boolean {
  const rows = table.plain.children;
  const cellsOfRows = new Map(rows.map((row) => [xmlOf(row), row.children]));
  const cells = repeatsAmong([...cellsOfRows.values()].flat());
  const repeatedRows = repeatsAmong(rows);
  if (cells.size + repeatedRows.size === 0 || !hasChanges(table)) return false;
  unroll(cells, 'table:number-columns-repeated');
  unroll(repeatedRows, 'table:number-rows-repeated');
  return true;
}

function xmlOf({ element }: DeckNode): XmlElement {
  return odfSourceOf(element).xml;
}

function hasChanges(pair: Pair): boolean {
  return changesOf(pair, FACETS).size > 0 || pairsIn(pair).some(hasChanges);
}

function repeatsAmong(nodes: readonly DeckNode[]): Map<XmlNode, number> {
  const counts = new Map<XmlNode, number>();
  for (const xml of nodes.map(xmlOf)) counts.set(xml, (counts.get(xml) ?? 0) + 1);
  return new Map([...counts].filter(([, count]) => count > 1));
}

function unroll(counts: ReadonlyMap<XmlNode, number>, attribute: string): void {
  const copiesOf = (node: XmlNode): XmlNode[] => {
    const length = counts.get(node);
    if (length === undefined || node.kind !== 'element') return [node];
    removeAttribute(node, attribute);
    return Array.from({ length }, () => copyOf(node));
  };
  const parents = [...counts.keys()].map((node) =>
    node.kind === 'element' ? node.parentElement : null,
  );
  for (const parent of new Set(parents))
    parent?.replaceChildren(parent.childNodes.flatMap(copiesOf));
}
