/** What is asked of a deck's theme, and is not written into it. */
import { explain } from '../../cascade/explain.js';
import type { Declaration } from '../../cascade/sheets/declaration.js';
import { quote, type Diagnostic } from '../../core/diagnostics.js';
import type { Presentation } from '../deck/presentation.js';
import { isThemeProperty, themePropertiesOf } from '../deck/theme.js';
import type { DeckNode } from './facet.js';
import {
  givenThemeProperties,
  isFontProperty,
  themeSettingAt,
  withSettings,
} from './theme-settings.js';

export function reviewTheme({ styledTree: tree, options, uri }: Presentation): Diagnostic[] {
  const declarations = tree.ruleSet.rules.flatMap(({ block }) => block.declarations);
  const given = givenThemeProperties(options);
  const declared = declarations.map(({ name }) => name).filter(isThemeProperty);
  const hasTheme = tree.root.element.source.theme?.() !== undefined;
  const diagnostics = new Map<string, Diagnostic>();
  for (const name of new Set([...given, ...declared])) {
    // Without a theme it is an ordinary custom property, which a sheet may have its own use for.
    if (!hasTheme && declarations.some((each) => refersTo(each, name))) continue;
    for (const node of tree.nodes) {
      const isGiven = node === tree.root && given.includes(name);
      if (!isGiven && !declares(node, name)) continue;
      const { winner, value } = explain(node, name);
      const problem = problemOf(node, name, quote(`${name}: ${winner?.value ?? value}`));
      const position = winner
        ? { uri: winner.uri, line: winner.line, column: winner.column }
        : { uri };
      const key = JSON.stringify([name, position]);
      if (problem && !diagnostics.has(key)) diagnostics.set(key, { ...problem, ...position });
    }
  }
  return [...diagnostics.values()];
}

function refersTo({ text }: Declaration, name: string): boolean {
  return text.includes(name);
}

/** Whether a rule gives it to this very node. */
function declares(node: DeckNode, name: string): boolean {
  const isInAnyBlock = node.data.blocks.some(({ block }) =>
    block.declarations.some((each) => each.name === name),
  );
  return isInAnyBlock && explain(node, name).winner?.source === 'rule';
}

function problemOf(node: DeckNode, name: string, subject: string): Diagnostic | undefined {
  const misplaced = (reason: string): Diagnostic => ({
    code: 'misplaced-theme-value',
    message: `${subject} changes no theme: ${reason}`,
  });
  const values = node.element.source.theme?.()?.values;
  if (values === undefined) return misplaced('this deck has none');
  const setting = themeSettingAt(node, name);
  if (setting === undefined) {
    const wanted = isFontProperty(name) ? 'a font family' : 'an opaque colour';
    return {
      code: 'invalid-theme-value',
      message: `${subject} changes no theme: it is not ${wanted}`,
    };
  }
  const [asked, held] = [withSettings(values, new Map([[name, setting]])), values].map((each) =>
    themePropertiesOf(each).get(name),
  );
  // A master's own value may beat the deck's.
  if (asked === held || node.parent === null) return undefined;
  if (node.localName !== 'master') return misplaced(`<${node.localName}> has none of its own`);
  return misplaced(
    node.element.hasAttribute('layout')
      ? 'a layout has that of its master'
      : 'this master shares its theme with another',
  );
}
