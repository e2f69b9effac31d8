/** No `style=""` reaches a pseudo-element, so an element that has one keeps a rule for it. */

import { PROPERTIES } from '../cascade/properties/table.js';
import { pseudoElementOf } from '../cascade/tree/pseudo-elements.js';
import { XHTML_NAMESPACE } from '../core/namespaces.js';
import { XmlElement, XmlText, type XmlNode } from '../xml/tree.js';
import { authoredDeclarations } from './authored.js';
import { hashOf } from './definitions.js';
import type { Draft } from './draft.js';
import type { Job, SvgNode } from './job.js';

const PSEUDO_ELEMENTS = ['before', 'after', 'marker', 'first-letter', 'first-line', 'placeholder'];

/** The attribute by which a kept rule finds its element. */
const MARK = 'data-pseudo';

/** Marks the element, and puts a sheet with its rules before its children. */
export function withPseudoRules(
  node: SvgNode,
  draft: Draft,
  children: readonly XmlNode[],
  job: Job,
): readonly XmlNode[] {
  const rules = PSEUDO_ELEMENTS.flatMap((name) => ruleFor(node, name, job) ?? []);
  if (rules.length === 0) return children;
  // The mark follows from the rules, so pictures that are inlined in one page cannot clash.
  const mark = hashOf(rules.join(''));
  draft.set(MARK, mark);
  const text = rules.map((rule) => `[${MARK}="${mark}"]${rule}`).join('');
  job.output.spend(text.length);
  const sheet = XmlElement.create(XHTML_NAMESPACE, 'style');
  sheet.appendChild(new XmlText(text));
  return [sheet, ...children];
}

function ruleFor(node: SvgNode, name: string, job: Job): string | undefined {
  const pseudo = pseudoElementOf(node, name);
  if (pseudo === undefined) return undefined;
  const declarations = authoredDeclarations(pseudo, job, () => true);
  const hasContent =
    typeof pseudo.data.get(PROPERTIES.content) !== 'string' ||
    declarations.some((declaration) => declaration.name === 'content');
  if (declarations.length === 0) return undefined;
  if ((name === 'before' || name === 'after') && !hasContent) return undefined;
  if (name === 'marker' && !node.data.get(PROPERTIES.display).endsWith('list-item'))
    return undefined;
  const body = declarations.map((declaration) => `${declaration.name}:${declaration.text}`);
  return `::${name}{${escapeMarkup(body.join(';'))}}`;
}

/** An HTML parser reads no entities in a sheet, so characters of markup become CSS escapes. */
function escapeMarkup(css: string): string {
  return css.replace(/\\?([<>&])|\\[^]/g, (match, sign?: string) =>
    sign === undefined ? match : `\\${sign.charCodeAt(0).toString(16)} `,
  );
}
