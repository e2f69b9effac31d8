import { SVG_NAMESPACE } from '../../src/core/namespaces.js';
import { parseSvg } from '../../src/svg/load.js';
import { valuesAgree } from '../agreement.js';
import { VIEWPORT, withPage } from '../chromium.js';
import type { Failure } from '../suite.js';
import { OBSERVED } from './declarations.js';

/** For each element in document order, the value of each property. */
export type Answer = string[][];

const BLANK = `data:image/svg+xml,<svg xmlns="${SVG_NAMESPACE}"/>`;

/** Runs in the page. Swapping the root is many times quicker than loading a document. */
async function measure([texts, properties]: readonly (readonly string[])[]): Promise<string> {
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
    const styles = [...document.querySelectorAll('*')].map((each) => getComputedStyle(each));
    answers.push(styles.map((style) => properties.map((name) => style.getPropertyValue(name))));
  }
  return JSON.stringify(answers);
}

export function askChromium(texts: readonly string[], properties = OBSERVED): Promise<Answer[]> {
  return withPage(async (page) => {
    await page.goto(BLANK);
    return JSON.parse(await page.evaluate(measure, [texts, properties])) as Answer[];
  });
}

/** The first value of a document that is not Chromium's. */
export function disagreement(text: string, answer: Answer, properties = OBSERVED): Failure {
  const doc = parseSvg(text, { viewport: VIEWPORT });
  for (const [index, element] of doc.elements.entries()) {
    const style = doc.styleOf(element);
    for (const [place, name] of properties.entries()) {
      const [ours, theirs] = [style.getPropertyValue(name), answer[index][place]];
      if (valuesAgree(ours, theirs)) continue;
      return `element ${index} <${element.tagName}> ${name}: ${ours}, but Chromium has ${theirs}`;
    }
  }
  return undefined;
}
