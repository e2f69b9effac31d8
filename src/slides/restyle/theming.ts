/**
 * A theme's colours and fonts are custom properties, and the deck's own styles are made from the theme.
 * So after each styling the themes take what the cascade says, and what that changes is styled again.
 */
import type { StyleOptions } from '../../cascade/options.js';
import type { StyleTree } from '../../cascade/tree/style-tree.js';
import { isSameData } from '../../core/equality.js';
import type { DeckElement } from '../deck/element.js';
import { placeOwnStyles } from '../deck/own-styles.js';
import type { Declarations } from '../deck/source.js';
import { themePropertiesOf, type DeckTheme, type ThemeValues } from '../deck/theme.js';
import type { DeckNode } from './facet.js';
import { givenThemeProperties, themeSettingsAt, withSettings } from './theme-settings.js';

type DeckTree = StyleTree<DeckElement>;

function themeOf({ element }: DeckNode): DeckTheme | undefined {
  return element.source.theme?.();
}

/** A layout has the theme of its master, and cannot have another. */
function holdsTheme({ element }: DeckNode): boolean {
  return element.localName === 'master' && !element.hasAttribute('layout');
}

function isSameStyle(first: Declarations, second: Declarations): boolean {
  return isSameData([...first], [...second]);
}

function isSameTheme(first: ThemeValues, second: ThemeValues): boolean {
  return isSameStyle(themePropertiesOf(first), themePropertiesOf(second));
}

/** The deck states its stored theme, but for what the `variables` option gives it to inherit. */
export function deckThemeProperties(root: DeckElement, options: StyleOptions): Declarations {
  const theme = root.source.theme?.();
  const given = givenThemeProperties(options);
  const stored = theme ? [...themePropertiesOf(theme.storedValues)] : [];
  return new Map(stored.filter(([name]) => !given.includes(name)));
}

/** Gives the elements whose computed style has changed, in no order and perhaps more than once. */
export function followThemeProperties(tree: DeckTree, options: StyleOptions): DeckElement[] {
  const { root } = tree;
  const first = themeOf(root);
  if (first === undefined) return [];
  declare(root, deckThemeProperties(root.element, options));
  const changedByDeck = tree.restyle();
  const onDeck = themeSettingsAt(root, givenThemeProperties(options));
  const inherited = themePropertiesOf(withSettings(first.storedValues, onDeck));
  const declareValues = (page: DeckNode, values: ThemeValues): void => {
    const own = [...themePropertiesOf(values)];
    declare(page, new Map(own.filter(([name, value]) => inherited.get(name) !== value)));
  };

  // A master's rules see its theme without them, so that no result depends on an earlier one.
  const wanted = new Map<DeckTheme, ThemeValues>();
  const pages = root.children.map((page) => [page, themeOf(page) ?? first] as const);
  const masters = pages.filter(([page]) => holdsTheme(page));
  for (const [, theme] of [[root, first] as const, ...pages]) {
    if (!wanted.has(theme)) wanted.set(theme, withSettings(theme.storedValues, onDeck));
  }
  const wantedOf = (theme: DeckTheme): ThemeValues => wanted.get(theme) ?? theme.storedValues;
  for (const [master, theme] of masters) declareValues(master, wantedOf(theme));
  const changedByMasters = tree.restyle();
  for (const [master, theme] of masters) {
    wanted.set(theme, withSettings(wantedOf(theme), themeSettingsAt(master)));
  }

  for (const [page, theme] of pages) if (!holdsTheme(page)) declareValues(page, wantedOf(theme));
  replaceValues(tree, wanted);
  return [...changedByDeck, ...changedByMasters, ...tree.restyle()];
}

function declare(node: DeckNode, properties: Declarations): void {
  if (isSameStyle(node.element.themeProperties, properties)) return;
  node.tree.updateAttributes(node, () => (node.element.themeProperties = properties));
}

function replaceValues(tree: DeckTree, wanted: ReadonlyMap<DeckTheme, ThemeValues>): void {
  const changes = [...wanted].filter(([theme, values]) => !isSameTheme(theme.values, values));
  if (changes.length === 0) return;
  for (const [theme, values] of changes) {
    theme.values = isSameTheme(theme.storedValues, values) ? theme.storedValues : values;
  }
  const before = tree.nodes.map(({ element }) => element.presentationAttributes);
  placeOwnStyles(tree.root.element);
  for (const [index, node] of tree.nodes.entries()) {
    if (!isSameStyle(before[index], node.element.presentationAttributes)) {
      tree.updateAttributes(node);
    }
  }
}
