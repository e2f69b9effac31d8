/** Tells what a browser would show and this layout does not. */

import { findLonghand } from '../../../cascade/properties/table.js';
import type { StyleData } from '../../../cascade/computed/style-data.js';
import { isShorthand, type Property } from '../../../cascade/sheets/declaration.js';
import type { StyleNode } from '../../../cascade/tree/style-node.js';
import { quote, type Reporter } from '../../../core/diagnostics.js';
import { SVG_NAMESPACE } from '../../../core/namespaces.js';

/** Elements that a browser draws by itself, or fills from elsewhere. */
// prettier-ignore
export const WIDGETS: ReadonlySet<string> = new Set([
  'audio', 'button', 'canvas', 'embed', 'iframe', 'input', 'marquee', 'meter', 'object', 'progress',
  'select', 'textarea', 'video',
]);

const OTHER_ELEMENTS = new Set(['legend', 'ruby']);

/** Of the properties that are not computed, those that change a still picture. */
const SHOWS =
  /^(?:-webkit-)?(?:backdrop-filter|border-image(?:-source)?|box-reflect|box-(?:pack|align|flex)|columns|column-(?:count|width)|counter-set|grid(?:-area|-row|-column|-template(?:-areas)?)?|initial-letter|list-style(?:-image)?|outline(?:-style)?|perspective|shape-outside|text-(?:align-last|combine-upright|emphasis(?:-style)?|security|stroke(?:-width)?)|zoom)$/;
const CHANGES_NOTHING =
  /^(?:none|auto|normal|initial|unset|revert|0(?:px)?)(?: |$)|\b(?:none|transparent)$/i;

export class UnsupportedHtml {
  readonly #report: Reporter;
  readonly #told = new Set<string>();
  readonly #checked = new Set<StyleData>();

  constructor(report: Reporter) {
    this.#report = report;
  }

  /** Each feature is reported once for a label, where it first occurs. */
  report(node: StyleNode, feature: string): void {
    if (this.#told.has(feature)) return;
    this.#told.add(feature);
    const message = `${feature} is not supported in the HTML of a foreignObject`;
    this.#report({ code: 'unsupported-html', message, ...node.tree.locate(node) });
  }

  check(node: StyleNode): void {
    const { localName, data } = node;
    if (WIDGETS.has(localName) || OTHER_ELEMENTS.has(localName))
      this.report(node, `<${localName}>`);
    // An `<svg>` applies its own effects.
    if (node.namespaceURI === SVG_NAMESPACE || this.#checked.has(data)) return;
    this.#checked.add(data);
    for (const name of unsupportedPropertiesOf(node)) this.report(node, quote(name));
  }

  /** For a pseudo-element that has no content, perhaps because it was not understood. */
  checkContent(pseudo: StyleNode): void {
    const content = unsupportedPropertiesOf(pseudo).find((name) => name.startsWith('content:'));
    if (content !== undefined) this.report(pseudo, quote(content));
  }
}

function unsupportedPropertiesOf({ style }: StyleNode): string[] {
  const effects = {
    filter: style.get('filter').length > 0,
    'clip-path': style.get('clip-path') !== 'none',
    'mask-image': !/^none(?:, none)*$/.test(style.getPropertyValue('mask-image')),
    'mix-blend-mode': style.get('mix-blend-mode') !== 'normal',
    'writing-mode: sideways-lr': style.get('writing-mode') === 'sideways-lr',
  };
  const isLost = (property: Property): boolean =>
    (isShorthand(property) ? property.longhands : [property]).some(
      (longhand) => longhand.type.isLostInUse?.(style.computed(longhand)) === true,
    );
  const winners = new Map(style.authoredDeclarations().map((each) => [each.name, each]));
  const uncomputed = [...winners.values()].filter(
    ({ name, text, property }) =>
      (property === null
        ? SHOWS.test(name) || findLonghand(name) !== undefined
        : isLost(property)) &&
      !CHANGES_NOTHING.test(text) &&
      !(name === 'zoom' && /^(?:1|100%)$/.test(text)),
  );
  return [
    ...Object.entries(effects).flatMap(([name, isUsed]) => (isUsed ? [name] : [])),
    ...uncomputed.map(({ name, text }) => `${name}: ${text}`),
  ];
}
