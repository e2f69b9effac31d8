/** One who optimizes a file expects it to behave as before, and must hear where it will not. */

import { features, InvalidationMap } from '../cascade/rules/invalidation.js';
import type { Diagnostic, Reporter } from '../core/diagnostics.js';
import type { SvgDocument } from '../svg/document.js';

const USER_STATES = ['hover', 'active', 'focus', 'focus-visible', 'focus-within', 'target'];

export const TRIMMED_HTML: Diagnostic = {
  code: 'spaces-trimmed',
  message: "svgo's parser trims the text in <foreignObject>, so words may have run together",
};

/** The document is of no use afterwards, since it is tried with other options. */
export function reportLostBehaviour(doc: SvgDocument, report: Reporter): void {
  if (doc.animated) {
    report({
      code: 'animation-dropped',
      message: 'it is animated, and only its first moment is kept',
    });
  }
  const selectors = new InvalidationMap(doc.styledTree.ruleSet.rules);
  const states = USER_STATES.map(features.state).filter((state) => selectors.heeds(state));
  if (states.length > 0) {
    report({ code: 'states-dropped', message: `the rules for ${states.join(', ')} are left out` });
  }
  if (doc.options.colorScheme === undefined && doc.setOptions({ colorScheme: 'dark' }).length > 0) {
    const message = 'only its light look is kept; the option colorScheme chooses one';
    report({ code: 'color-scheme-dropped', message });
  }
}
