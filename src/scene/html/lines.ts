/** https://drafts.csswg.org/css2/#inline-formatting */

import {
  layOutParagraph,
  type Alignment,
  type Extent,
  type Fragment,
} from '../../text/paragraph.js';
import type { Block, Inline } from './blocks.js';
import {
  markOf,
  outerHeight,
  outerWidth,
  type Formatting,
  type Frame,
  type Mark,
} from './frame.js';
import { measureText, type Band } from './text-style.js';

export const LINES: Formatting = {
  widthsOf({ runs }, layouter) {
    const whole = runs.map((run) => ({ ...run, breaksWords: false }));
    const widthAt = (width: number, which: 'least' | 'most'): number =>
      layOutParagraph(whole, {
        width,
        measure: (text, inline) =>
          inline.block ? layouter.widthsOf(inline.block)[which] : measure(text, inline),
        extentOf: ({ text }) => text.extent,
      }).width;
    return { least: widthAt(0, 'least'), most: widthAt(Infinity, 'most') };
  },

  layOut(block, room, layouter) {
    const objects = new Map<Inline, InlineBlock>();
    for (const { style } of block.runs) {
      if (style.block === undefined) continue;
      const frame = layouter.layOut(style.block, room);
      objects.set(style, { frame, extent: extentOfObject(frame, style.block, block) });
    }
    const { lines, height } = layOutParagraph(block.runs, {
      width: room.width,
      align: alignmentOf(block),
      direction: block.text.direction,
      strut: block.text.extent,
      measure(text, inline) {
        const object = objects.get(inline);
        return object ? outerWidth(object.frame) : measure(text, inline);
      },
      extentOf: (inline) => (objects.get(inline) ?? inline.text).extent,
    });
    const marks = lines.flatMap(({ fragments, baseline }) =>
      fragments.flatMap((fragment) => marksOf(fragment, baseline, objects.get(fragment.run.style))),
    );
    return { height, marks, baselines: [lines[0].baseline, lines[lines.length - 1].baseline] };
  },
};

interface InlineBlock {
  readonly frame: Frame;
  readonly extent: Extent;
}

function measure(text: string, inline: Inline): number {
  return inline.gap ?? measureText(text, inline.text);
}

function alignmentOf({ node, text }: Block): Alignment | undefined {
  const align = node.style.get('text-align');
  if (align === 'start') return undefined;
  if (align === 'end') return text.direction === 'rtl' ? 'left' : 'right';
  return align.replace('-webkit-', '') as Alignment;
}

/** https://drafts.csswg.org/css2/#propdef-vertical-align */
function extentOfObject(frame: Frame, { html }: Block, { text }: Block): Extent {
  const height = outerHeight(frame);
  const rising = (above: number): Extent => ({ above, below: height - above });
  switch (html.verticalAlign) {
    case 'top':
      return rising(text.extent.above);
    case 'bottom':
      return rising(height - text.extent.below);
    case 'middle':
      return rising((height + text.font.metrics.xHeight) / 2);
    default:
      return rising(frame.baselines ? frame.margin[0] + frame.baselines[1] : height);
  }
}

function marksOf(fragment: Fragment<Inline>, baseline: number, object?: InlineBlock): Mark[] {
  const { x, width, text } = fragment;
  const style = fragment.run.style.text;
  const stripe = ({ y, height, color }: Band): Mark => ({
    kind: 'fill',
    box: { x, y: baseline + y, width, height },
    color,
  });
  const marks = style.backgrounds.map(stripe);
  if (object)
    return [...marks, markOf({ frame: object.frame, x, y: baseline - object.extent.above })];
  if (text === '') return marks;
  const y = baseline - style.raise;
  return [...marks, { kind: 'text', text, style, x, y }, ...style.decorations.map(stripe)];
}
