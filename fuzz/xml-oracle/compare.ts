import { SaccadeError } from '../../src/core/errors.js';
import { resolveLimits, type Limits } from '../../src/core/limits.js';
import { parseXml } from '../../src/xml/reader.js';
import { elementsOf, type XmlNode } from '../../src/xml/tree.js';
import { ensureSame } from '../checks.js';
import { parseWithSaxes } from './saxes-reader.js';

/** saxes garbles the character after one, and may take it for the start of the next tag. */
const LONE_HIGH_SURROGATE = /[\uD800-\uDBFF](?![\uDC00-\uDFFF])/;

function describeNode(node: XmlNode): unknown[] {
  if (node.kind === 'element')
    return [node.offset, node.tagName, node.namespaceURI, node.attributeList];
  return [node.offset, node.kind, node.data, 'target' in node && node.target];
}

/** All that a caller can see of a reading, but for the words of an error. */
function outcomeOf(parse: typeof parseXml, text: string, limits: Limits): unknown[] {
  const warnings: unknown[] = [];
  try {
    const document = parse(text, { limits, report: (warning) => warnings.push(warning) });
    const lists = [document.children, ...elementsOf(document.root).map((each) => each.childNodes)];
    const tree = lists.map((nodes) => nodes.map(describeNode));
    return ['read', warnings, document.hasDeclaration, tree];
  } catch (error) {
    if (error instanceof SaccadeError) return [error.code, warnings, error.line, error.column];
    // saxes throws this where a text ends in half a pair.
    if (parse === parseWithSaxes && error instanceof RangeError) return ['malformed-xml'];
    throw error;
  }
}

export function ensureReadAsBySaxes(text: string, limits = resolveLimits()): void {
  const [ours, expected] = [parseXml, parseWithSaxes].map((parse) => {
    const outcome = outcomeOf(parse, text, limits);
    return JSON.stringify(LONE_HIGH_SURROGATE.test(text) ? outcome[0] : outcome);
  });
  ensureSame(ours, expected, 'the XML reader and saxes disagree');
}
