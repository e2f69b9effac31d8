/** Formulas, laid out as in Chromium: https://w3c.github.io/mathml-core/ */

import { nextOutside, type StyleNode } from '../../../cascade/tree/style-node.js';
import { obtain } from '../../../core/maps.js';
import { MATHML_NAMESPACE } from '../../../core/namespaces.js';
import { mapSides, type Sides } from '../../../geometry/sides.js';
import type { Font } from '../../../text/font.js';
import type { TextWork } from '../../../text/work.js';
import { resolveLengthPercentage } from '../../../values/length.js';
import { decorateBox } from '../decor/box.js';
import type { LabelContext } from '../label.js';
import type { Mark } from '../marks.js';
import { layOutFraction } from './fractions.js';
import type { Formula, MathBox, MathExtent, StretchTarget } from './math-box.js';
import { mathMetricsOf, scriptCorrection, type MathMetrics } from './math-metrics.js';
import { MathRoles } from './operators.js';
import { layOutRoot, layOutSquareRoot } from './radicals.js';
import { layOutPadded, layOutRow } from './rows.js';
import { layOutScripts, layOutUnderOver } from './scripts.js';
import { layOutMatrix } from './tables.js';
import { layOutOperator, layOutToken } from './tokens.js';

export interface LaidOutMath extends MathExtent {
  readonly width: number;
  /** Takes the left end of its baseline, which decides what pixels its bars fall on. */
  readonly marksAt: (x: number, y: number) => Mark[];
}

type MathSchema = (node: StyleNode, formula: Formula, target: StretchTarget) => MathBox;

/** With the number of children that each needs. Any other element is a row. */
const SCHEMATA = new Map<string, readonly [MathSchema, children?: number]>([
  ['mi', [layOutToken]],
  ['mn', [layOutToken]],
  ['ms', [layOutToken]],
  ['mtext', [layOutToken]],
  ['mo', [layOutOperator]],
  ['mspace', [layOutPadded]],
  ['mpadded', [layOutPadded]],
  ['mfrac', [layOutFraction, 2]],
  ['msqrt', [layOutSquareRoot]],
  ['mroot', [layOutRoot, 2]],
  ['msub', [layOutScripts, 2]],
  ['msup', [layOutScripts, 2]],
  ['msubsup', [layOutScripts, 3]],
  ['mmultiscripts', [layOutScripts]],
  ['munder', [layOutUnderOver, 2]],
  ['mover', [layOutUnderOver, 2]],
  ['munderover', [layOutUnderOver, 3]],
  ['mtable', [layOutMatrix]],
]);

const SIDE_NAMES: Sides<'top' | 'right' | 'bottom' | 'left'> = ['top', 'right', 'bottom', 'left'];

/** Layout recurses, and no formula that can be read is nested more deeply than this. */
const DEEPEST_FORMULA = 64;

/** The content of a `<math>` element. Its own padding, border and background are the caller's. */
export function layOutMath(math: StyleNode, context: LabelContext): LaidOutMath {
  const formula = new FormulaLayout(context);
  const isShallow = !isTooDeep(math);
  if (!isShallow) formula.reportUnsupported(math, 'a formula is too deep, and is shown as words');
  if (math.style.get('direction') === 'rtl') {
    formula.reportUnsupported(math, 'a formula is laid out from left to right');
  }
  const box = (isShallow ? layOutRow : layOutToken)(math, formula);
  return { width: box.width, ascent: box.ascent, descent: box.descent, marksAt: box.paint };
}

function isTooDeep(math: StyleNode): boolean {
  let node: StyleNode | null = math;
  while (node !== null && node.depth - math.depth <= DEEPEST_FORMULA) {
    node = node.children.at(0) ?? nextOutside(node, math);
  }
  return node !== null;
}

class FormulaLayout extends MathRoles implements Formula {
  readonly work: TextWork;
  readonly #context: LabelContext;
  readonly #metrics = new Map<Font, MathMetrics>();
  /** Rows measure their children before they stretch them, which must not double at each level. */
  readonly #unstretched = new Map<StyleNode, MathBox>();

  constructor(context: LabelContext) {
    super();
    this.#context = context;
    this.work = context.fonts.work;
  }

  layOut(node: StyleNode, target: StretchTarget = {}): MathBox {
    this.work.spend(1);
    const layOut = (): MathBox => this.#framed(this.#schemaOf(node)(node, this, target), node);
    const isStretched = target.vertical !== undefined || target.width !== undefined;
    return isStretched ? layOut() : obtain(this.#unstretched, node, layOut);
  }

  metricsOf(node: StyleNode): MathMetrics {
    const { fonts } = this.#context;
    const font = fonts.fontOf(node);
    const size = font.size * scriptCorrection(node, font);
    const sized = size === font.size ? font : fonts.set.resolve({ ...font.request, size });
    return obtain(this.#metrics, sized, mathMetricsOf);
  }

  reportUnsupported(node: StyleNode, message: string): void {
    this.#context.report({ code: 'unsupported-html', message, ...node.tree.locate(node) });
  }

  /** As in browsers, an element with the wrong number of children is a row. */
  #schemaOf(node: StyleNode): MathSchema {
    const [schema, count] = SCHEMATA.get(node.localName) ?? [layOutRow];
    const { length } = this.childrenOf(node);
    const isToken = schema === layOutToken || schema === layOutOperator;
    if (node.namespaceURI !== MATHML_NAMESPACE || (isToken && length > 0)) {
      this.reportUnsupported(node, 'of other markup inside a formula, only the words are shown');
      return layOutToken;
    }
    const lacksBase = schema === layOutScripts && length === 0;
    return lacksBase || length !== (count ?? length) ? layOutRow : schema;
  }

  /** Adds an element's padding, border and margin to its content. */
  #framed(content: MathBox, node: StyleNode): MathBox {
    const { style } = node;
    const border = mapSides(SIDE_NAMES, (side) => style.get(`border-${side}-width`));
    const [padding, margin] = (['padding', 'margin'] as const).map((name) =>
      mapSides(SIDE_NAMES, (side) => {
        const length = style.get(`${name}-${side}`);
        return length === 'auto' ? 0 : resolveLengthPercentage(length, 0);
      }),
    );
    const [top, right, bottom, left] = mapSides(border, (width, side) => width + padding[side]);
    const [ascent, descent] = [content.ascent + top, content.descent + bottom];
    const width = left + content.width + right;
    const paint = (x: number, y: number): Mark[] => {
      const box = { x: x + margin[3], y: y - ascent, width, height: ascent + descent };
      const decor = decorateBox({ node, style, box, border, padding }, this.#context);
      const marks = [...decor, ...content.paint(box.x + left, y)];
      const opacity = style.get('opacity');
      return opacity < 1 ? [{ kind: 'group', marks, opacity }] : marks;
    };
    return {
      width: margin[3] + width + margin[1],
      ascent: ascent + margin[0],
      descent: descent + margin[2],
      italicCorrection: content.italicCorrection,
      paint,
    };
  }
}
