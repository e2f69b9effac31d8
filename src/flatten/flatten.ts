import { SaccadeError } from '../core/errors.js';
import { SVG_NAMESPACE } from '../core/namespaces.js';
import { StyledSvg } from '../svg/styled-svg.js';
import { writeFlattened } from './in-place.js';
import { Job } from './job.js';
import { loadLayoutSteps } from './layout-steps.js';
import { checkFlattenOptions, type FlattenOptions } from './options.js';

export type { FlattenOptions } from './options.js';

/**
 * An `SvgDocument` or the tree of a `StyleEngine` as SVG text with the same look and no style rules, for
 * renderers that know little or no CSS. The document itself is not changed.
 */
export function flatten<E>(doc: StyledSvg<E>, options: FlattenOptions = {}): string {
  if (!(doc instanceof StyledSvg)) {
    throw new SaccadeError('invalid-argument', 'expected an SvgDocument or a StyleEngine');
  }
  const { localName, namespaceURI } = doc.tree.root;
  if (localName !== 'svg' || namespaceURI !== SVG_NAMESPACE) {
    throw new SaccadeError('not-svg', 'the root is not an <svg> element', { uri: doc.uri });
  }
  checkFlattenOptions(options, loadLayoutSteps);
  return doc.timed(() =>
    options.portable
      ? loadLayoutSteps().writePortable(doc, options)
      : writeFlattened(new Job(doc, options, loadLayoutSteps)),
  );
}
