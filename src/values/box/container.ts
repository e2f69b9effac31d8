/** https://drafts.csswg.org/css-conditional-5/#container-queries */

import { keywordSetType, plainType, readCustomIdent } from '../keyword.js';
import { printIdent } from '../print.js';
import type { ValueReader } from '../value-reader.js';

export const CONTAINER_TYPE = keywordSetType('normal', [
  ['size', 'inline-size'],
  ['scroll-state'],
  ['anchored'],
]);

/** Empty for `none`. */
export const CONTAINER_NAME = plainType<readonly string[]>(
  (reader) => (reader.keyword('none') ? [] : reader.spaceList(readContainerName)),
  (names) => names.map(printIdent).join(' ') || 'none',
);

function readContainerName(reader: ValueReader): string | undefined {
  return reader.keyword('none', 'and', 'not', 'or') ? undefined : readCustomIdent(reader);
}
