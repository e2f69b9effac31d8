/** https://w3c.github.io/mathml-core/#user-agent-stylesheet, and the attributes that set properties. */

import type { Hint } from '../../cascade/tree/dialect.js';
import type { StyleNode } from '../../cascade/tree/style-node.js';
import { MATHML_NAMESPACE } from '../../core/namespaces.js';
import { asciiLowerCase } from '../../core/text.js';
import { hintRule, hintsByRules } from './attribute-hints.js';
import { declarationsByName } from './by-name.js';
import { keywordAttribute } from './html-defaults.js';

const EVERY_ELEMENT =
  'font-size: math; display: block math; writing-mode: horizontal-tb !important;';

const CRAMPED = 'math-shift: compact;';

const BY_NAME = declarationsByName([
  ['math', 'display: math; direction: ltr; text-indent: 0; line-height: normal'],
  ['math', 'letter-spacing: normal; word-spacing: normal'],
  ['math', 'font-family: math; font-size: inherit; font-style: normal; font-weight: normal'],
  ['math', 'math-style: compact; math-shift: normal; math-depth: 0'],
  ['merror', 'border: 1px solid red; background-color: lightyellow'],
  ['mphantom', 'visibility: hidden'],
  ['mi', 'text-transform: math-auto'],
  ['mtable', 'display: inline-table; math-style: compact'],
  ['mtr', 'display: table-row'],
  ['mtd', 'display: table-cell; text-align: -webkit-center; padding: 0.5ex 0.4em'],
  ['mfrac', 'padding-inline: 1px'],
  ['msqrt mroot', 'math-shift: compact'],
]);

const MATH_STYLES = new Map([
  ['true', 'normal'],
  ['false', 'compact'],
]);

const RULES = [
  hintRule('dir', '*', (text) => ({ direction: text })),
  hintRule('mathcolor', '*', (text) => ({ color: text })),
  hintRule('mathbackground', '*', (text) => ({ 'background-color': text })),
  hintRule('mathsize', '*', (text) => ({ 'font-size': withUnit(text) })),
  hintRule('displaystyle', '*', (text) => ({
    'math-style': MATH_STYLES.get(asciiLowerCase(text)),
  })),
  hintRule('scriptlevel', '*', (text) => ({
    'math-depth': /^[+-]\d+$/.test(text) ? `add(${text})` : /^\d+$/.exec(text)?.[0],
  })),
  hintRule('mathvariant', 'mi', (text) => ({
    'text-transform': asciiLowerCase(text) === 'normal' ? 'none' : undefined,
  })),
  hintRule('width', 'mspace mpadded', (text) => ({ width: absoluteLength(text) })),
  ...['height', 'depth'].map((name) =>
    hintRule(name, 'mspace mpadded', (_text, node) => ({ height: totalHeight(node) })),
  ),
];

export function mathDefaults(node: StyleNode): string {
  const { localName, parent } = node;
  const isDisplayed = localName === 'math' && keywordAttribute(node, 'display') === 'block';
  return [
    EVERY_ELEMENT,
    BY_NAME.get(localName),
    isDisplayed ? 'display: block math; math-style: normal;' : '',
    parent?.namespaceURI === MATHML_NAMESPACE ? defaultsByPlace(node, parent) : '',
  ].join('');
}

export function mathHints(node: StyleNode): readonly Hint[] {
  return hintsByRules(node, RULES);
}

function defaultsByPlace(node: StyleNode, parent: StyleNode): string {
  const { index } = node;
  const script = index === 0 ? '' : 'math-depth: add(1); math-style: compact;';
  const isOn = (name: string): boolean => keywordAttribute(parent, name) === 'true';
  switch (parent.localName) {
    case 'semantics':
    case 'maction':
      return index === 0 ? '' : 'display: none';
    case 'mfrac':
      return `math-depth: auto-add; math-style: compact;${index === 1 ? CRAMPED : ''}`;
    case 'mroot':
      return index === 0 ? '' : 'math-depth: add(2); math-style: compact';
    case 'msup':
      return script;
    case 'msub':
    case 'msubsup':
      return index === 1 ? script + CRAMPED : script;
    case 'mmultiscripts':
      return index % 2 === (followsPrescripts(node) ? 0 : 1) ? script + CRAMPED : script;
    case 'munder':
    case 'mover':
    case 'munderover': {
      if (index === 0) return parent.localName !== 'munder' && isOn('accent') ? CRAMPED : '';
      const isUnder = index === 1 && parent.localName !== 'mover';
      return isOn(isUnder ? 'accentunder' : 'accent') ? `${script}font-size: inherit` : script;
    }
    default:
      return '';
  }
}

/** No formula has more scripts than this, and the search for each must stay short. */
const MOST_SCRIPTS = 64;

function followsPrescripts({ parent, index }: StyleNode): boolean {
  const earlier = parent?.children.slice(0, Math.min(index, MOST_SCRIPTS)) ?? [];
  return earlier.some(({ localName }) => localName === 'mprescripts');
}

/** MathML takes neither keywords nor bare numbers for lengths. */
function withUnit(text: string): string | undefined {
  return /^\s*(?:0|[+-]?[\d.]+(?:[a-z]+|%))\s*$/i.test(text) ? text : undefined;
}

function absoluteLength(text: string | null): string | undefined {
  return text === null || text.includes('%') ? undefined : withUnit(text);
}

function totalHeight(node: StyleNode): string | undefined {
  const parts = ['height', 'depth'].map((name) => absoluteLength(node.getAttribute(name)));
  if (node.localName === 'mpadded' && parts.includes(undefined)) return undefined;
  const given = parts.filter((part) => part !== undefined);
  return given.length === 0 ? undefined : `calc(${given.join(' + ')})`;
}
