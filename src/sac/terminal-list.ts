import { type GrammarToken, grammarToken, type Terminal } from '../../grammar/vocabulary.js';

const LARGEST_KEPT = 1024;

/** The terminals of one selector, in tokens that are used again for the next. */
export class TerminalList {
  /** The same for lists of the same shape: the same terminals, whatever they point at. */
  hash = 0;
  private length = 0;
  private readonly pool: GrammarToken[] = [];

  clear(): void {
    this.hash = 0;
    this.length = 0;
    if (this.pool.length > LARGEST_KEPT) this.pool.length = 0;
  }

  add(terminal: Terminal, index: number, depth: number, isInLogical: boolean): void {
    if (this.length === this.pool.length) this.pool.push(grammarToken(terminal, index));
    const token = this.pool[this.length++];
    token.tokenType = terminal;
    token.index = index;
    token.depth = depth;
    token.isInLogical = isInLogical;
    this.hash = (Math.imul(this.hash, 31) + (terminal.tokenTypeIdx ?? 0)) & 0x3fffffff;
  }

  /** Tokens for the grammar, which outlive the list. */
  copy(): GrammarToken[] {
    return this.pool.slice(0, this.length).map(({ tokenType, index, depth, isInLogical }) => {
      const token = grammarToken(tokenType, index);
      token.depth = depth;
      token.isInLogical = isInLogical;
      return token;
    });
  }

  /** Points an earlier copy at what this list points at. False if it has another shape. */
  update(copy: readonly GrammarToken[]): boolean {
    if (copy.length !== this.length) return false;
    for (let position = 0; position < copy.length; position++) {
      const { tokenType, index } = this.pool[position];
      if (copy[position].tokenType !== tokenType) return false;
      copy[position].index = index;
    }
    return true;
  }
}
