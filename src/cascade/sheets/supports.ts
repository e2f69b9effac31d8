import { asciiLowerCase } from '../../core/text.js';
import type { DeclarationTest, FunctionTest, SupportsCondition } from '../../sac/queries.js';
import { compileSelectors } from '../selectors/compile.js';
import { isProblem, parseDeclaration } from './declaration.js';

const AT_RULES = [
  'container',
  'counter-style',
  'font-face',
  'font-feature-values',
  'font-palette-values',
  'function',
  'import',
  'keyframes',
  'layer',
  'media',
  'namespace',
  'page',
  'property',
  'scope',
  'starting-style',
  'supports',
];

/** The arguments for which each function is true in Chromium. */
const FUNCTIONS = new Map([
  ['font-format', /^(collection|opentype|truetype|woff2?)$/],
  ['font-tech', /^(features-(opentype|aat)|color-(colrv[01]|sbix|cbdt)|variations|palettes)$/],
  ['at-rule', new RegExp(`^@(${AT_RULES.join('|')})$`)],
]);

/** https://drafts.csswg.org/css-conditional-4/#at-supports-ext */
export function supports(condition: SupportsCondition): boolean {
  switch (condition.type) {
    case 'and':
      return condition.conditions.every(supports);
    case 'or':
      return condition.conditions.some(supports);
    case 'not':
      return !supports(condition.condition);
    case 'declaration':
      return supportsDeclaration(condition);
    case 'selector':
      return compileSelectors(condition.selectors, null, false) !== undefined;
    case 'function':
      return supportsFunction(condition);
    case 'unknown':
      return false;
  }
}

function supportsDeclaration({ name, value, valueText: text }: DeclarationTest): boolean {
  const written = { name, text, important: false, line: 1, column: 1 };
  return !isProblem(parseDeclaration(written, value, { mode: 'standard', baseUrl: undefined }));
}

function supportsFunction({ name, parameters }: FunctionTest): boolean {
  const argument = asciiLowerCase(parameters?.toString().trim() ?? '');
  return FUNCTIONS.get(name)?.test(argument) ?? false;
}
