import type { SourcePosition } from '../core/errors.js';

/** The text of a document, which turns offsets into lines and columns when first asked. */
export class SourceText {
  readonly text: string;
  readonly uri: string | undefined;
  #lineStarts: number[] | undefined;

  constructor(text: string, uri: string | undefined) {
    this.text = text;
    this.uri = uri;
  }

  positionAt(offset: number): SourcePosition {
    if (offset < 0) return { uri: this.uri };
    const starts = (this.#lineStarts ??= findLineStarts(this.text));
    let low = 0;
    let high = starts.length - 1;
    while (low < high) {
      const middle = (low + high + 1) >>> 1;
      if (starts[middle] <= offset) low = middle;
      else high = middle - 1;
    }
    return { uri: this.uri, line: low + 1, column: offset - starts[low] + 1 };
  }

  /** Where a character of an attribute's value is, in the start tag at an offset; else that offset. */
  attributeOffset(tagOffset: number, qualifiedName: string, index: number): number {
    if (this.text[tagOffset] !== '<') return tagOffset;
    const piece = /<[^\s/>]+|\s+([^\s=/>]+)\s*=\s*(["'])/y;
    piece.lastIndex = tagOffset;
    piece.test(this.text);
    for (let match = piece.exec(this.text); match?.[2]; match = piece.exec(this.text)) {
      if (match[1] === qualifiedName) return this.#skipCharacters(piece.lastIndex, index, match[2]);
      piece.lastIndex = this.text.indexOf(match[2], piece.lastIndex) + 1;
    }
    return tagOffset;
  }

  /** A line end or a reference is one character. What a longer entity holds is placed at it. */
  #skipCharacters(start: number, count: number, quote: string): number {
    const character = /\r\n|&(?:#\w+|amp|lt|gt|quot|apos);|[^&]/y;
    let offset = (character.lastIndex = start);
    for (let left = count; left > 0 && this.text[offset] !== quote; left--) {
      if (!character.test(this.text)) break;
      offset = character.lastIndex;
    }
    return offset;
  }
}

function findLineStarts(text: string): number[] {
  const starts = [0];
  const lineEnd = /\r\n?|\n/g;
  while (lineEnd.test(text)) starts.push(lineEnd.lastIndex);
  return starts;
}
