import { asciiLowerCase } from '../core/text.js';
import { serializeIdent, serializeString } from '../syntax/serialize.js';
import type { DocumentHandler, ImportConditions, PageSelector } from './handlers.js';
import type { LexicalUnit } from './lexical-unit.js';
import type { ContainerQuery, SACMediaList, SupportsCondition } from './queries.js';
import { isReservedKeyframesName } from './read-preludes.js';
import type { SelectorList } from './selectors.js';

/**
 * A handler that writes events back as CSS, a line at a time. To filter a sheet, extend it and
 * override the methods of the events to change.
 */
export class CSSWriter implements DocumentHandler {
  readonly #write: ((css: string) => void) | undefined;
  #collected = '';
  #indent = '';

  /** Without `write`, the CSS is collected for {@link CSSWriter.toString}. */
  constructor(write?: (css: string) => void) {
    this.#write = write;
  }

  toString(): string {
    return this.#collected;
  }

  comment(text: string): void {
    this.#line(`/*${text.replaceAll('*/', '* /')}*/`);
  }

  ignorableAtRule(text: string): void {
    this.#line(text);
  }

  namespaceDeclaration(prefix: string | null, uri: string): void {
    this.#line(`${words('@namespace', prefix && serializeIdent(prefix), serializeString(uri))};`);
  }

  importStyle(
    uri: string,
    media: SACMediaList,
    _defaultNamespaceURI?: string | null,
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
    this.#line(`${rule};`);
  }

  layerStatement(names: readonly (readonly string[])[]): void {
    this.#line(`@layer ${names.map(layerName).join(', ')};`);
  }

  property(name: string, value: LexicalUnit, important: boolean): void {
    this.#line(`${serializeIdent(name)}: ${value.toString()}${important ? ' !important' : ''};`);
  }

  startSelector(selectors: SelectorList): void {
    this.#open(selectors.toString());
  }

  startMedia(media: SACMediaList): void {
    this.#open(`@media ${media.toString()}`);
  }

  startSupports(condition: SupportsCondition): void {
    this.#open(`@supports ${condition.text}`);
  }

  startContainer(queries: readonly ContainerQuery[]): void {
    this.#open(`@container ${queries.map((query) => query.text).join(', ')}`);
  }

  startLayer(name: readonly string[] | null): void {
    this.#open(words('@layer', name && layerName(name)));
  }

  startScope(root: SelectorList | null, limit: SelectorList | null): void {
    this.#open(
      words('@scope', root && `(${root.toString()})`, limit && `to (${limit.toString()})`),
    );
  }

  startStartingStyle(): void {
    this.#open('@starting-style');
  }

  startFontFace(): void {
    this.#open('@font-face');
  }

  startPropertyRule(name: string): void {
    this.#open(`@property ${serializeIdent(name)}`);
  }

  startKeyframes(name: string, vendorPrefix = ''): void {
    const serialize = isReservedKeyframesName(asciiLowerCase(name))
      ? serializeString
      : serializeIdent;
    this.#open(`@${vendorPrefix}keyframes ${serialize(name)}`);
  }

  startKeyframe(offsets: readonly number[]): void {
    this.#open(offsets.map(percentage).join(', '));
  }

  startPage(
    name: string | null,
    pseudoPage: string | null,
    selectors: readonly PageSelector[] = [
      { name, pseudoPages: pseudoPage === null ? [] : [pseudoPage] },
    ],
  ): void {
    this.#open(words('@page', selectors.map(pageSelector).join(', ')));
  }

  startMargin(name: string): void {
    this.#open(`@${serializeIdent(name)}`);
  }

  endSelector(): void {
    this.#close();
  }

  endMedia(): void {
    this.#close();
  }

  endSupports(): void {
    this.#close();
  }

  endContainer(): void {
    this.#close();
  }

  endLayer(): void {
    this.#close();
  }

  endScope(): void {
    this.#close();
  }

  endStartingStyle(): void {
    this.#close();
  }

  endFontFace(): void {
    this.#close();
  }

  endPropertyRule(): void {
    this.#close();
  }

  endKeyframes(): void {
    this.#close();
  }

  endKeyframe(): void {
    this.#close();
  }

  endPage(): void {
    this.#close();
  }

  endMargin(): void {
    this.#close();
  }

  #open(prelude: string): void {
    this.#line(`${prelude} {`);
    this.#indent += INDENT;
  }

  #close(): void {
    this.#indent = this.#indent.slice(INDENT.length);
    this.#line('}');
  }

  #line(css: string): void {
    const line = `${this.#indent}${css}\n`;
    if (this.#write) this.#write(line);
    else this.#collected += line;
  }
}

const INDENT = '  ';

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
