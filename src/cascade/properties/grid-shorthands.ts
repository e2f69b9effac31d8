/** https://drafts.csswg.org/css-grid-2/#placement-shorthands */

import { GRID_LINE, isBareName } from '../../values/box/grid-lines.js';
import type { Shorthand } from './property.js';
import { PROPERTIES } from './table.js';

type GridEdge = `${'row' | 'column'}-${'start' | 'end'}`;

export const GRID_LINE_SHORTHANDS: readonly Shorthand[] = [
  gridLines('grid-row', ['row-start', 'row-end']),
  gridLines('grid-column', ['column-start', 'column-end']),
  gridLines('grid-area', ['row-start', 'column-start', 'row-end', 'column-end']),
];

/** A line that is left out repeats the first, or the one across from it, if that is a name. */
function gridLines(name: string, edges: readonly GridEdge[]): Shorthand {
  const modelOf = (index: number): number => (index === 3 ? 1 : 0);
  return {
    name,
    longhands: edges.map((edge) => PROPERTIES[`grid-${edge}`]),
    parse(reader) {
      const lines: unknown[] = [];
      for (const index of edges.keys()) {
        const model = lines[modelOf(index)];
        const isGiven = index === 0 || reader.slash();
        const line = isGiven ? GRID_LINE.parse(reader) : isBareName(model) ? model : 'auto';
        if (line === undefined) return undefined;
        lines.push(line);
      }
      return lines;
    },
    print(texts, lines) {
      const last = texts.findLastIndex((text, index) => {
        const model = modelOf(index);
        return index === 0 || text !== (isBareName(lines[model]) ? texts[model] : 'auto');
      });
      return texts.slice(0, last + 1).join(' / ');
    },
  };
}
