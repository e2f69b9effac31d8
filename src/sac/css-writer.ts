import { asciiLowerCase } from '../core/text.js';
import type { InputSource } from '../input/input-source.js';
import { serializeIdent, serializeString } from '../syntax/serialize.js';
import type { DocumentHandler, ImportConditions, PageSelector } from './handlers.js';
import type { LexicalUnit } from './lexical-unit.js';
import type { ContainerQuery, SACMediaList, SupportsCondition } from './queries.js';
import { isReservedKeyframesName, rangesOf } from './read-preludes.js';
import type { SelectorList } from './selectors.js';
import { serializeValue } from './serialize-value.js';
import { VerbatimLayout } from './verbatim/verbatim-layout.js';
import { LineLayout, type WriterLayout } from './writer-layout.js';

/** How a {@link CSSWriter} writes. */
export interface CSSWriterOptions {
  /**
   * Writes what a filter passes unchanged as it was read, along with all that the filter is never
   * shown, such as white space and invalid CSS. Make such a writer before the parse starts.
   */
  readonly verbatim?: boolean;
}

/**
 * A handler that writes events back as CSS, a line at a time unless it is verbatim. To filter a
 * sheet, extend it and override the methods of the events to change.
 */
export class CSSWriter implements DocumentHandler {
  readonly #layout: WriterLayout;
  #collected = '';

  /** Without `write`, the CSS is collected for {@link CSSWriter.toString}. */
  constructor(write?: (css: string) => void, options: CSSWriterOptions = {}) {
    write ??= (css) => void (this.#collected += css);
    this.#layout = options.verbatim ? new VerbatimLayout(write) : new LineLayout(write);
  }

  /** The CSS so far, if the writer has no function to write to. */
  toString(): string {
    return this.#collected;
  }

  /** Tells a verbatim writer of its sheet, which it would otherwise learn from the first event. */
  startDocument(source?: InputSource): void {
    this.#layout.startDocument?.(source);
  }

  /** Has a verbatim writer write what follows the last event, as the end of the parse also does. */
  endDocument(source?: InputSource): void {
    this.#layout.endDocument?.(source);
  }

  comment(text: string): void {
    this.#layout.statement('comment', [text], `/*${text.replaceAll('*/', '* /')}*/`);
  }

  ignorableAtRule(text: string): void {
    this.#layout.statement('ignorableAtRule', [text], text);
  }

  namespaceDeclaration(prefix: string | null, uri: string): void {
    this.#layout.statement(
      'namespaceDeclaration',
      [prefix, uri],
      `${words('@namespace', prefix && serializeIdent(prefix), serializeString(uri))};`,
    );
  }

