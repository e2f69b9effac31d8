import { SaccadeError } from '../../../core/errors.js';
import { LimitError } from '../../../core/limits.js';
import type { XmlElement } from '../../../xml/tree.js';
import { stringAt } from '../attributes.js';
import { contentOf, find, findAll, tagOf } from '../names.js';
import type { PackagePart } from '../package.js';
import { placeholderOf } from '../placeholders.js';

function textOf(paragraph: XmlElement): string {
  return contentOf(paragraph)
    .map((run) => (tagOf(run) === 'a:br' ? '\n' : (find(run, 'a:t')?.textContent ?? '')))
    .join('');
}

/** The paragraphs of the body of a slide's page of notes. A slide plays without, so damage is only reported. */
export function readPptxNotes(slide: PackagePart): string[] {
  try {
    const body = findAll(
      find(slide.related('notesSlide')?.root, 'p:cSld', 'p:spTree'),
      'p:sp',
    ).find((shape) => stringAt(placeholderOf(shape), 'type') === 'body');
    return findAll(find(body, 'p:txBody'), 'a:p').map(textOf);
  } catch (error) {
    if (!(error instanceof SaccadeError) || error instanceof LimitError) throw error;
    slide.complain(slide.root, 'damaged-file', `the notes cannot be read: ${error.message}`);
    return [];
  }
}
