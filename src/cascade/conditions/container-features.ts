/** What `@container` can ask beside `style()`: https://drafts.csswg.org/css-conditional-5/#container-features */

import type { Size } from '../../geometry/box.js';
import type { FeatureTest, RangeTest } from '../../sac/queries.js';
import { conditionSyntax, readFeature } from '../../sac/query-syntax.js';
import { buildTree } from '../../sac/read-queries.js';
import type { TokenList } from '../../syntax/token-list.js';
import { ValueReader } from '../../values/value-reader.js';
import { INITIAL_STYLE, type StyleData } from '../computed/style-data.js';
import { PROPERTIES } from '../properties/table.js';
import { matchesMediaCondition } from '../rules/media.js';
import { truthOf } from './truth.js';

export type Axis = 'width' | 'height' | 'inline-size' | 'block-size';

type SizeTest = FeatureTest | RangeTest;

const SIZE_FEATURE = /^(?:min-|max-)?(?:(width|height|inline-size|block-size)|aspect-ratio)$/;

/** The axes that a test measures. One that is not valid has none. */
export function axesOfSizeTest(test: SizeTest): Axis[] {
  const match = SIZE_FEATURE.exec(test.name);
  if (match === null && test.name !== 'orientation') return [];
  if (matchesSize(test, { width: 1, height: 1 }, INITIAL_STYLE) === undefined) return [];
  const axis = match?.[1] as Axis | undefined;
  return axis === undefined ? ['width', 'height'] : [axis];
}

/** The side of a box that its lines run along. */
export function inlineSideOf(style: StyleData): keyof Size {
  return style.get(PROPERTIES['writing-mode']) === 'horizontal-tb' ? 'width' : 'height';
}

/** The features are those of a window, with lengths in the container's own units. */
export function matchesSize(test: SizeTest, size: Size, units: StyleData): boolean | undefined {
  const inline = inlineSideOf(units);
  const block = inline === 'width' ? 'height' : 'width';
  const name = test.name.replace('inline-size', inline).replace('block-size', block);
  const device = { media: 'screen', window: size, preferredScheme: 'light', units } as const;
  return matchesMediaCondition({ ...test, name }, device);
}

const EDGES = 'top|right|bottom|left|block-start|block-end|inline-start|inline-end';
const AXES = 'x|y|block|inline';

/** The values of each feature beside `none`. */
const STATES: Readonly<Record<string, string | undefined>> = {
  'scroll-state stuck': EDGES,
  'scroll-state snapped': `${AXES}|both`,
  'scroll-state scrollable': `${EDGES}|${AXES}`,
  'scroll-state scrolled': `${EDGES}|${AXES}`,
};

/** Answers a whole `scroll-state()` or `anchored()` for a box at rest, where every state is `none`. */
export function readStateTest(tokens: TokenList): boolean | undefined {
  const syntax = conditionSyntax(tokens, 1, tokens.closer(0));
  const tree = syntax ? buildTree(tokens, syntax, readFeature) : readFeature(tokens, 0);
  const unknown: unknown[] = [];
  const truth =
    tree &&
    truthOf<SizeTest>(tree, (test) => {
      const answer = stateAtRest(`${tokens.lowerCaseValue(0)} ${test.name}`, test);
      if (answer === undefined) unknown.push(test);
      return answer;
    });
  return unknown.length === 0 ? truth : undefined;
}

function stateAtRest(feature: string, test: SizeTest): boolean | undefined {
  const keywords = STATES[feature]?.split('|');
  if (test.type === 'range' || (!keywords && feature !== 'anchored fallback')) return undefined;
  if (test.value === null) return false;
  const reader = new ValueReader(test.value, { mode: 'standard', baseUrl: undefined });
  const keyword = reader.parseAll(() => reader.keywordOf(['none', ...(keywords ?? [])]));
  if (keyword !== undefined) return keyword === 'none';
  return keywords === undefined && test.value.isIdent() ? false : undefined;
}
