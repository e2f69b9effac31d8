import { findLonghand, longhandNames } from '../../../src/cascade/properties/table.js';
import { MOTION_VALUES } from '../motion.js';
import { ANIMATION_VALUES } from './animation.js';
import { BOX_VALUES } from './boxes.js';
import { valueEntries } from './common.js';
import { PAINTING_VALUES } from './painting.js';
import { TEXT_VALUES } from './text.js';

const ROWS = [
  ...PAINTING_VALUES,
  ...TEXT_VALUES,
  ...ANIMATION_VALUES,
  ...BOX_VALUES,
  ...MOTION_VALUES,
];

function collectValues(): Map<string, readonly string[]> {
  const table = new Map<string, readonly string[]>();
  for (const [name, values] of valueEntries(ROWS)) {
    table.set(name, [...(table.get(name) ?? []), ...values]);
  }
  for (const alias of longhandNames()) {
    const values = table.get(alias) ?? table.get(findLonghand(alias)?.name ?? '');
    if (values !== undefined) table.set(alias, values);
  }
  return table;
}

/** What each property is written with: every form of value that Chromium takes, and some others. */
export const VALUES: ReadonlyMap<string, readonly string[]> = collectValues();
