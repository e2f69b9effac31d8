import { TokenType } from '../../grammar/token-type.js';

const NEWLINE = /\r\n?|[\n\f]/g;
const MAY_COMPLETE = /[;{}/]/;

/** How many characters past its end can decide where a token ends, as in `1e+5` and `<!--`. */
const LOOKAHEAD = 3;
/** How many characters may be read again for each that arrives, and before any has. */
const CREDIT_PER_CHARACTER = 8;
const INITIAL_CREDIT = 1 << 16;
/** Tiny chunks are joined in batches, because each costs more memory than its characters. */
const BATCH = 1024;

/**
 * The part of a stream of text that is still needed, and the lines and columns in it.
 *
 * A reader that runs into the end of the window starts its token or construct again once there is
 * more text. The window rations those attempts, so that the total stays linear in the input.
 */
export class TextWindow {
  text = '';
  /** How many characters came before `text`. */
  offset = 0;
  /** Whether `text` reaches the end of the stream. */
  isLast = false;
  /** How many characters have arrived that are not in `text` yet. */
  queuedLength = 0;
  /** A token that ends at or before this index cannot be changed by what is still to come. */
  settledEnd = -1;

  private batches: string[] = [];
  private chunks: string[] = [];
  private hasEnded = false;
  private mayComplete = false;
  private credit = INITIAL_CREDIT;

  private line = 1;
  private lineStart = 0;
  /** The index in `text` at which the next line starts; -1 if it has not been looked for. */
  private nextLineStart = -1;
  private counted = 0;

  write(chunk: string): void {
    if (this.chunks.push(chunk) === BATCH) this.batches.push(this.chunks.splice(0).join(''));
    this.queuedLength += chunk.length;
    this.credit += chunk.length * CREDIT_PER_CHARACTER;
    this.mayComplete ||= MAY_COMPLETE.test(chunk);
  }

  end(): void {
    this.hasEnded = true;
  }

  isSettled(type: TokenType, end: number): boolean {
    return (
      end <= this.settledEnd ||
      type === TokenType.SEMICOLON ||
      type === TokenType.LEFT_BRACE ||
      type === TokenType.RIGHT_BRACE
    );
  }

  /** Whether enough has arrived for it to be worth reading again from `index`. */
  isWorthSliding(index: number): boolean {
    if (this.hasEnded) return !this.isLast;
    const kept = this.text.length - index;
    return this.queuedLength > kept || (this.mayComplete && this.credit >= kept);
  }

  /** Takes in what has arrived, forgetting the text before `index`. Returns where that index is now. */
  slide(index: number): number {
    const hasMore = this.queuedLength > 0;
    if (hasMore) this.replaceText(index);
    this.isLast = this.hasEnded;
    this.settledEnd = this.isLast ? this.text.length : settledEndOf(this.text);
    return hasMore ? 0 : index;
  }

  private replaceText(index: number): void {
    if (index > 0) this.countLines(index);
    const kept = this.text.slice(index);
    const isOneChunk = kept === '' && this.chunks.length === 1 && this.batches.length === 0;
    this.text = isOneChunk ? this.chunks[0] : [kept].concat(this.batches, this.chunks).join('');
    this.offset += index;
    this.batches = [];
    this.chunks = [];
    this.queuedLength = 0;
    this.mayComplete = false;
    this.credit -= kept.length;
    this.nextLineStart = -1;
    this.counted = 0;
  }

  /** Lines are counted only when asked for, and only forwards: `index` must never decrease. */
  lineAt(index: number): number {
    this.countLines(index);
    return this.line;
  }

  columnAt(index: number): number {
    this.countLines(index);
    return this.offset + index - this.lineStart + 1;
  }

  private countLines(index: number): void {
    while (this.nextLineStart <= index) {
      if (this.nextLineStart >= 0) {
        this.line++;
        this.lineStart = this.offset + this.nextLineStart;
        this.counted = this.nextLineStart;
      }
      NEWLINE.lastIndex = this.counted;
      this.nextLineStart = NEWLINE.test(this.text) ? NEWLINE.lastIndex : this.text.length + 1;
    }
  }
}

/** The tokenizer never looks past a semicolon or a brace. */
function settledEndOf(text: string): number {
  let index = text.length - 1;
  while (index > text.length - LOOKAHEAD && !';{}'.includes(text[index])) index--;
  return index;
}
