import type { SaccadeError } from '../../core/errors.js';
import { BARE_AMPERSAND } from '../entities.js';
import type { Problems } from '../problems.js';
import {
  CARRIAGE_RETURN,
  continuesXmlName,
  describeCharacter,
  isSmallLetter,
  isXmlSpace,
  LINE_FEED,
  standsAt,
} from './characters.js';

export const END_OF_TEXT = -1;

/** The text of a document or an entity. All nodes of an entity lie at its reference. */
export interface Markup {
  readonly text: string;
  readonly offset: number;
  readonly isEntity: boolean;
}

/** Moves through markup, refuses the characters that XML forbids, and says where a fault is. */
export class MarkupCursor {
  readonly text: string;
  readonly isEntity: boolean;
  index = 0;
  /** The index after the last tag or other markup that was understood. */
  understood = 0;
  readonly #offset: number;
  readonly #problems: Problems;
  readonly #explainEnd: () => string;

  constructor(markup: Markup, problems: Problems, explainEnd: () => string) {
    this.text = markup.text;
    this.isEntity = markup.isEntity;
    this.#offset = markup.offset;
    this.#problems = problems;
    this.#explainEnd = explainEnd;
  }

  /** Turns an index into this text into an offset in the document. */
  offsetOf(index: number): number {
    return this.isEntity ? this.#offset : this.#offset + index;
  }

  /** The next code unit, unchecked. */
  peek(): number {
    return this.index < this.text.length ? this.text.charCodeAt(this.index) : END_OF_TEXT;
  }

  /** Takes a character, which must be there. Any line end is one line feed. */
  take(): number {
    const code = this.peek();
    if (code === END_OF_TEXT) throw this.fault(this.#explainEnd());
    this.index++;
    return code >= 0x20 && code < 0xd800 ? code : this.#finishCharacter(code);
  }

  /** Moves past a text that is known to be allowed, if it comes next. */
  skip(expected: string): boolean {
    const isNext = standsAt(this.text, this.index, expected);
    if (isNext) this.index += expected.length;
    return isNext;
  }

  takeAfterSpaces(): number {
    this.skipSpaces();
    return this.take();
  }

  skipSpaces(): void {
    while (isXmlSpace(this.peek())) this.index++;
  }

  /** Moves up to a delimiter of a pattern from `runWithout`, and gives it, or the end of the text. */
  skipRun(run: RegExp): number {
    for (;;) {
      run.lastIndex = this.index;
      run.test(this.text);
      this.index = run.lastIndex;
      const code = this.peek();
      if ((code >= 0x20 && code < 0xd800) || code === END_OF_TEXT || isXmlSpace(code)) return code;
      this.take();
    }
  }

  /** Moves past the next delimiter, which must be there, and gives it. */
  takeDelimiter(run: RegExp): number {
    this.skipRun(run);
    return this.take();
  }

  /** Takes the rest of a name that began at an index. */
  takeName(start: number): string {
    const { text } = this;
    let end = this.index;
    while (end < text.length && isSmallLetter(text.charCodeAt(end))) end++;
    this.index = end;
    while (continuesXmlName(this.take())) end = this.index;
    this.index = end;
    return this.text.slice(start, end);
  }

  /** A part of the text, with line ends as in https://www.w3.org/TR/xml/#sec-line-ends. */
  normalized(start: number, end: number): string {
    const part = this.text.slice(start, end);
    return part.includes('\r') ? part.replace(/\r\n?/g, '\n') : part;
  }

  /**
   * The error for the character just taken. A reference reaches to the next
   * ";", however far away that is, so a lone "&" before the fault takes the blame.
   */
  fault(message: string): SaccadeError {
    const unread = this.text.slice(this.understood, this.index);
    const suspect = /<[!?]|&(?!#?[^\s&;<>"'=]+;)/.exec(unread);
    if (suspect?.[0] !== '&')
      return this.faultAt(Math.max(this.index - 1, this.understood), message);
    return this.faultAt(this.understood + suspect.index, BARE_AMPERSAND);
  }

  faultAt(index: number, message: string): SaccadeError {
    return this.#problems.malformed(message, this.offsetOf(index));
  }

  misplaced(code: number, place: string): SaccadeError {
    return this.fault(`${describeCharacter(code)} is not allowed in ${place}`);
  }

  #finishCharacter(first: number): number {
    if (first === CARRIAGE_RETURN) {
      if (this.peek() === LINE_FEED) this.index++;
      return LINE_FEED;
    }
    if (isXmlSpace(first) || (first >= 0xe000 && first <= 0xfffd)) return first;
    if (first < 0xd800 || first > 0xdbff) throw this.misplaced(first, 'XML');
    // A label that was cut in the middle of an emoji is still read, so any second half will do.
    if (this.index === this.text.length) return first;
    const code = 0x10000 + (first - 0xd800) * 0x400 + this.text.charCodeAt(this.index++) - 0xdc00;
    if (code > 0x10ffff) throw this.misplaced(first, 'XML');
    return code;
  }
}
