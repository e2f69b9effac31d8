/** https://w3c.github.io/mathml-core/#embellished-operators */

import type { StyleNode } from '../../../cascade/tree/style-node.js';
import { obtain } from '../../../core/maps.js';
import { contentOf } from '../../../svg/text-content.js';
import type { StretchAxis } from '../../../text/math-face.js';
import { flagOf, mathLength } from './math-box.js';
import {
  categoryOf,
  stretchesSideways,
  type OperatorFlag,
  type OperatorForm,
} from './operator-dictionary.js';

export interface Operator {
  readonly text: string;
  readonly spaceBefore: number;
  readonly spaceAfter: number;
  /** Undefined if it is not stretchy. */
  readonly stretch: StretchAxis | undefined;
  readonly isSymmetric: boolean;
  readonly isLarge: boolean;
  readonly hasMovableLimits: boolean;
}

const GROUPING = new Set(
  'maction math merror mphantom mprescripts mrow mstyle semantics'.split(' '),
);
const SCRIPTED = new Set('mmultiscripts mover msub msubsup msup munder munderover'.split(' '));
const FORMS: readonly OperatorForm[] = ['infix', 'postfix', 'prefix'];

/** The text inside an element, with its white space collapsed. */
export function wordsOf(node: StyleNode): string {
  const pending: (string | StyleNode)[] = [node];
  let text = '';
  for (let part = pending.pop(); part !== undefined; part = pending.pop()) {
    if (typeof part === 'string') text += part;
    else if (part.style.get('display') !== 'none') {
      for (const inner of contentOf(part).reverse()) pending.push(inner);
    }
  }
  return text.replace(/[ \t\r\n]+/g, ' ').replace(/^ | $/g, '');
}

function isRowLike({ localName }: StyleNode): boolean {
  return GROUPING.has(localName) || localName === 'mpadded';
}

/** The parts that elements play in one formula, each worked out once. */
export class MathRoles {
  readonly #children = new Map<StyleNode, readonly StyleNode[]>();
  readonly #solidChildren = new Map<StyleNode, readonly StyleNode[]>();
  readonly #operators = new Map<StyleNode, Operator>();

  childrenOf(node: StyleNode): readonly StyleNode[] {
    return obtain(this.#children, node, () =>
      node.children.filter(({ style }) => style.get('display') !== 'none'),
    );
  }

  operatorOf(node: StyleNode): Operator | undefined {
    let core: StyleNode | undefined = node;
    while (core !== undefined && core.localName !== 'mo') core = this.#embellished(core);
    return core && obtain(this.#operators, core, (mo) => this.#read(mo));
  }

  /** The child that makes the element an operator, if it is one itself. */
  #embellished(node: StyleNode): StyleNode | undefined {
    if (SCRIPTED.has(node.localName) || node.localName === 'mfrac') return this.childrenOf(node)[0];
    const solid = isRowLike(node) ? this.#solidChildrenOf(node) : [];
    return solid.length === 1 ? solid[0] : undefined;
  }

  /** Those that are not space-like. */
  #solidChildrenOf(node: StyleNode): readonly StyleNode[] {
    return obtain(this.#solidChildren, node, () =>
      this.childrenOf(node).filter((child) =>
        isRowLike(child)
          ? this.#solidChildrenOf(child).length > 0
          : child.localName !== 'mtext' && child.localName !== 'mspace',
      ),
    );
  }

  /** https://w3c.github.io/mathml-core/#dfn-form */
  #formOf(mo: StyleNode): OperatorForm {
    let whole = mo;
    while (whole.parent !== null && this.#embellished(whole.parent) === whole) whole = whole.parent;
    const { parent } = whole;
    if (parent === null) return 'infix';
    if (SCRIPTED.has(parent.localName)) return 'postfix';
    const isRow = isRowLike(parent) || parent.localName === 'msqrt';
    const siblings = isRow ? this.#solidChildrenOf(parent) : [];
    if (siblings.length < 2) return 'infix';
    return siblings[0] === whole ? 'prefix' : siblings.at(-1) === whole ? 'postfix' : 'infix';
  }

  #read(mo: StyleNode): Operator {
    const text = wordsOf(mo);
    const given = FORMS.find((form) => form === mo.getAttribute('form')?.toLowerCase());
    const { spaces, flags } = categoryOf(text, given ? [given] : [this.#formOf(mo), ...FORMS]);
    const [spaceBefore, spaceAfter] = ['lspace', 'rspace'].map((name, side) => {
      const usual = (spaces[side] * mo.style.get('font-size')) / 18;
      return Math.max(0, mathLength(mo, name, usual) ?? usual);
    });
    const is = (flag: OperatorFlag): boolean => flagOf(mo, flag) ?? flags.includes(flag);
    const axis = stretchesSideways(text) ? 'horizontal' : 'vertical';
    return {
      text,
      spaceBefore,
      spaceAfter,
      stretch: is('stretchy') ? axis : undefined,
      isSymmetric: is('symmetric'),
      isLarge: is('largeop'),
      hasMovableLimits: is('movablelimits'),
    };
  }
}
