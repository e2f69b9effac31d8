import { SVG_NAMESPACE } from '../../src/core/namespaces.js';
import { parseSvg } from '../../src/svg/load.js';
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

/** For a CSS box, `getComputedStyle` gives these as laid out. */
const LAID_OUT =
  /^(?:margin|padding|inset|grid-template-|(?:top|right|bottom|left|width|height|\w+e-size|block-size)$)/;

type Question = readonly [texts: readonly string[], names: readonly string[], laidOut: boolean[]];

/** Runs in the page. Swapping the root is many times quicker than loading a document. */
async function measure([texts, names, laidOut]: Question): Promise<string> {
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
    const values: string[] = [];
    const answer = [...document.querySelectorAll('*')].map((element) => {
      const style = getComputedStyle(element);
      const computed = element === document.documentElement ? element.computedStyleMap() : null;
      const changes: Answer[number] = {};
      for (const [place, name] of names.entries()) {
        const value =
          computed && laidOut[place] ? String(computed.get(name)) : style.getPropertyValue(name);
        if (value !== values[place]) changes[place] = values[place] = value;
      }
      return changes;
    });
    answers.push(answer);
  }
  return JSON.stringify(answers);
}

export function askChromium(texts: readonly string[], names = OBSERVED): Promise<Answer[]> {
  const question: Question = [texts, names, names.map((name) => LAID_OUT.test(name))];
  return withPage(async (page) => {
    await page.goto(BLANK);
    return JSON.parse(await page.evaluate(measure, question)) as Answer[];
  });
}

/** Each value of a document that is not Chromium's. */
export function* disagreements(text: string, answer: Answer, names = OBSERVED): Generator<string> {
  const doc = parseSvg(text, { viewport: VIEWPORT });
  const values: string[] = [];
  for (const [index, element] of doc.elements.entries()) {
    const style = doc.styleOf(element);
    Object.assign(values, answer[index]);
    for (const [place, name] of names.entries()) {
      const [ours, theirs] = [style.getPropertyValue(name), values[place]];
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
