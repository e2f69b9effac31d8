import type { ComputedStyle } from '../../src/cascade/computed/computed-style.js';
import { flowOf, longhandsOf } from '../../src/cascade/properties/flow.js';
import { findProperty, isShorthand } from '../../src/cascade/sheets/declaration.js';
import { SVG_NAMESPACE } from '../../src/core/namespaces.js';
import { parseValue } from '../../src/sac/parse-value.js';
import { parseSvg } from '../../src/svg/load.js';
import { BLACK } from '../../src/values/color/color.js';
import { ValueReader } from '../../src/values/value-reader.js';
import { valuesAgree } from '../agreement.js';
import { VIEWPORT, withPage } from '../chromium.js';
import type { Failure } from '../suite.js';
import { OBSERVED } from './declarations.js';

/**
 * For each element in document order, the values that differ from those of the element before it,
 * by the place of their property. Most do not, and sending them all takes longer than asking.
 */
export type Answer = Record<number, string>[];

const BLANK = `data:image/svg+xml,<svg xmlns="${SVG_NAMESPACE}"/>`;

/** For a CSS box, which the root and `<text>` are, `getComputedStyle` gives these as laid out. */
const BY_BOX =
  /^(?:margin|padding|inset|grid-template-|(?:top|right|bottom|left|width|height|inline-size|block-size)$)/;

/** It measures these by the root as it is laid out, or by the glyphs in a bounding box. */
const BY_BOUNDS = /^(?:(?:-webkit-)?transform(?:-origin)?|width|height|inline-size|block-size)$/;

/** Begins an answer that comes from `computedStyleMap()`, where we would print it otherwise. */
const COMPUTED = '=';

interface Question {
  readonly texts: readonly string[];
  readonly names: readonly string[];
  readonly byBox: readonly boolean[];
  readonly byBounds: readonly boolean[];
  readonly mark: string;
}

/** Runs in the page. Swapping the root is many times quicker than loading a document. */
async function measure({ texts, names, byBox, byBounds, mark }: Question): Promise<string> {
  const answers: Answer[] = [];
  for (const text of texts) {
    const root = new DOMParser().parseFromString(text, 'image/svg+xml').documentElement;
    document.documentElement.remove();
    document.append(document.importNode(root, true));
    const sheets = [...document.styleSheets];
    for (const sheet of sheets) {
      for (const rule of sheet.cssRules) {
        if (!(rule instanceof CSSImportRule)) continue;
        if (rule.supportsText !== null && !CSS.supports(rule.supportsText)) continue;
        while (rule.styleSheet === null) await new Promise((resume) => setTimeout(resume));
        sheets.push(rule.styleSheet);
      }
    }
    const { width, height } = getComputedStyle(document.documentElement);
    const fillsWindow = width === `${innerWidth}px` && height === `${innerHeight}px`;
    const values: string[] = [];
    const answer = [...document.querySelectorAll('*')].map((element) => {
      const style = getComputedStyle(element);
      const isRoot = element === document.documentElement;
      const isBox = isRoot || element.localName === 'text';
      const mayHoldGlyphs = element.matches('text, use, :has(text, use)');
      const hasLaidOutBounds =
        isRoot || !fillsWindow || (mayHoldGlyphs && style.transformBox !== 'view-box');
      const computed = element.computedStyleMap();
      const changes: Answer[number] = {};
      for (const [place, name] of names.entries()) {
        let value: string;
        if (isBox && byBox[place]) value = String(computed.get(name));
        else if (hasLaidOutBounds && byBounds[place]) value = mark + String(computed.get(name));
        else value = style.getPropertyValue(name);
        if (value !== values[place]) changes[place] = values[place] = value;
      }
      return changes;
    });
    answers.push(answer);
  }
  return JSON.stringify(answers);
}

export function askChromium(texts: readonly string[], names = OBSERVED): Promise<Answer[]> {
  const [byBox, byBounds] = [BY_BOX, BY_BOUNDS].map((kind) => names.map((name) => kind.test(name)));
  const question: Question = { texts, names, byBox, byBounds, mark: COMPUTED };
  return withPage(async (page) => {
    await page.goto(BLANK);
    return JSON.parse(await page.evaluate(measure, question)) as Answer[];
  });
}

/** Our computed value and Chromium's, both measured by one box. */
function printBoth(style: ComputedStyle, name: string, text: string): string[] {
  const property = findProperty(name);
  const flow = flowOf({ get: (each) => style.computed(each) });
  const longhand = property && isShorthand(property) ? longhandsOf(property, flow)[0] : property;
  const reader = new ValueReader(parseValue(text) ?? null, {
    mode: 'standard',
    baseUrl: undefined,
  });
  const specified = longhand && reader.parseAll(longhand.type);
  if (longhand === undefined || specified === undefined)
    return [style.getPropertyValue(name), text];
  const { type, initial } = longhand;
  const context = { currentColor: BLACK, fontSize: 0, viewport: VIEWPORT, transformBox: VIEWPORT };
  return [style.computed(longhand), type.compute(specified, style.units, initial)].map((value) =>
    type.print(value, context),
  );
}

/** Each value of a document that is not Chromium's. */
export function* disagreements(text: string, answer: Answer, names = OBSERVED): Generator<string> {
  const doc = parseSvg(text, { viewport: VIEWPORT });
  const values: string[] = [];
  for (const [index, element] of doc.elements.entries()) {
    const style = doc.styleOf(element);
    Object.assign(values, answer[index]);
    for (const [place, name] of names.entries()) {
      const [ours, theirs] = values[place].startsWith(COMPUTED)
        ? printBoth(style, name, values[place].slice(COMPUTED.length))
        : [style.getPropertyValue(name), values[place]];
      if (valuesAgree(ours, theirs)) continue;
      yield `element ${index} <${element.tagName}> ${name}: ${ours}, but Chromium has ${theirs}`;
    }
  }
}

/** The first value of a document that is not Chromium's. */
export function disagreement(text: string, answer: Answer, names = OBSERVED): Failure {
  const [first] = disagreements(text, answer, names);
  return first;
}
