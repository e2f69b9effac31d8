/**
 * The property table as users see it. This module is imported only for its types: the compiler
 * spells out that of `USED_TYPES` in the published declarations, which therefore show the value of
 * each property and nothing of how it is parsed or computed.
 */

import type { UsedOf } from '../../values/value-type.js';
import type { Longhand } from './property.js';
import { PROPERTIES } from './table.js';

function usedTypesOf<Table extends Record<string, Longhand>>(
  table: Table,
): { readonly [Name in keyof Table]: UsedOf<Table[Name]['type']> } {
  return table as never;
}

export const USED_TYPES = usedTypesOf(PROPERTIES);

export type PropertyName = keyof typeof USED_TYPES;

/** The value of a property as a renderer gets it. */
export type PropertyValue<Name extends PropertyName> = (typeof USED_TYPES)[Name];
