import { TokenType } from '../../grammar/token-type.js';
import { Char } from './characters.js';
import { closersOf } from './complete.js';
import type { TokenList } from './token-list.js';
import type { Tokenizer } from './tokenizer.js';

/** What a stretch of source text is to the stretches around it. */
export enum CutRole {
  /** A declaration, comment or rule that opens no block. */
  WHOLE,
  /** A prelude with its `{`. */
  OPENING,
  /** A `}`, or nothing where the input ends without one. */
  CLOSING,
  /** More of something that is too long to hold. */
  SEQUEL,
}

/** A stretch of source text. The leads and texts of all cuts, in order, are the input. */
export interface Cut {
  role: CutRole;
  /** The white space before it. */
  readonly lead: string;
  text: string;
  /** What must follow the text to end its last token and close its blocks. */
  unclosed: string;
  /** What must follow that, unless the block around it ends there. */
  terminator: string;
  /** Whether it is part of a comment of which more is to come. */
  isPartial: boolean;
}

/** Makes the object for each cut, in which it may keep more. */
export type CutReceiver = (role: CutRole, lead: string, text: string) => Cut;

const LONGEST_GAP = 1 << 16;

/** Cuts a stream into the texts of its constructs, as a `StructureReader` finds them. */
export class SourceCutter {
  readonly #tokenizer: Tokenizer;
  readonly #receive: CutReceiver;
  /** How much of the tokenizer's text has been cut, or moved to the gap. */
  #position = 0;
  #gap = '';
  #last: Cut | undefined;

  constructor(tokenizer: Tokenizer, receive: CutReceiver) {
    this.#tokenizer = tokenizer;
    this.#receive = receive;
  }

  /** The text before `index` is about to be forgotten, and that index will be `newIndex`. */
  slide(index: number, newIndex: number): void {
    this.#gap += this.#advance(index);
    this.#position = newIndex;
    if (this.#gap.length < LONGEST_GAP) return;
    this.#receive(CutRole.SEQUEL, '', this.#gap);
    this.#gap = '';
  }

  cut(role: CutRole, start: number, end: number, unclosed = ''): Cut {
    const gap = this.#gap + this.#advance(start);
    this.#gap = '';
    // Stray semicolons, `<!--` and `-->` must outlive the construct that follows them.
    const filler = gap.trimEnd();
    if (filler !== '') {
      const text = filler.trimStart();
      this.#receive(CutRole.WHOLE, filler.slice(0, -text.length), text);
    }
    const cut = this.#receive(role, gap.slice(filler.length), this.#advance(end));
    cut.unclosed = unclosed;
    return (this.#last = cut);
  }

  /** Cuts a construct that `ending` ends, and that would need `terminator` before another. */
  cutStatement(start: number, tokens: TokenList, ending: TokenType, terminator: string): void {
    const { text, end } = this.#tokenizer;
    if (ending !== TokenType.EOF && ending !== TokenType.RIGHT_BRACE) {
      this.cut(CutRole.WHOLE, start, end);
      return;
    }
    const unclosed = ending === TokenType.EOF ? closersOf(text.slice(start, end)) : '';
    const last = tokens.length - 1;
    // Only the line break after them makes these tokens what they are.
    const needsBreak =
      tokens.type(last) === TokenType.BAD_STRING || tokens.isDelimiter(last, Char.BACKSLASH);
    const tail = text.slice(tokens.end(last), end);
    const kept = unclosed !== '' || needsBreak ? tail : tail.trimEnd();
    const cut = this.cut(CutRole.WHOLE, start, tokens.end(last) + kept.length, unclosed);
    cut.terminator = terminator;
  }

  /** Cuts a part of a long comment. */
  cutComment(role: CutRole, start: number, end: number, isPartial: boolean): void {
    this.cut(role, start, end).isPartial = isPartial;
  }

  /** The input ended in the last cut, which lacks this to be whole. */
  leaveOpen(unclosed: string): void {
    if (this.#last) this.#last.unclosed = unclosed;
  }

  /** The input ended in blocks that were being passed over, with whole tokens since `from`. */
  leaveBlocksOpen(from: number, closers: string): void {
    const lastToken = closersOf(this.#tokenizer.text.slice(from), false);
    this.leaveOpen(lastToken + closers);
  }

  /** The block that the last cut opened will not be parsed. */
  passBlock(): void {
    if (this.#last) this.#last.role = CutRole.WHOLE;
  }

  /** Adds the text up to `end` to the last cut. */
  extend(end: number): void {
    if (this.#last) this.#last.text += this.#advance(end);
  }

  #advance(index: number): string {
    const text = this.#tokenizer.text.slice(this.#position, index);
    this.#position = index;
    return text;
  }
}
