/** A line of a label as SVG text, or as outlines. */

import type { TextMark, TextSpanMark } from '../../layout/html/marks.js';
import type { XmlElement } from '../../xml/tree.js';
import { grouped } from '../draft.js';
import { inkAttributes } from '../ink.js';
import type { Job } from '../job.js';
import type { Scope } from '../scope.js';
import { fontAttributes } from '../text/font-attributes.js';
import { placedAt } from '../text/glyphs.js';
import { textElements, type StyledSpan } from '../text/text-elements.js';

export function lineOf({ spans, anchor }: TextMark, scope: Scope, job: Job): XmlElement[] {
  const words = spans.map(({ text }) => text).join('');
  if (words.trim() === '') return [];
  job.output.spend(words.length);
  const { lettering } = job;
  const shaped = spans.map((span) => span.shaped);
  if (lettering.writesOutlines && lettering.canOutline(shaped, spans[0].node)) {
    const shapes = spans.flatMap((span) => outlinesOf(span, job));
    return grouped({ 'aria-label': words.trim() }, shapes);
  }
  const styled = spans.flatMap((span) => styledRunsOf(span, job));
  return textElements(styled, anchor, (name, value) => scope.textOf(name) === value);
}

/** Each fallback font is named, since resvg would set a whole span in one of its own choice. */
function styledRunsOf({ shaped, font, ink, x, y }: TextSpanMark, job: Job): StyledSpan[] {
  const paint = inkAttributes(ink, job.definitions);
  return shaped.runs.map((run) => {
    const { width, text, direction } = run;
    const attributes = { ...fontAttributes(font, run), ...paint };
    job.output.spend(Object.values(attributes).join('').length);
    return { x: x + run.x, y, width, text, direction, attributes };
  });
}

function outlinesOf({ shaped, x, y, ink }: TextSpanMark, job: Job): XmlElement[] {
  const { glyphs } = job.lettering;
  const texts = [placedAt(shaped, x, y)];
  const shapes = ink.kind === 'solid' ? glyphs.uses(texts) : glyphs.unmoved(texts);
  return shapes.length === 0 ? [] : grouped(inkAttributes(ink, job.definitions), shapes);
}
