import { descendantsOf, type DeckElement } from '../slides/deck/element.js';
import type { Presentation } from '../slides/deck/presentation.js';
import { loadPresentation } from '../slides/load.js';
import { serializeIdent, serializeString } from '../syntax/serialize.js';
import { BatchedOutput } from './batched-output.js';
import type { StyleFlags } from './flags.js';
import { sourceOf } from './inputs.js';
import { Report } from './report.js';
import { reportUnlessAboutSaving } from './slides-problems.js';
import { optionsFrom } from './style-options.js';
import { formatEntry, type Entry, type Identity } from './style-text.js';
import { printable, printableJson, type Streams } from './terminal.js';

export interface TreeFlags extends StyleFlags {
  readonly explain?: string;
  readonly json?: boolean;
}

interface Branch {
  readonly element: string;
  readonly attributes: Readonly<Record<string, string>>;
  readonly text?: string;
  readonly children?: readonly Branch[];
}

const LONGEST_TEXT = 60;

function attributeSelector([name, value]: readonly [string, string]): string {
  if (name === 'id') return `#${serializeIdent(value)}`;
  if (name === 'class') return `.${value.replaceAll(' ', '.')}`;
  if (value === '') return `[${name}]`;
  return `[${name}=${serializeIdent(value) === value ? value : serializeString(value)}]`;
}

function selectorOf({ localName, attributes }: DeckElement, number?: number): string {
  const place = number === undefined ? '' : `:nth-of-type(${number})`;
  return localName + place + [...attributes].map(attributeSelector).join('');
}

function excerpt(text: string): string {
  const characters = Array.from(text.slice(0, 2 * LONGEST_TEXT + 1));
  const isLong = characters.length > LONGEST_TEXT;
  return JSON.stringify(isLong ? `${characters.slice(0, LONGEST_TEXT).join('')}…` : text);
}

/** Spans that a selector cannot tell apart are left out, and their paragraph shows the text. */
function* linesOf(
  element: DeckElement,
  numbers: ReadonlyMap<DeckElement, number>,
  indent = '',
): Generator<string> {
  const { localName, children } = element;
  const isText =
    localName === 'span' ||
    (localName === 'p' && children.every(({ attributes }) => attributes.size === 0));
  const text = isText && element.textContent !== '' ? `  ${excerpt(element.textContent)}` : '';
  yield `${indent}${printable(selectorOf(element, numbers.get(element)) + text)}\n`;
  if (!isText) for (const child of children) yield* linesOf(child, numbers, `${indent}  `);
}

function branchOf(element: DeckElement): Branch {
  const { localName, attributes, children } = element;
  const content =
    localName === 'span' ? { text: element.textContent } : { children: children.map(branchOf) };
  return { element: localName, attributes: Object.fromEntries(attributes), ...content };
}

/** Leaves out those that are shown anyway, inside an earlier one. */
function outermost(elements: readonly DeckElement[]): DeckElement[] {
  const shown = new Set<DeckElement>();
  return elements.filter((element) => {
    if (shown.has(element)) return false;
    for (const each of descendantsOf(element)) shown.add(each);
    return true;
  });
}

function identify(element: DeckElement): Identity {
  return { element: selectorOf(element), ...element.source.locate() };
}

function explained(deck: Presentation, element: DeckElement, property: string): Entry {
  const explanation = deck.explain(element, property);
  const inheritedFrom = explanation.inheritedFrom && identify(explanation.inheritedFrom);
  return { ...identify(element), ...explanation, inheritedFrom };
}

function* describe(
  deck: Presentation,
  elements: readonly DeckElement[],
  { explain, json }: TreeFlags,
  input: string,
): Generator<string> {
  const entries =
    explain === undefined ? undefined : elements.map((each) => explained(deck, each, explain));
  if (json)
    yield `${printableJson(JSON.stringify(entries ?? outermost(elements).map(branchOf), null, 2))}\n`;
  else if (entries) yield entries.map((entry) => `${formatEntry(entry, input)}\n`).join('\n');
  else {
    const numbers = new Map(deck.slides.map(({ element, index }) => [element, index + 1]));
    for (const element of outermost(elements)) yield* linesOf(element, numbers);
  }
}

export function runTree(
  input: string,
  selector: string | undefined,
  flags: TreeFlags,
  streams: Streams,
): Promise<boolean> {
  const options = optionsFrom(flags);
  const report = new Report(input, flags, streams);
  return report.attempt(async () => {
    const deck = await loadPresentation(sourceOf(input, streams), options);
    const elements = selector === undefined ? deck.elements : deck.querySelectorAll(selector);
    reportUnlessAboutSaving(deck, report);
    report.enforceStrictness();
    if (elements.length === 0) report.note(`saccade: no element matches ${selector}`);

    const output = new BatchedOutput(streams);
    for (const text of describe(deck, elements, flags, input)) {
      output.add(text);
      if (output.needsFlush) await output.flush();
    }
    await output.flush();
  });
}
