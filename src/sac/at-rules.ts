import { Contents } from '../syntax/structure-sink.js';
import type { TokenList } from '../syntax/token-list.js';
import type { DocumentHandler } from './handlers.js';
import type { SACMediaList } from './queries.js';
import {
  PRELUDE,
  readKeyframesName,
  readLayerName,
  readPageSelectors,
  readPropertyRuleName,
  readScope,
} from './read-preludes.js';
import { readContainerQueries, readSupportsCondition } from './read-queries.js';
import type { SelectorOptions } from './read-selectors.js';
import type { Anchor } from './selector-tokens.js';
import type { SelectorList } from './selectors.js';

/** The kinds of block, by what may be in them. A `group` takes after the block around it. */
export type BlockKind =
  'group' | 'style' | 'scope' | 'keyframes' | 'page' | 'declarations' | 'descriptors' | 'unknown';

/** What the reader of a prelude may ask of the sheet. */
export interface RuleContext {
  readonly handler: DocumentHandler;
  readonly selectorOptions: SelectorOptions;
  mediaList(tokens: TokenList, from: number): SACMediaList;
  /** The list as the parser's factories make it. */
  present(selectors: SelectorList): SelectorList;
}

export interface BlockEvents {
  readonly start: () => void;
  readonly end: () => void;
}

export interface BlockRule {
  readonly kind: BlockKind;
  /** Where the rule may stand: outside style rules, inside them too, or only in `@page`. */
  readonly place: 'outside' | 'anywhere' | 'page';
  /** For a rule newer than SAC, the methods of which a handler needs one to take it as events. */
  readonly methods?: readonly (keyof DocumentHandler)[];
  /** Gives undefined if the prelude is malformed. */
  read(tokens: TokenList, context: RuleContext): BlockEvents | undefined;
}

type Arguments<Method extends keyof DocumentHandler> = Parameters<
  NonNullable<DocumentHandler[Method]>
>;
type BlockName = {
  [Key in keyof DocumentHandler]-?: Key extends `start${infer Name}` ? Name : never;
}[keyof DocumentHandler];

/** A rule whose events are `start<Name>` and `end<Name>`, both with the arguments that `read` gives. */
function rule<Name extends BlockName>(
  name: Name,
  kind: BlockKind,
  place: BlockRule['place'],
  read: (tokens: TokenList, context: RuleContext) => Arguments<`start${Name}`> | undefined,
): BlockRule {
  const methods = [`start${name}`, `end${name}`] as const;
  const isInSac = name === 'Media' || name === 'Page' || name === 'FontFace';
  return {
    kind,
    place,
    methods: isInSac ? undefined : methods,
    read(tokens, context) {
      const values = read(tokens, context);
      return (
        values && {
          start: () => callHandler(context.handler, methods[0], values),
          end: () => callHandler(context.handler, methods[1], values),
        }
      );
    },
  };
}

export function callHandler(
  handler: DocumentHandler,
  name: keyof DocumentHandler,
  values: readonly unknown[],
): void {
  const methods = handler as Record<string, ((...values: readonly unknown[]) => void) | undefined>;
  methods[name]?.(...values);
}

function only<Value>(value: Value | undefined): [Value] | undefined {
  return value === undefined ? undefined : [value];
}

function nothing(tokens: TokenList): [] | undefined {
  return tokens.length === PRELUDE ? [] : undefined;
}

function keyframes(vendorPrefix: string): BlockRule {
  return rule('Keyframes', 'keyframes', 'outside', (tokens) => {
    const name = readKeyframesName(tokens);
    return name === undefined ? undefined : [name, vendorPrefix];
  });
}

const MARGINS = ['top', 'bottom']
  .flatMap((edge) =>
    ['left-corner', 'left', 'center', 'right', 'right-corner'].map((box) => `${edge}-${box}`),
  )
  .concat(
    ['left', 'right'].flatMap((edge) => ['top', 'middle', 'bottom'].map((box) => `${edge}-${box}`)),
  );

const MARGIN_RULE = rule(
  'Margin',
  'declarations',
  'page',
  (tokens) => nothing(tokens) && [tokens.lowerCaseValue(0)],
);

/** The at-rules with a block that have events of their own. */
export const BLOCK_RULES = new Map<string, BlockRule>([
  [
    'media',
    rule('Media', 'group', 'anywhere', (tokens, context) => [context.mediaList(tokens, PRELUDE)]),
  ],
  [
    'supports',
    rule('Supports', 'group', 'anywhere', (tokens, { selectorOptions }) =>
      only(readSupportsCondition(tokens, PRELUDE, tokens.length, selectorOptions.namespaces)),
    ),
  ],
  [
    'container',
    rule('Container', 'group', 'anywhere', (tokens) => only(readContainerQueries(tokens, PRELUDE))),
  ],
  [
    'layer',
    rule('Layer', 'group', 'anywhere', (tokens) =>
      only(tokens.length === PRELUDE ? null : readLayerName(tokens, PRELUDE, tokens.length)),
    ),
  ],
  ['starting-style', rule('StartingStyle', 'group', 'anywhere', nothing)],
  [
    'scope',
    rule('Scope', 'scope', 'anywhere', (tokens, context) => {
      const scope = readScope(tokens, context.selectorOptions);
      return (
        scope && [
          scope.root && context.present(scope.root),
          scope.limit && context.present(scope.limit),
        ]
      );
    }),
  ],
  ['font-face', rule('FontFace', 'descriptors', 'outside', nothing)],
  [
    'property',
    rule('PropertyRule', 'descriptors', 'outside', (tokens) => only(readPropertyRuleName(tokens))),
  ],
  ['keyframes', keyframes('')],
  ['-webkit-keyframes', keyframes('-webkit-')],
  [
    'page',
    rule('Page', 'page', 'outside', (tokens) => {
      const selectors = readPageSelectors(tokens);
      const first = selectors?.at(0);
      return selectors && [first?.name ?? null, first?.pseudoPages.at(0) ?? null, selectors];
    }),
  ],
  ...MARGINS.map((name) => [name, MARGIN_RULE] as const),
]);

/** Rules without events that browsers know. Unlike unknown ones, they end the place for `@import`. */
export const OTHER_STANDARD_RULES = new Set([
  'counter-style',
  'font-feature-values',
  'font-palette-values',
  'function',
  'position-try',
  'view-transition',
]);

/** How a block of this kind is read, given what its selectors are relative to. */
export function contentsOf(kind: BlockKind, anchor: Anchor): Contents {
  switch (kind) {
    case 'group':
      return anchor === 'parent' ? Contents.MIXED : Contents.RULES;
    case 'keyframes':
      return Contents.RULES;
    case 'page':
    case 'declarations':
    case 'descriptors':
      return Contents.DECLARATIONS;
    default:
      return Contents.MIXED;
  }
}
