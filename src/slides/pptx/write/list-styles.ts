/** New slides take the look of their text from the list styles of masters and layouts, and not from the prompts. */
import { changesOf, pairsIn, type Pair } from '../../restyle/facet.js';
import { find } from '../names.js';
import { placeholderOf, roleOf } from '../placeholders.js';
import { pptxSourceOf, type PptxSource } from '../source.js';
import { levelOf, textBodyOf } from '../text/inheritance.js';
import { bulletChangesOf } from './bullets.js';
import type { PptxDraft } from './draft.js';
import type { PptxChanges } from './facet.js';
import { PARAGRAPH_FACETS, RUN_FACETS, TEXT_SIZE_FACET } from './text-facets.js';

const OUTLINE_LEVELS = 9;
const MASTER_STYLES: ReadonlyMap<string, string> = new Map([
  ['title', 'p:titleStyle'],
  ['outline', 'p:bodyStyle'],
]);
/** A list style cannot take a highlight away again, and the prompt's is its own. */
const LEVEL_FACETS = RUN_FACETS.filter(
  ({ properties: [first] }) => first !== 'background-color' && first !== 'baseline-shift',
);
const UNSIZED_FACETS = LEVEL_FACETS.filter((facet) => facet !== TEXT_SIZE_FACET);

/** For a placeholder of a master or a layout. */
export function restyleListStyle(draft: PptxDraft, shape: Pair): void {
  const source = pptxSourceOf(shape.plain.element);
  const placeholder = placeholderOf(source.xml);
  if (placeholder === undefined || textBodyOf(source.xml) === undefined) return;
  const role = roleOf(placeholder);
  const paragraphs = pairsIn(shape).filter(({ plain }) => plain.localName === 'p');
  for (let level = 0; level < (role === 'outline' ? OUTLINE_LEVELS : 1); level++) {
    const own = paragraphs.find(({ plain }) => levelOf(pptxSourceOf(plain.element).xml) === level);
    // A level that the prompt does not show follows the shape, but keeps its size.
    const sample = own ?? shape;
    const run = (own && pairsIn(own).at(0)) ?? sample;
    const paragraphChanges = [...changesOf(sample, PARAGRAPH_FACETS), ...bulletChangesOf(sample)];
    const runChanges = changesOf(run, own || level === 0 ? LEVEL_FACETS : UNSIZED_FACETS);
    writeLevel(draft, source, role, `a:lvl${level + 1}pPr`, new Map(paragraphChanges), runChanges);
  }
}

function writeLevel(
  draft: PptxDraft,
  source: PptxSource,
  role: string,
  level: string,
  paragraph: PptxChanges,
  run: PptxChanges,
): void {
  const { part, page, xml } = source;
  const write = (start: PptxSource['xml'], path: readonly string[]): void => {
    draft.write({ part, xml: start }, [...path, level], paragraph);
    draft.write({ part, xml: start }, [...path, level, 'a:defRPr'], run);
  };
  const masterStyle = page.kind === 'master' ? MASTER_STYLES.get(role) : undefined;
  if (masterStyle) write(part.root, ['p:txStyles', masterStyle]);
  // The placeholder's own list style comes before the master's.
  const body = textBodyOf(xml);
  if (body && (!masterStyle || find(body, 'a:lstStyle', level))) write(body, ['a:lstStyle']);
}
