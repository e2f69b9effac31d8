/** Where the declarations of a node come from. Styles do not keep that, so it is found again. */

import { quote, type Diagnostic } from '../core/diagnostics.js';
import type { SourcePosition } from '../core/errors.js';
import type { Candidate } from './computed/candidates.js';
import { plainLength } from './computed/deferred.js';
import { isAnimationLevel, type PlacedBlock } from './rules/levels.js';
import type { Entry } from './rules/rule-index.js';
import { RuleMatcher } from './rules/rule-matcher.js';
import type { Declaration } from './sheets/declaration.js';
import { walk, type StyleNode } from './tree/style-node.js';
import type { StyleTree } from './tree/style-tree.js';

export interface AppliedBlock extends PlacedBlock {
  /** For a rule, its strongest selector that matches. */
  readonly entry?: Entry;
  /** For an attribute, its name. */
  readonly attribute?: string;
}

/** Within each level, the strongest first. */
export function blocksApplyingTo(
  node: StyleNode,
  matcher = new RuleMatcher(node.tree.index, node.tree.newBudget()),
): AppliedBlock[] {
  const { blocks } = node.tree;
  const applied: AppliedBlock[] = node.data.blocks.filter(({ level }) => isAnimationLevel(level));
  const seen = new Set<PlacedBlock>();
  for (const entry of matcher.match(node).reverse()) {
    if (!seen.has(entry.rule)) applied.push({ ...entry.rule, entry });
    seen.add(entry.rule);
  }
  for (let index = node.attributeNames.length - 1; index >= 0; index--) {
    const placed = blocks.attributeBlockAt(node, index, true);
    if (placed) applied.push({ ...placed, attribute: node.attributeNames[index].localName });
  }
  for (const { placed, attribute } of blocks.hintsOf(node) ?? [])
    applied.push({ ...placed, attribute });
  const defaults = blocks.defaultsOf(node);
  return defaults === undefined ? applied : [...applied, defaults];
}

export function locateDeclaration(
  { line, column }: Declaration,
  { entry, attribute }: AppliedBlock,
  node: StyleNode,
): SourcePosition {
  if (entry !== undefined) return entry.rule.block.locate(line, column);
  return attribute === undefined ? {} : locateInAttribute(node, attribute, line, column);
}

/** XML turns the line ends in an attribute into spaces, so a column there is an index. */
function locateInAttribute(
  node: StyleNode,
  name: string,
  line: number,
  column: number,
): SourcePosition {
  return node.tree.locate(node, name, line === 1 ? column - 1 : 0);
}

/** Invalid attributes, declarations that `var()` made invalid, and containers without a size. */
export function diagnosticsOfElements(tree: StyleTree<unknown>): Diagnostic[] {
  const diagnostics: Diagnostic[] = [];
  const reported = new Set<Declaration>();
  const matcher = new RuleMatcher(tree.index, tree.newBudget());
  walk(tree.root, (node) => {
    node.attributeNames.forEach((name, index) => {
      const { localName } = name;
      const property = tree.dialect.propertyOf(node, name);
      if (property && plainLength(property, node.attributeValues[index]) !== undefined) return;
      for (const problem of tree.blocks.attributeBlockAt(node, index, true)?.problems ?? []) {
        const position = locateInAttribute(node, localName, problem.line, problem.column);
        diagnostics.push({ ...problem, line: undefined, column: undefined, ...position });
      }
    });
    for (const candidate of node.data.unresolved) {
      if (reported.has(candidate.declaration)) continue;
      reported.add(candidate.declaration);
      diagnostics.push(unresolved(candidate, node, matcher));
    }
  });
  return [...diagnostics, ...tree.containerUse.diagnostics];
}

function unresolved(
  { declaration, placed }: Candidate,
  node: StyleNode,
  matcher: RuleMatcher,
): Diagnostic {
  const applied = blocksApplyingTo(node, matcher).find(({ block }) => block === placed.block);
  const { name, text } = declaration;
  return {
    code: 'unresolved-variable',
    message: `${name} is unset on <${node.localName}>: ${quote(text)} gives no valid value`,
    ...(applied ? locateDeclaration(declaration, applied, node) : node.tree.locate(node)),
  };
}
