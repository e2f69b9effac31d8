import type { SvgDocument } from '../svg/document.js';
import { writeFlattened } from './in-place.js';
import { Job } from './job.js';
import { loadLayoutSteps } from './layout-steps.js';
import { checkFlattenOptions, type FlattenOptions } from './options.js';

export type { FlattenOptions } from './options.js';

/**
 * The document as SVG text with the same look and no style rules, for renderers that know little or
 * no CSS. The document itself is not changed.
 */
export function flatten(doc: SvgDocument, options: FlattenOptions = {}): string {
  checkFlattenOptions(options, loadLayoutSteps);
  return doc.timed(() =>
    options.portable
      ? loadLayoutSteps().writePortable(doc, options)
      : writeFlattened(new Job(doc, options, loadLayoutSteps)),
  );
}
