/** New slides take their look from a master's named styles, and not from its placeholders. */

import type { XmlElement } from '../../../xml/tree.js';
import { changesOf, pairsIn, type Pair } from '../../restyle/facet.js';
import { attributeOf, childNamed } from '../names.js';
import { odfSourceOf, type OdfSource } from '../source.js';
import { BOX_FACETS } from './box-facets.js';
import { leadingColorOf, recolorBullet } from './bullets.js';
import type { OdfFacet } from './facet.js';
import { ownSlotOf } from './own-style.js';
import type { StyleEditor } from './style-editor.js';
import { COLOR_FACET, SIZE_FACET, TEXT_FACETS } from './text-facets.js';

const OUTLINE_LEVELS = 9;
const UNSIZED_FACETS = TEXT_FACETS.filter((facet) => facet !== SIZE_FACET);

export function restyleNamedStyles(editor: StyleEditor, master: Pair): void {
  restyleBackground(editor, master);
  for (const placeholder of pairsIn(master)) restylePlaceholder(editor, placeholder);
}

/** LibreOffice puts this style before the master's own, though nothing refers to it. */
function restyleBackground(editor: StyleEditor, master: Pair): void {
  const { styles, xml } = odfSourceOf(master.plain.element);
  const style = styles.find('presentation', `${attributeOf(xml, 'style:name')}-background`);
  if (style === undefined) return;
  for (const [facet, settings] of changesOf(master, BOX_FACETS)) {
    editor.change(styles.document, style, new Map([[{ ...facet, group: 'graphic' }, settings]]));
  }
}

function restylePlaceholder(editor: StyleEditor, placeholder: Pair): void {
  const source = odfSourceOf(placeholder.plain.element);
  const levels = namedStylesOf(source);
  if (levels.length === 0) return;
  const { document } = source.styles;
  const listStyle = childNamed(
    childNamed(levels[0], 'style:graphic-properties'),
    'text:list-style',
  );
  editor.change(document, levels[0], changesOf(placeholder, BOX_FACETS));
  // Each level inherits from the one before, and so must restate what has changed there.
  const changed = new Set<OdfFacet>();
  for (const [index, style] of levels.entries()) {
    const level = index + 1;
    const paragraph = pairsIn(placeholder).find((each) => levelOf(each) === level);
    const sample = paragraph ?? placeholder;
    const facets = paragraph || level === 1 ? TEXT_FACETS : UNSIZED_FACETS;
    const run = (paragraph && pairsIn(paragraph).at(0)) ?? sample;
    const changes = new Map(
      facets
        .filter((facet) => facet.isHeldBy(sample.themed.element))
        .flatMap((facet) => [
          ...changesOf(facet.group === 'text' ? run : sample, [facet], () => changed.has(facet)),
        ]),
    );
    editor.change(document, style, changes);
    for (const facet of changes.keys()) changed.add(facet);
    if (!changes.has(COLOR_FACET)) continue;
    const [from, to] = [[leadingColorOf(run.plain)], leadingColorOf(run.themed)];
    recolorBullet(editor, document, listStyle, { level, from, to });
  }
}

function levelOf({ plain }: Pair): number {
  return Number(plain.getAttribute('level') ?? 1);
}

/** One for each level. Footers and the like share a style, which a rule on one must leave alone. */
function namedStylesOf(source: OdfSource): XmlElement[] {
  const { styles } = source;
  const role = source.attribute('presentation:class');
  const { family, style: own } = ownSlotOf(source);
  const named = styles
    .ancestry(family, attributeOf(own, 'style:name'))
    .findLast((style) => !styles.isAutomatic(style));
  if (family !== 'presentation' || named === undefined) return [];
  if (role === 'title' || role === 'subtitle') return [named];
  const name = attributeOf(named, 'style:name') ?? '';
  if (role !== 'outline' || !name.endsWith('outline1')) return [];
  const levels = Array.from({ length: OUTLINE_LEVELS }, (_, index) =>
    styles.find(family, name.replace(/1$/, String(index + 1))),
  );
  return levels.filter((style) => style !== undefined);
}
