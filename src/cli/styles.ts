import { changedProperties } from '../cascade/computed/changed.js';
import { findProperty } from '../cascade/sheets/declaration.js';
import { isCustomProperty } from '../cascade/variables/template.js';
import { quote } from '../core/diagnostics.js';
import { asciiLowerCase } from '../core/text.js';
import type { SvgDocument, SvgElement } from '../svg/document.js';
import { loadSvg } from '../svg/load.js';
import { BatchedOutput } from './batched-output.js';
import { UsageError } from './failures.js';
import type { StyleFlags } from './flags.js';
import { sourceOf } from './inputs.js';
import { Report } from './report.js';
import { optionsFrom } from './style-options.js';
import { formatEntry, type Entry, type Identity } from './style-text.js';
import { printableJson, type Streams } from './terminal.js';

export interface StylesFlags extends StyleFlags {
  readonly property?: readonly string[];
  readonly explain?: string;
  readonly json?: boolean;
}

function chosenProperties(lists: readonly string[]): string[] {
  const names = lists.flatMap((list) => list.split(',')).map((name) => name.trim());
  const unknown = names.find(
    (name) => !isCustomProperty(name) && !findProperty(asciiLowerCase(name)),
  );
  if (unknown === undefined) return names;
  throw new UsageError(`${quote(unknown)} is not a property that saccade computes`);
}

function identify(doc: SvgDocument, element: SvgElement): Identity {
  return {
    element: element.tagName,
    id: element.getAttribute('id') ?? undefined,
    class: element.getAttribute('class') ?? undefined,
    ...doc.xml.locate(element),
  };
}

function describerFor(flags: StylesFlags): (doc: SvgDocument, element: SvgElement) => Entry {
  const chosen = flags.property && chosenProperties(flags.property);
  return (doc, element) => {
    const identity = identify(doc, element);
    if (flags.explain !== undefined) {
      const explanation = doc.explain(element, flags.explain);
      const inheritedFrom = explanation.inheritedFrom && identify(doc, explanation.inheritedFrom);
      return { ...identity, ...explanation, inheritedFrom };
    }
    const style = doc.styleOf(element);
    const names = chosen ?? changedProperties(style);
    const values = names.map((name) => [name, style.getPropertyValue(name)] as const);
    return { ...identity, styles: Object.fromEntries(values) };
  };
}

export function runStyles(
  input: string,
  selector: string | undefined,
  flags: StylesFlags,
  streams: Streams,
): Promise<boolean> {
  const describe = describerFor(flags);
  const options = optionsFrom(flags);
  const report = new Report(input, flags, streams);
  return report.attempt(async () => {
    const doc = await loadSvg(sourceOf(input, streams), options);
    if (flags.time !== undefined) doc.setTime(flags.time);
    const elements = selector === undefined ? doc.elements : doc.querySelectorAll(selector);
    for (const diagnostic of doc.diagnostics) report.problem(diagnostic);
    report.enforceStrictness();
    if (elements.length === 0) report.note(`saccade: no element matches ${selector}`);

    const output = new BatchedOutput(streams);
    for (const [index, element] of elements.entries()) {
      const entry = describe(doc, element);
      if (flags.json)
        output.add(`${index === 0 ? '[' : ','}\n  ${printableJson(JSON.stringify(entry))}`);
      else output.add(`${index === 0 ? '' : '\n'}${formatEntry(entry, input)}\n`);
      if (output.needsFlush) await output.flush();
    }
    if (flags.json) output.add(elements.length === 0 ? '[]\n' : '\n]\n');
    await output.flush();
  });
}
