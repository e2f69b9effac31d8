import type { XmlElement } from './element.js';
import { parsePseudoAttributes } from './pseudo-attributes.js';

/** The offset of a node that was made, not read. */
export const NO_OFFSET = -1;

/** A node without children. It has no parent either, so that trees can share it. */
abstract class XmlLeaf {
  readonly data: string;
  /** @internal Where the node is in the document's text; for text and CDATA, its content. */
  readonly offset: number;

  /** @internal */
  constructor(data: string, offset = NO_OFFSET) {
    this.data = data;
    this.offset = offset;
  }
}

export class XmlText extends XmlLeaf {
  get kind(): 'text' {
    return 'text';
  }
}

export class XmlCData extends XmlLeaf {
  get kind(): 'cdata' {
    return 'cdata';
  }
}

export class XmlComment extends XmlLeaf {
  get kind(): 'comment' {
    return 'comment';
  }
}

/** Its `data` is all that stands between `<!DOCTYPE` and `>`. */
export class XmlDoctype extends XmlLeaf {
  get kind(): 'doctype' {
    return 'doctype';
  }
}

export class XmlProcessingInstruction extends XmlLeaf {
  readonly target: string;

  /** @internal */
  constructor(target: string, data: string, offset = NO_OFFSET) {
    super(data, offset);
    this.target = target;
  }

  get kind(): 'processing-instruction' {
    return 'processing-instruction';
  }

  /** @internal The `name="value"` pairs of an instruction such as `xml-stylesheet`; none if it is malformed. */
  getPseudoAttributes(): Map<string, string> {
    return parsePseudoAttributes(this.data);
  }
}

/** @internal */
export type XmlLeafNode = Exclude<XmlNode, XmlElement>;

/** @internal */
export function isLeaf(value: unknown): value is XmlLeafNode {
  return value instanceof XmlLeaf;
}

export type XmlNode =
  XmlElement | XmlText | XmlCData | XmlComment | XmlProcessingInstruction | XmlDoctype;
