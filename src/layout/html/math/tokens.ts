/** https://w3c.github.io/mathml-core/#token-elements */

import type { StyleNode } from '../../../cascade/tree/style-node.js';
import { transformCase } from '../../../svg/text-content.js';
import type { Font } from '../../../text/font.js';
import { inkBoundsOf, type ShapedText } from '../../../text/shaped-text.js';
import {
  combine,
  inkOf,
  isDisplayStyle,
  mathLength,
  type Formula,
  type MathBox,
  type MathExtent,
  type StretchTarget,
} from './math-box.js';
import { wordsOf } from './operators.js';
import { stretchedGlyph, widestForm } from './stretch.js';

/** Where runs of letters start, and where their italics do. */
const ITALICS: readonly (readonly [letters: string, first: number])[] = [
  ['h', 0x210e],
  ['ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz', 0x1d434],
  ['ıȷ', 0x1d6a4],
  ['ΑΒΓΔΕΖΗΘΙΚΛΜΝΞΟΠΡϴΣΤΥΦΧΨΩ∇αβγδεζηθικλμνξοπρςστυφχψω∂ϵϑϰϕϱϖ', 0x1d6e2],
];

/** https://w3c.github.io/mathml-core/#italic-mappings */
function italicOf(text: string): string {
  const run = text.length === 1 ? ITALICS.find(([letters]) => letters.includes(text)) : undefined;
  return run ? String.fromCodePoint(run[1] + run[0].indexOf(text)) : text;
}

/** A token is as tall as its glyphs, and no taller. */
export function layOutToken(node: StyleNode, formula: Formula): MathBox {
  const words = wordsOf(node);
  formula.work.spend(words.length, 'heldCharacter');
  const isAuto = node.style.get('text-transform') === 'math-auto';
  const text = isAuto ? italicOf(words) : transformCase(words, node, '');
  return textBox(text, node, formula.metricsOf(node).font);
}

export function textBox(text: string, node: StyleNode, font: Font): MathBox {
  const shaped = font.shape(text);
  return {
    width: shaped.width,
    ...extentOf(shaped, text.normalize('NFKC'), font),
    paint(x, y) {
      const ink = inkOf(node);
      if (ink === undefined || !/[^\s\p{Cf}]/u.test(text)) return [];
      return [
        {
          kind: 'text',
          anchor: 'left',
          spans: [{ x, y: Math.round(y), node, font, text, shaped, ink }],
        },
      ];
    },
  };
}

/** Chromium measures glyphs in whole pixels. Without fonts, the kinds of letters have to tell. */
function extentOf(shaped: ShapedText, words: string, { size, metrics }: Font): MathExtent {
  if (shaped.runs.every(({ face }) => face.hasGlyphs)) {
    const { y = 0, height = 0 } = inkBoundsOf(shaped) ?? {};
    return { ascent: Math.round(-y), descent: Math.round(y + height) };
  }
  const isShort = /^[acegmnopqrsuvwxyz.,=+−-]*$/.test(words);
  const descends = /[fgjpqy,;()[\]{}|∑∏∫]/.test(words);
  return { ascent: isShort ? metrics.xHeight : 0.72 * size, descent: descends ? 0.22 * size : 0 };
}

/** https://w3c.github.io/mathml-core/#layout-of-operators */
export function layOutOperator(node: StyleNode, formula: Formula, target: StretchTarget): MathBox {
  const plain = layOutToken(node, formula);
  const operator = formula.operatorOf(node);
  if (operator === undefined || [...operator.text].length !== 1) return plain;
  const { font, axisHeight, displayOperatorMinHeight } = formula.metricsOf(node);
  const symbol = { node, font, text: operator.text, plain, work: formula.work };
  if (operator.stretch === undefined) {
    if (!operator.isLarge || !isDisplayStyle(node)) return plain;
    const large = stretchedGlyph(symbol, 'vertical', displayOperatorMinHeight) ?? plain;
    return operator.isSymmetric ? aboutLevel(large, axisHeight) : large;
  }
  if (operator.stretch === 'horizontal') {
    return (target.width && stretchedGlyph(symbol, 'horizontal', target.width)) || plain;
  }
  if (target.vertical === undefined) return plain;
  const [above, below] = [
    target.vertical.ascent - axisHeight,
    target.vertical.descent + axisHeight,
  ];
  const wanted = operator.isSymmetric ? 2 * Math.max(above, below) : above + below;
  const natural = plain.ascent + plain.descent;
  const least = Math.max(0, mathLength(node, 'minsize', natural) ?? natural);
  const size = Math.max(least, Math.min(wanted, mathLength(node, 'maxsize', natural) ?? Infinity));
  const box = stretchedGlyph(symbol, 'vertical', size) ?? plain;
  const offAxis = operator.isSymmetric || wanted <= 0 ? 0 : ((above - below) / 2) * (size / wanted);
  const width = Math.max(box.width, widestForm(symbol));
  return { ...aboutLevel(box, axisHeight + offAxis), width };
}

/** Moves a box until its middle lies so high above the baseline. */
function aboutLevel(box: MathBox, height: number): MathBox {
  const y = (box.ascent - box.descent) / 2 - height;
  return { ...combine([{ box, x: 0, y }], box.width), italicCorrection: box.italicCorrection };
}
