/** Placed text as `<text>` elements that need no support for baselines or for `direction`. */

import { XML_NAMESPACE } from '../../core/namespaces.js';
import type { Point } from '../../geometry/box.js';
import type { TextDirection } from '../../text/face.js';
import { XmlText, type XmlElement } from '../../xml/tree.js';
import { svgElement, type SvgAttributes } from '../draft.js';
import { formatNumber } from '../format.js';
import { familyListAttributes } from './family-list.js';

/** Text in one font and one direction, from the left end of its baseline. */
export interface StyledSpan extends Point {
  /** In reading order. */
  readonly text: string;
  readonly direction: TextDirection;
  readonly width: number;
  /** Its font and paint. */
  readonly attributes: SvgAttributes;
}

/** Whether an attribute can be left out, since the element inherits that value. */
export type Inherits = (name: string, value: string) => boolean;

const ANCHORS = {
  left: { keyword: undefined, share: 0 },
  middle: { keyword: 'middle', share: 0.5 },
  right: { keyword: 'end', share: 1 },
};

export type LineAnchor = keyof typeof ANCHORS;

const RIGHT_TO_LEFT_MARK = '\u200f';

/**
 * Spans from left to right flow as one line, which keeps its anchor in a font of other widths. A
 * renderer would reorder those that run leftward, so then each is placed by its middle.
 */
export function textElements(
  spans: readonly StyledSpan[],
  anchor: LineAnchor,
  inherits: Inherits,
): XmlElement[] {
  if (!spans.some(isLeftward)) return [flowOf(spans, anchor, inherits)];
  return spans
    .filter(({ text }) => text.trim() !== '')
    .map((span) =>
      flowOf([{ ...span, text: markedText(span) }], spans.length > 1 ? 'middle' : anchor, inherits),
    );
}

function isLeftward({ direction }: StyledSpan): boolean {
  return direction === 'rtl';
}

/** Spaces and punctuation at either end would go to the other, in a line that runs rightward. */
function markedText(span: StyledSpan): string {
  if (!isLeftward(span)) return span.text;
  return span.text
    .replace(/^(?=\P{L})/u, RIGHT_TO_LEFT_MARK)
    .replace(/(?<=[^\p{L}\p{M}])$/u, RIGHT_TO_LEFT_MARK);
}

function flowOf(spans: readonly StyledSpan[], anchor: LineAnchor, inherits: Inherits): XmlElement {
  const [first, last] = [spans[0], spans[spans.length - 1]];
  const { keyword, share } = ANCHORS[anchor];
  const common = Object.entries(first.attributes).filter(
    ([name, value]) =>
      value !== undefined && spans.every((span) => span.attributes[name] === value),
  );
  const isCommon = (name: string): boolean => common.some(([each]) => each === name);
  const children = spans.map((span, index) => {
    const drop = index === 0 ? 0 : span.y - spans[index - 1].y;
    const own = Object.entries(span.attributes).filter(([name]) => !isCommon(name));
    const attributes = { dy: drop === 0 ? undefined : coordinate(drop), ...needed(own, inherits) };
    const characters = new XmlText(span.text.replace(/[\t\n\r]/g, ' '));
    const isPlain = !Object.values(attributes).some(Boolean);
    return isPlain ? characters : svgElement('tspan', attributes, [characters]);
  });
  const x = first.x + share * (last.x + last.width - first.x);
  const place = { x: coordinate(x), y: coordinate(first.y), 'text-anchor': keyword };
  const text = svgElement('text', { ...place, ...needed(common, inherits) }, children);
  text.setAttributeNS(XML_NAMESPACE, 'xml:space', 'preserve');
  return text;
}

function needed(entries: [string, string | undefined][], inherits: Inherits): SvgAttributes {
  const own = Object.fromEntries(
    entries.filter(([name, value]) => value !== undefined && !inherits(name, value)),
  );
  const list = own['font-family'];
  return list === undefined ? own : { ...own, ...familyListAttributes(list) };
}

function coordinate(value: number): string {
  return formatNumber(Number(value.toFixed(3)));
}
