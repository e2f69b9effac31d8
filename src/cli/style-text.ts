/** What `saccade styles` knows about an element, and how that is shown to people. */
import { DEFEATS, provenance } from '../cascade/explain-words.js';
import type { ExplainedDeclaration, Explanation } from '../cascade/explain.js';
import type { SourcePosition } from '../core/errors.js';
import { displayPlace } from './inputs.js';
import { printable } from './terminal.js';

export interface Identity extends SourcePosition {
  readonly element: string;
  readonly id?: string;
  readonly class?: string;
}

interface Values {
  readonly styles: Readonly<Record<string, string>>;
}

export type Entry = Identity & (Values | Explanation<Identity>);

type Row = readonly string[];

/** A longer cell, such as path data, does not push the rest of its column aside. */
const WIDEST_COLUMN = 48;

function oneLine(text: string): string {
  return printable(text.replace(/[\t\n\r]\s*/g, ' '));
}

function table(rows: readonly Row[]): string[] {
  const widths: number[] = [];
  for (const row of rows) {
    row.forEach(({ length }, column) => {
      widths[column] = Math.max(widths[column] ?? 0, length > WIDEST_COLUMN ? 0 : length);
    });
  }
  return rows.map((row) =>
    `  ${row.map((cell, at) => cell.padEnd(widths[at])).join('  ')}`.trimEnd(),
  );
}

function heading(identity: Identity, input: string): string {
  const id = identity.id === undefined ? '' : `#${identity.id}`;
  const classes = (identity.class?.match(/\S+/g) ?? []).map((name) => `.${name}`).join('');
  return `${identity.element}${id}${classes} (${displayPlace(input, identity)})`;
}

function declarationRow(verdict: string, declaration: ExplainedDeclaration, input: string): Row {
  const { property, value, important, line } = declaration;
  return [
    verdict,
    `${property}: ${value}${important ? ' !important' : ''}`,
    provenance(declaration),
    line === undefined ? '' : displayPlace(input, declaration),
  ].map(oneLine);
}

function explanationLines(explanation: Explanation<Identity>, input: string): string[] {
  const { property, value, inheritedFrom, winner, beaten } = explanation;
  const result = `  ${property}: ${value}`;
  if (winner === null) return [`${result}, which no declaration sets`];
  const rows = [
    declarationRow('wins', winner, input),
    ...beaten.map((loser) => declarationRow(DEFEATS[loser.reason], loser, input)),
  ];
  return [
    inheritedFrom ? `${result}, inherited from ${heading(inheritedFrom, input)}` : result,
    ...table(rows).map((line) => `  ${line}`),
  ];
}

export function formatEntry(entry: Entry, input: string): string {
  const lines =
    'styles' in entry ? table(Object.entries(entry.styles)) : explanationLines(entry, input);
  return [heading(entry, input), ...lines].map(oneLine).join('\n');
}
