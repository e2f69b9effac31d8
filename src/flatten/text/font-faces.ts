/** The fonts that the result declares. Those that only outlined text used are left out. */

import { SVG_NAMESPACE } from '../../core/namespaces.js';
import type { StyledSvg } from '../../svg/styled-svg.js';
import { familyName } from '../../svg/font-sources.js';
import { elementsOf, XmlText, type XmlElement } from '../../xml/tree.js';
import { svgElement } from '../draft.js';
import type { Job } from '../job.js';
import { relocateUrls } from '../urls.js';

/** Any other name is of no use, and its escapes may hide the end of the rule. */
const DESCRIPTOR_NAME = /^[\w-]+$/;

/** Batik refuses a file for these in a `src`, but skips `@supports`, which browsers enter. */
const UNKNOWN_TO_BATIK = /\b(?:local|tech)\(/i;

/** One `<style>` with every `@font-face` rule that applies, whichever sheet it came from. */
export function fontFaceSheet(job: Job): XmlElement | undefined {
  if (job.doc.fontFaces.length === 0) return undefined;
  const rules = fontFaceRules(job.doc, (family) => job.lettering.needs(family));
  return rules === '' ? undefined : svgElement('style', { type: 'text/css' }, [new XmlText(rules)]);
}

export function fontFaceRules(doc: StyledSvg<unknown>, needs: (family: string) => boolean): string {
  const rules = doc.fontFaces
    .filter((rule) => needs(faceFamilyOf(rule)))
    .map(({ descriptors, baseUrl = doc.uri }) => {
      const declarations = descriptors
        .filter(({ name }) => DESCRIPTOR_NAME.test(name))
        .map(({ name, text }) => `${name}:${relocateUrls(text, baseUrl, doc.uri)}`);
      const rule = `@font-face{${declarations.join(';')}}`;
      return UNKNOWN_TO_BATIK.test(rule) ? `@supports (fill:none){${rule}}` : rule;
    });
  return [...new Set(rules)].join('\n');
}

export function faceFamilyOf({ descriptors }: StyledSvg<unknown>['fontFaces'][number]): string {
  return familyName(descriptors.findLast(({ name }) => name === 'font-family')?.text ?? '');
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
