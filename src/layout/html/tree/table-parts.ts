/** Adds the parts of a table that are missing: https://drafts.csswg.org/css-tables-3/#fixup-algorithm */

import { anonymousBox, type BoxKind, type HtmlBox } from './boxes.js';
import { isBlank } from './content-list.js';

type Owner = Pick<HtmlBox, 'node' | 'isTurned'>;

const PARTS: ReadonlySet<BoxKind> = new Set(['row-group', 'row', 'cell', 'column', 'caption']);

/** What each part may hold. Anything else is wrapped in the first of these. */
const PROPER_CHILDREN = new Map<BoxKind, readonly BoxKind[]>([
  ['table', ['row-group', 'column', 'caption']],
  ['row-group', ['row']],
  ['row', ['cell']],
]);

export function withTableParts(
  kind: BoxKind,
  owner: Owner,
  children: readonly HtmlBox[],
): HtmlBox[] {
  if (kind === 'column') return children.filter((child) => child.kind === 'column');
  const proper = PROPER_CHILDREN.get(kind);
  const wrapper = proper?.[0] ?? 'table';
  const result: HtmlBox[] = [];
  let strays: HtmlBox[] = [];
  const wrapStrays = (): void => {
    if (strays.length === 0) return;
    result.push(anonymousBox(wrapper, owner, withTableParts(wrapper, owner, strays)));
    strays = [];
  };
  for (const child of children) {
    if ((proper !== undefined || strays.length > 0) && isBlank(child)) continue;
    if (proper ? proper.includes(child.kind) : !PARTS.has(child.kind)) {
      wrapStrays();
      result.push(child);
    } else {
      strays.push(child);
    }
  }
  wrapStrays();
  return result;
}
