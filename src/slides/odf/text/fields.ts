import type { XmlElement } from '../../../xml/tree.js';
import type { Slide } from '../../deck/slide.js';
import { attributeOf, childrenNamed, nameOf } from '../names.js';
import type { OdfSource } from '../source.js';
import { formatDate } from './dates.js';

/** `page` is the source of `slide`. The span may be on its master. */
export function readField(span: OdfSource, page: OdfSource, slide: Slide): string | undefined {
  const field = span.nodes.at(0);
  if (field?.kind !== 'element') return undefined;
  switch (nameOf(field)) {
    case 'text:page-number':
      return String(slide.index + 1);
    case 'text:page-count':
      return String(slide.presentation.slides.length);
    case 'text:page-name':
    case 'loext:page-name':
      return /^(page\d+)?$/.test(slide.name) ? `Slide ${slide.index + 1}` : slide.name;
    case 'presentation:header':
    case 'presentation:footer':
    case 'presentation:date-time':
      return declaredText(page, field.localName);
    case 'text:date':
    case 'text:time':
      if (attributeOf(field, 'text:fixed') === 'true') return undefined;
      return now(span, field);
    default:
      return undefined;
  }
}

/** A slide names the declarations, among the slides, that hold its header, footer and date. */
function declaredText(page: OdfSource, kind: string): string {
  const name = page.attribute(`presentation:use-${kind}-name`);
  if (name === undefined) return '';
  const declaration = childrenNamed(page.parent?.xml, `presentation:${kind}-decl`).find(
    (each) => attributeOf(each, 'presentation:name') === name,
  );
  if (declaration === undefined) return '';
  const isCurrent = attributeOf(declaration, 'presentation:source') === 'current-date';
  return isCurrent ? now(page, declaration) : declaration.textContent;
}

function now({ styles }: OdfSource, field: XmlElement): string {
  const name = attributeOf(field, 'style:data-style-name');
  const style = styles.find('number:date-style', name) ?? styles.find('number:time-style', name);
  const date = new Date();
  if (style !== undefined) return formatDate(date, style);
  if (field.localName === 'time') return date.toLocaleTimeString('en-US');
  return date.toLocaleDateString('en-US', { dateStyle: 'short' });
}
