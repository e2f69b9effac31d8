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

  /** Where an attribute's value starts, in the start tag at an offset; else that offset. */
  attributeOffset(tagOffset: number, qualifiedName: string): number {
    if (this.text[tagOffset] !== '<') return tagOffset;
    const piece = /<[^\s/>]+|\s+([^\s=/>]+)\s*=\s*(["'])/y;
    piece.lastIndex = tagOffset;
    piece.test(this.text);
    for (let match = piece.exec(this.text); match?.[2]; match = piece.exec(this.text)) {
      if (match[1] === qualifiedName) return piece.lastIndex;
      piece.lastIndex = this.text.indexOf(match[2], piece.lastIndex) + 1;
    }
    return tagOffset;
  }
}

function findLineStarts(text: string): number[] {
  const starts = [0];
  const lineEnd = /\r\n?|\n/g;
  while (lineEnd.test(text)) starts.push(lineEnd.lastIndex);
  return starts;
}