  importStyle(
    uri: string,
    media: SACMediaList,
    defaultNamespaceURI?: string | null,
    conditions?: ImportConditions,
  ): void {
    const { layer = null, supports = null } = conditions ?? {};
    const queries = media.toString();
    const rule = words(
      '@import',
      serializeString(uri),
      layer && (layer.length === 0 ? 'layer' : `layer(${layerName(layer)})`),
      supports &&
        (supports.type === 'declaration'
          ? `supports${supports.text}`
          : `supports(${supports.text})`),
      queries === 'all' ? null : queries,
    );
    this.#layout.statement(
      'importStyle',
      [uri, media, defaultNamespaceURI, conditions],
      `${rule};`,
    );
  }

  layerStatement(names: readonly (readonly string[])[]): void {
    this.#layout.statement('layerStatement', [names], `@layer ${names.map(layerName).join(', ')};`);
  }

  property(name: string, value: LexicalUnit, important: boolean): void {
    const text = serializeValue(name, value);
    // A space after a hexadecimal escape would become part of it.
    const priority = important && ENDS_IN_ESCAPE.test(text) ? '!important' : ' !important';
    const css = `${serializeIdent(name)}: ${text}${important ? priority : ''};`;
    this.#layout.statement('property', [name, value, Boolean(important)], css);
  }

  startSelector(selectors: SelectorList): void {
    this.#layout.open('startSelector', [selectors], selectors.toString());
  }

  startMedia(media: SACMediaList): void {
    this.#layout.open('startMedia', [media], `@media ${media.toString()}`);
  }

  startSupports(condition: SupportsCondition): void {
    this.#layout.open('startSupports', [condition], `@supports ${condition.text}`);
  }

  startContainer(queries: readonly ContainerQuery[]): void {
    this.#layout.open(
      'startContainer',
      [queries],
      `@container ${queries.map((query) => query.text).join(', ')}`,
    );
  }

  startLayer(name: readonly string[] | null): void {
    this.#layout.open('startLayer', [name], words('@layer', name && layerName(name)));
  }

  startScope(root: SelectorList | null, limit: SelectorList | null): void {
    this.#layout.open(
      'startScope',
      [root, limit],
      words('@scope', root && `(${root.toString()})`, limit && `to (${limit.toString()})`),
    );
  }

  startStartingStyle(): void {
    this.#layout.open('startStartingStyle', [], '@starting-style');
  }

  startFontFace(): void {
    this.#layout.open('startFontFace', [], '@font-face');
  }

  startPropertyRule(name: string): void {
    this.#layout.open('startPropertyRule', [name], `@property ${serializeIdent(name)}`);
  }

  startKeyframes(name: string, vendorPrefix?: string): void {
    const serialize = isReservedKeyframesName(asciiLowerCase(name))
      ? serializeString
      : serializeIdent;
    this.#layout.open(
      'startKeyframes',
      [name, vendorPrefix],
      `@${vendorPrefix ?? ''}keyframes ${serialize(name)}`,
    );
  }

  startKeyframe(offsets: readonly number[], ranges?: readonly (string | null)[]): void {
    const names = ranges ?? rangesOf(offsets);
    const selectors = offsets.map((offset, at) => words(names?.[at] ?? null, percentage(offset)));
    this.#layout.open('startKeyframe', [offsets, ranges], selectors.join(', '));
  }

  startPage(
    name: string | null,
    pseudoPage: string | null,
    selectors?: readonly PageSelector[],
  ): void {
    const list = selectors ?? [{ name, pseudoPages: pseudoPage === null ? [] : [pseudoPage] }];
    const prelude = words('@page', list.map(pageSelector).join(', '));
    this.#layout.open('startPage', [name, pseudoPage, selectors], prelude);
  }

  startMargin(name: string): void {
    this.#layout.open('startMargin', [name], `@${serializeIdent(name)}`);
  }

  endSelector(): void {
    this.#layout.close();
  }

  endMedia(): void {
    this.#layout.close();
  }

  endSupports(): void {
    this.#layout.close();
  }

  endContainer(): void {
    this.#layout.close();
  }

  endLayer(): void {
    this.#layout.close();
  }

  endScope(): void {
    this.#layout.close();
  }

  endStartingStyle(): void {
    this.#layout.close();
  }

  endFontFace(): void {
    this.#layout.close();
  }

  endPropertyRule(): void {
    this.#layout.close();
  }

  endKeyframes(): void {
    this.#layout.close();
  }

  endKeyframe(): void {
    this.#layout.close();
  }

  endPage(): void {
    this.#layout.close();
  }

  endMargin(): void {
    this.#layout.close();
  }
}

const ENDS_IN_ESCAPE = /\\[\da-f]{1,6}$/i;

function words(...parts: (string | null)[]): string {
  return parts.filter(Boolean).join(' ');
}

function layerName(parts: readonly string[]): string {
  return parts.map(serializeIdent).join('.');
}

function pageSelector({ name, pseudoPages }: PageSelector): string {
  return [name ?? '', ...pseudoPages].map(serializeIdent).join(':');
}

/** Multiplying gives 7.000000000000001 for 0.07, so the short form is used if it reads back the same. */
function percentage(offset: number): string {
  const short = Number((offset * 100).toPrecision(15));
  return `${short / 100 === offset ? short : offset * 100}%`;
}
