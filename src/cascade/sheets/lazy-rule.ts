import type { Diagnostic } from '../../core/diagnostics.js';
import { watchMemory } from '../../core/memory.js';
import type { LexicalUnit } from '../../sac/lexical-unit.js';
import type { ParseContext } from '../../values/value-type.js';
import type { SelectorGroup } from '../selectors/compiled.js';
import {
  isProblem,
  parseDeclaration,
  type Declaration,
  type WrittenDeclaration,
} from './declaration.js';
import type { Locate, StyleRule } from './style-sheet.js';

/** A declaration whose value its property has not read yet. */
export interface UnreadDeclaration extends WrittenDeclaration {
  readonly value: LexicalUnit;
  /** Its turn among all that the sheet may report. */
  readonly turn: number;
}

export interface QueuedDiagnostic {
  readonly diagnostic: Diagnostic;
  readonly turn: number;
}

/** Most rules of a generated sheet match nothing, so a rule reads its values when first asked. */
export class LazyRule implements StyleRule {
  readonly kind = 'style';
  readonly selectors: SelectorGroup;
  readonly context: ParseContext;
  readonly locate: Locate;
  #unread: readonly UnreadDeclaration[];
  #declarations: readonly Declaration[] | undefined;
  #faults: QueuedDiagnostic[] | undefined;

  /** The caller may add to `unread` until the sheet has ended. */
  constructor(
    selectors: SelectorGroup,
    unread: readonly UnreadDeclaration[],
    context: ParseContext,
    locate: Locate,
  ) {
    this.selectors = selectors;
    this.#unread = unread;
    this.context = context;
    this.locate = locate;
  }

  get declarations(): readonly Declaration[] {
    return (this.#declarations ??= this.#read());
  }

  /** Why declarations were dropped. */
  get faults(): readonly QueuedDiagnostic[] {
    this.#declarations ??= this.#read();
    return this.#faults ?? [];
  }

  #read(): Declaration[] {
    const declarations: Declaration[] = [];
    for (const written of this.#unread) {
      watchMemory();
      const result = parseDeclaration(written, written.value, this.context);
      if (!isProblem(result)) declarations.push(result);
      else {
        const diagnostic = { ...result, ...this.locate(written.line, written.column) };
        (this.#faults ??= []).push({ diagnostic, turn: written.turn });
      }
    }
    this.#unread = [];
    return declarations.slice();
  }
}
