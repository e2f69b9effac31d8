import { XmlText, type XmlElement } from '../xml/tree.js';
import { svgElement } from './draft.js';
import type { Job } from './job.js';
import { mapUrls } from './urls.js';

/** One `<style>` with every `@font-face` rule that applies, whichever sheet it came from. */
export function fontFaceSheet(job: Job): XmlElement | undefined {
  const rules = job.doc.fontFaces.map(({ descriptors, baseUrl }) => {
    const declarations = descriptors.map(
      ({ name, text }) => `${name}:${mapUrls(text, (href) => job.relocate(href, baseUrl))}`,
    );
    return `@font-face{${declarations.join(';')}}`;
  });
  if (rules.length === 0) return undefined;
  return svgElement('style', { type: 'text/css' }, [new XmlText([...new Set(rules)].join('\n'))]);
}
