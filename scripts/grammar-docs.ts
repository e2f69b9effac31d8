/** Writes docs/grammar.md from the grammars in grammar/. */
import { writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import type { EmbeddedActionsParser, ISerializedGast } from 'chevrotain';
import { ConditionGrammar } from '../grammar/conditions.js';
import { SelectorGrammar } from '../grammar/selectors.js';
import { TimingGrammar } from '../grammar/timing.js';
import { DefaultSelectorBuilder } from '../src/sac/selector-builder.js';

export const GRAMMAR_PAGE = new URL('../docs/grammar.md', import.meta.url);

interface Production extends ISerializedGast {
  name?: string;
  label?: string;
  definition?: Production[];
}

function sequence({ definition = [] }: Production): string {
  const isAlone = definition.length === 1;
  return definition.map((part) => expression(part, isAlone)).join(' ');
}

function expression(production: Production, isAlone: boolean): string {
  switch (production.type) {
    case 'Terminal':
      return production.label ?? '';
    case 'NonTerminal':
      return production.name ?? '';
    case 'Option':
      return `[ ${sequence(production)} ]`;
    case 'Repetition':
      return `{ ${sequence(production)} }`;
    case 'RepetitionMandatory':
      return `${sequence(production)} { ${sequence(production)} }`;
    case 'Alternation': {
      const choices = (production.definition ?? []).map(sequence).join(' | ');
      return isAlone ? choices : `( ${choices} )`;
    }
    default:
      throw new Error(`there is no EBNF for a ${production.type}`);
  }
}

function ebnf(grammar: EmbeddedActionsParser): string {
  const rules: Production[] = grammar.getSerializedGastProductions();
  return ['```ebnf', ...rules.map((rule) => `${rule.name} = ${sequence(rule)} ;`), '```'].join(
    '\n',
  );
}

export function grammarPage(): string {
  return `# Grammar

These rules are generated from the Chevrotain grammars in \`grammar/\`, which do the parsing. To bring
the page up to date, run \`node --import tsx scripts/grammar-docs.ts\`. \`[ ]\` is optional and \`{ }\` repeats.

## Selectors

${ebnf(new SelectorGrammar(new DefaultSelectorBuilder()))}

- Valid selectors of the commonest shapes take a short cut, in \`src/sac/plain-selectors.ts\`, which the tests hold to the grammar's results. The grammar reads all others, one item of a list at a time, and alone refuses any.
- \`COMBINATOR\` is \`>\`, \`+\`, \`~\`, or white space between compounds.
- \`LEADING-COMBINATOR\` starts a relative selector, in \`:has()\`, a nested rule or \`@scope\`. It may be an unwritten descendant combinator.
- \`NAMESPACE-PREFIX\` is \`|\`, \`*|\`, or a declared prefix and \`|\`.
- \`IMPLIED-STAR\` stands before a pseudo-element that starts its compound.
- \`MATCHER\` is \`=\`, \`~=\`, \`|=\`, \`^=\`, \`$=\` or \`*=\`.
- \`NTH-FUNCTION\` opens \`:nth-child()\`, \`:nth-last-child()\`, \`:nth-of-type()\` or \`:nth-last-of-type()\`. Only the first two take \`of\`.
- \`PSEUDO-CLASS\` and \`PSEUDO-ELEMENT\` have any name, and any argument. An argument cannot hold a pseudo-element, nor \`:has()\` another \`:has()\`.
- A malformed item of a \`forgivingPseudoClass\` is dropped by itself.

## Media, supports and container conditions

${ebnf(new ConditionGrammar())}

- \`ENCLOSED\` is a pair of parentheses or a function, with all that is inside. The inside is read as a \`wholeCondition\`, else as a \`feature\` (in \`@supports\`, a declaration or selector), and is otherwise unknown.
- A media type, conditions joined by \`and\`, and a feature with a value of one word take a short cut too. A sheet that has only such shapes does not load Chevrotain.
- \`OPERAND\` is a run of component values: a feature's name, or its value.

## Times

${ebnf(new TimingGrammar())}

- These are the \`begin\` and \`end\` lists of [timing](timing.md). An \`INVALID\` item is dropped by itself.
- \`TIMECOUNT\` is a number, with or without \`h\`, \`min\`, \`s\` or \`ms\`. \`CLOCK-VALUE\` may also be \`mm:ss\` or \`h:mm:ss\`, with a fraction.
- \`EDGE\` is \`begin\` or \`end\`, and needs an \`ID\`. \`REPEAT\` is \`repeat(2)\`, and \`ACCESS-KEY\` is \`accessKey(k)\`.
- \`SIGN\` is the item's first \`+\`, or else its first \`-\`. In an \`ID\`, a backslash escapes a dot.
`;
}

if (process.argv[1] === fileURLToPath(import.meta.url)) writeFileSync(GRAMMAR_PAGE, grammarPage());
