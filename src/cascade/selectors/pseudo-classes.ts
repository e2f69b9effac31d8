import { SVG_NAMESPACE, XHTML_NAMESPACE, XML_NAMESPACE } from '../../core/namespaces.js';
import { asciiLowerCase } from '../../core/text.js';
import type { PseudoClassCondition } from '../../sac/conditions.js';
import type { PseudoElementSelector } from '../../sac/selectors.js';
import type { StyleNode } from '../tree/style-node.js';
import type { Test, TestInput } from './compiled.js';
import { nthChildTest, nthOfTypeTest } from './nth.js';

const names = (list: string): ReadonlySet<string> => new Set(list.split(/\s+/));

/** The other pseudo-classes that Chromium knows. They match only where the caller sets them. */
const STATES = names(`active active-view-transition autofill checked corner-present current
  decrement default disabled double-button enabled end focus focus-visible focus-within fullscreen
  future horizontal host hover in-range increment indeterminate interest-source interest-target
  invalid modal no-button open optional out-of-range past picture-in-picture placeholder-shown
  popover-open read-only read-write required single-button start target target-after target-before
  target-current user-invalid user-valid valid vertical visited window-inactive xr-overlay
  -webkit-autofill -webkit-drag -webkit-full-page-media -webkit-full-screen
  -webkit-full-screen-ancestor`);

const UNMATCHED_FUNCTIONS = names('active-view-transition-type host host-context state');

const PSEUDO_ELEMENTS = names(`after backdrop before checkmark column cue details-content
  file-selector-button first-letter first-line grammar-error marker picker-icon placeholder
  scroll-marker scroll-marker-group search-text selection spelling-error target-text
  view-transition`);

const PSEUDO_ELEMENT_FUNCTIONS = names(`cue highlight part picker scroll-button slotted
  view-transition-group view-transition-image-pair view-transition-new view-transition-old`);

function test(matches: Test['matches'], input: TestInput | null = null): Test {
  return { input, matches };
}

export const NEVER = test(() => false);

export const SCOPE = test((node, { scopingRoot }) =>
  scopingRoot === null ? node.isRoot : node === scopingRoot,
);

const FIRST = { a: 0, b: 1, fromEnd: false };
const LAST = { a: 0, b: 1, fromEnd: true };
const LINK = test((node) => node.tree.dialect.isLink(node), { kind: 'attribute', name: 'href' });
const UNVISITED = test((node) => !node.states.includes('visited'), {
  kind: 'state',
  name: 'visited',
});

const EMPTY = test((node) => node.children.length === 0 && node.tree.textOf(node) === '', {
  kind: 'state',
  name: 'empty',
});

const STRUCTURAL = new Map<string, readonly Test[]>([
  ['root', [test((node) => node.isRoot)]],
  ['scope', [SCOPE]],
  ['empty', [EMPTY]],
  ['first-child', [nthChildTest(FIRST)]],
  ['last-child', [nthChildTest(LAST)]],
  ['only-child', [nthChildTest(FIRST), nthChildTest(LAST)]],
  ['first-of-type', [nthOfTypeTest(FIRST)]],
  ['last-of-type', [nthOfTypeTest(LAST)]],
  ['only-of-type', [nthOfTypeTest(FIRST), nthOfTypeTest(LAST)]],
  ['any-link', [LINK]],
  ['-webkit-any-link', [LINK]],
  ['link', [LINK, UNVISITED]],
  ['defined', []],
]);

export function isState(name: string): boolean {
  return STATES.has(name);
}

/** The tests that a pseudo-class stands for, or undefined if browsers do not know it. */
export function pseudoClassTests(condition: PseudoClassCondition): readonly Test[] | undefined {
  const { value: name, argument } = condition;
  if (argument === null) return isState(name) ? [stateTest(name)] : STRUCTURAL.get(name);
  if (name === 'dir' && argument.isIdent() && argument.next === null) {
    return [directionTest(asciiLowerCase(argument.text))];
  }
  return UNMATCHED_FUNCTIONS.has(name) ? [NEVER] : undefined;
}

export function isPseudoElement({ localName, argument }: PseudoElementSelector): boolean {
  if (argument !== null) return PSEUDO_ELEMENT_FUNCTIONS.has(localName);
  return PSEUDO_ELEMENTS.has(localName) || localName.startsWith('-webkit-');
}

function stateTest(name: string): Test {
  return test((node) => node.states.includes(name), { kind: 'state', name });
}

/** Chromium compares a prefix, and does not filter as RFC 4647 has it. */
export function languageTest(range: string): Test {
  const prefix = `${asciiLowerCase(range)}-`;
  return test((node) => `${asciiLowerCase(nearest(node, ownLanguage))}-`.startsWith(prefix), {
    kind: 'inherited-attribute',
    name: 'lang',
  });
}

function directionTest(direction: string): Test {
  return test((node) => (nearest(node, ownDirection) || 'ltr') === direction, {
    kind: 'inherited-attribute',
    name: 'dir',
  });
}

/** Only SVG and HTML have a `lang` of their own. */
function ownLanguage(node: StyleNode): string | null {
  const hasLang = node.namespaceURI === SVG_NAMESPACE || node.namespaceURI === XHTML_NAMESPACE;
  return node.getAttribute('lang', XML_NAMESPACE) ?? (hasLang ? node.getAttribute('lang') : null);
}

/** Only HTML has the `dir` attribute. */
function ownDirection(node: StyleNode): string | null {
  if (node.namespaceURI !== XHTML_NAMESPACE) return null;
  const direction = asciiLowerCase(node.getAttribute('dir') ?? '');
  return direction === 'ltr' || direction === 'rtl' ? direction : null;
}

function nearest(start: StyleNode, read: (node: StyleNode) => string | null): string {
  for (let node: StyleNode | null = start; node !== null; node = node.styleParent) {
    const value = read(node);
    if (value !== null) return value;
  }
  return '';
}
