/** The fonts that the result declares. Those that only outlined text used are left out. */

import { SVG_NAMESPACE } from '../../core/namespaces.js';
import { familyName } from '../../svg/font-sources.js';
import { elementsOf, XmlText, type XmlElement } from '../../xml/tree.js';
import { svgElement } from '../draft.js';
import type { Job } from '../job.js';
import { mapUrls } from '../urls.js';

/** One `<style>` with every `@font-face` rule that applies, whichever sheet it came from. */
export function fontFaceSheet(job: Job): XmlElement | undefined {
  const rules = job.doc.fontFaces
    .filter(({ descriptors }) => {
      const family = descriptors.findLast(({ name }) => name === 'font-family');
      return job.lettering.needs(familyName(family?.text ?? ''));
    })
    .map(({ descriptors, baseUrl }) => {
      const declarations = descriptors.map(
        ({ name, text }) => `${name}:${mapUrls(text, (href) => job.relocate(href, baseUrl))}`,
      );
      return `@font-face{${declarations.join(';')}}`;
    });
  if (rules.length === 0) return undefined;
  return svgElement('style', { type: 'text/css' }, [new XmlText([...new Set(rules)].join('\n'))]);
}

/** Takes the SVG fonts that nothing needs any more out of the result. */
export function dropUnusedFonts(root: XmlElement, { lettering, survey }: Job): void {
  if (!lettering.writesOutlines || !survey.hasSvgFonts) return;
  for (const face of elementsOf(root)) {
    if (face.localName !== 'font-face' || face.namespaceURI !== SVG_NAMESPACE) continue;
    if (lettering.needs(familyName(face.getAttribute('font-family') ?? ''))) continue;
    const font = face.parentElement?.localName === 'font' ? face.parentElement : face;
    font.parentElement?.removeChild(font);
  }
}
