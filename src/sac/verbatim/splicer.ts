import { CutRole } from '../../syntax/source-cutter.js';
import { breaksLine, type Excerpt } from './excerpts.js';

/** Joins stretches of CSS that may not have been neighbours, so that none runs into the next. */
export class Splicer {
  /** Whether nothing has been written. */
  isEmpty = true;
  /** That of the last excerpt written. */
  offset = 0;

  readonly #write: (css: string) => void;
  #unclosed = '';
  #terminator = '';
  #isAtBlockStart = true;
  #wasAdded = false;
  /** The long comment that is being written, and what has to wait for its end. */
  #longComment: { readonly head: Excerpt; waiting: string } | undefined;

  constructor(write: (css: string) => void) {
    this.#write = write;
  }

  /** Writes an excerpt, or other text in its place. */
  copy(excerpt: Excerpt, text = excerpt.text): void {
    const { role, type } = excerpt;
    // Text that stands in for the source is complete, but a declaration's semicolon is as it was.
    const isAsRead = text === excerpt.text;
    const unclosed = isAsRead ? excerpt.unclosed : '';
    const terminator = isAsRead || type === 'property' ? excerpt.terminator : '';
    this.#put(role, this.#leadOf(excerpt), text, unclosed, terminator);
    if (excerpt.isPartial && type === 'comment') this.#longComment = { head: excerpt, waiting: '' };
    excerpt.isWritten = true;
    this.offset = excerpt.offset;
    this.#wasAdded = false;
  }

  /** Writes text that is not from the source. */
  add(role: CutRole, lead: string, text: string): void {
    this.#put(role, this.isEmpty ? '' : lead, text, '', '');
    this.#wasAdded = true;
  }

  continueComment(head: Excerpt, sequel: Excerpt): void {
    if (this.#longComment?.head !== head) return;
    const { waiting } = this.#longComment;
    this.#write(sequel.text);
    if (sequel.isPartial) return;
    this.#longComment = undefined;
    if (waiting === '') this.#unclosed = sequel.unclosed;
    else this.#write(sequel.unclosed + waiting);
  }

  /** Writes the white space at the end of a sheet, unless all before it was dropped. */
  endSheet({ lead, firstLead }: Excerpt): void {
    if (!this.isEmpty || firstLead === undefined) this.#emit(lead);
  }

  /** White space goes with what follows it, but the start of a block or a line stays where it is. */
  #leadOf({ role, lead, firstLead, lineLead, lineOffset, offset }: Excerpt): string {
    if (role === CutRole.CLOSING || role === CutRole.SEQUEL) return lead;
    if (firstLead === undefined) return offset <= 1 && this.#wasAdded ? lead || '\n' : lead;
    if (this.#isAtBlockStart && (this.isEmpty || breaksLine(firstLead))) return firstLead;
    if (breaksLine(lead)) return lead;
    if (this.offset < lineOffset) return lineLead;
    return this.#isAtBlockStart ? firstLead : lead;
  }

  #put(role: CutRole, lead: string, text: string, unclosed: string, terminator: string): void {
    if (role === CutRole.CLOSING && text === '') {
      this.#emit(lead);
      this.#unclosed += '}';
      this.#terminator = '';
      return;
    }
    const owed = this.#unclosed + (role === CutRole.CLOSING ? '' : this.#terminator);
    this.#emit(role === CutRole.SEQUEL ? text : owed + lead + text);
    this.#unclosed = unclosed;
    this.#terminator = terminator;
    if (role !== CutRole.SEQUEL) this.#isAtBlockStart = role === CutRole.OPENING;
  }

  #emit(css: string): void {
    if (css === '') return;
    this.isEmpty = false;
    if (this.#longComment) this.#longComment.waiting += css;
    else this.#write(css);
  }
}
