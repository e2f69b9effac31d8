/** What a deck says of itself. */
import { SaccadeError } from '../../core/errors.js';
import { LimitError } from '../../core/limits.js';
import { obtain } from '../../core/maps.js';
import type { XmlElement } from '../../xml/tree.js';
import { readPart } from '../package/parts.js';
import { childNamed } from './names.js';
import type { OdfPackage } from './package.js';

/** OpenOffice.org before 3.4, and LibreOffice before 4.1. */
const EARLY_PROGRAM = /OpenOffice\.org_project\/(?:680|3[0-3]0)|^LibreOffice\/(?:3\.|4\.0)/;

const known = new WeakMap<OdfPackage, XmlElement | null>();

/** The deck shows without its `meta.xml`, so damage to that is only reported. */
function readMeta({ archive, content, uri, limits, report }: OdfPackage): XmlElement | null {
  try {
    const document = archive ? readPart(archive, 'meta.xml', uri, { limits, report }) : content;
    return childNamed(document?.root, 'office:meta') ?? null;
  } catch (error) {
    if (!(error instanceof SaccadeError) || error instanceof LimitError) throw error;
    const message = `the title cannot be read from "meta.xml": ${error.message}`;
    report({ code: 'damaged-file', message, uri });
    return null;
  }
}

function metaText(odf: OdfPackage, name: string): string {
  return childNamed(obtain(known, odf, readMeta) ?? undefined, name)?.textContent.trim() ?? '';
}

export function readTitle(odf: OdfPackage): string | undefined {
  return metaText(odf, 'dc:title') || undefined;
}

/** Early programs gave an embedded object a fill and a line, and never painted them. */
export function paintsAroundObjects(odf: OdfPackage): boolean {
  return !EARLY_PROGRAM.test(metaText(odf, 'meta:generator'));
}
