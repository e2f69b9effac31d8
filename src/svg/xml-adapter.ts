import type { Locate } from '../cascade/sheets/style-sheet.js';
import type { Attribute, TreeAdapter } from '../cascade/tree/tree-adapter.js';
import type { SourcePosition } from '../core/errors.js';
import type { XmlCData, XmlDocument, XmlElement, XmlText } from '../xml/tree.js';

const NO_ELEMENTS: readonly XmlElement[] = [];

export const XML_ADAPTER: TreeAdapter<XmlElement> = {
  getLocalName: (element) => element.localName,
  getNamespaceURI: (element) => element.namespaceURI,
  getChildren: (element) => (element.childNodes.length === 0 ? NO_ELEMENTS : element.children),
  getAttributeList: (element) => element.attributeList,
  getAttributes({ attributeList: { names, values } }): Attribute[] {
    return names.map((name, index) => ({ ...name, value: values[index] }));
  },
  getText: (element) =>
    textNodesOf(element)
      .map(({ data }) => data)
      .join(''),
  getContent({ childNodes }) {
    const content: (XmlElement | string)[] = [];
    for (const node of childNodes) {
      if (node.kind === 'element') content.push(node);
      else if (node.kind === 'text' || node.kind === 'cdata') content.push(node.data);
    }
    return content;
  },
};

function textNodesOf(element: XmlElement): (XmlText | XmlCData)[] {
  return element.childNodes.filter((node) => node.kind === 'text' || node.kind === 'cdata');
}

/** An element's text may come in pieces, with CDATA marks or comments between them in the file. */
export function locateInText(xml: XmlDocument, element: XmlElement): Locate {
  const nodes = textNodesOf(element);
  let pieces: TextPiece[] | undefined;
  return (wantedLine, wantedColumn) => {
    pieces ??= placedPieces(nodes);
    const piece = pieces.findLast(
      (each) => each.line < wantedLine || (each.line === wantedLine && each.column <= wantedColumn),
    );
    if (piece === undefined) return xml.locate(element);
    const columnInPiece =
      wantedLine === piece.line ? wantedColumn - piece.column + 1 : wantedColumn;
    return within(xml.locate(piece.node), wantedLine - piece.line + 1, columnInPiece);
  };
}

interface TextPiece {
  readonly node: XmlText | XmlCData;
  readonly line: number;
  readonly column: number;
}

function placedPieces(nodes: readonly (XmlText | XmlCData)[]): TextPiece[] {
  let [line, column] = [1, 1];
  return nodes.map((node) => {
    const piece = { node, line, column };
    const lines = node.data.split('\n');
    line += lines.length - 1;
    column = (lines.length > 1 ? 1 : column) + lines[lines.length - 1].length;
    return piece;
  });
}

/** The place of a line and column of some text that begins at `start`. */
function within(start: SourcePosition, line: number, column: number): SourcePosition {
  if (start.line === undefined || start.column === undefined) return start;
  const firstColumn = line === 1 ? start.column : 1;
  return { uri: start.uri, line: start.line + line - 1, column: firstColumn + column - 1 };
}
