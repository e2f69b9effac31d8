/** Writes docs/properties.md from the property table. */

import { writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { PRESENTATION_ATTRIBUTES } from '../src/cascade/properties/attributes.js';
import type { Longhand, Shorthand } from '../src/cascade/properties/property.js';
import { SHORTHANDS } from '../src/cascade/properties/shorthands.js';
import { LONGHANDS } from '../src/cascade/properties/table.js';
import { BLACK } from '../src/values/color/color.js';
import type { UseContext } from '../src/values/value-type.js';

export const PAGE = new URL('../docs/properties.md', import.meta.url);

const EMPTY_BOX = { width: 0, height: 0 };

const CONTEXT: UseContext = {
  currentColor: BLACK,
  fontSize: 16,
  viewport: EMPTY_BOX,
  transformBox: EMPTY_BOX,
};

export function propertyDocs(): string {
  return `# Properties

<!-- Written by \`node --import tsx scripts/property-docs.ts\`. -->

saccade computes ${LONGHANDS.length} longhands, with the syntax of Chromium 156. Other properties that Chromium
knows, such as \`outline\`, are not computed. To add one, write an entry in
\`src/cascade/properties/table.ts\`, or in \`box-table.ts\` beside it if it only lays out HTML.

## Longhands

An initial value is shown as \`getPropertyValue\` gives it on an SVG element. The last column names the
elements on which a presentation attribute sets the property.

<!-- prettier-ignore -->
| Property | Initial value | Inherited | Attribute on |
|-|-|-|-|
${byName(LONGHANDS).map(longhandRow).join('\n')}

## Shorthands

<!-- prettier-ignore -->
| Shorthand | Sets or resets | Attribute on |
|-|-|-|
${byName(SHORTHANDS).map(shorthandRow).join('\n')}

## Differences from Chromium

- No font is loaded. \`ex\`, \`ch\`, \`cap\` and \`lh\` measure the first family of the list that is Times,
  Arial, Helvetica, Courier, a Liberation or DejaVu family, or generic; otherwise they measure Times.
- The sizes, margins, paddings, offsets and grid tracks of CSS boxes are given as computed. Chromium gives
  them as laid out.
- A border whose style is \`none\` has the width 0, and a minimum size of \`auto\` is printed as \`0px\`
  outside flex, grid and math boxes. Both are as in Chromium, though the table shows the initial values.
- \`get\` gives what our layout can follow, while \`getPropertyValue\` gives the whole value. It leaves out
  the names of grid lines, \`subgrid\`, \`dense\`, \`balance\`, \`hanging\`, \`each-line\` and the images of \`content\`.
  Grid areas, \`anchor()\` and \`calc-size()\` are not computed.
- \`overflow-inline\`, \`overflow-block\` and the \`-x\` and \`-y\` parts of a mask's or
  background's position are not computed, and do not set the longhands above.
- An operator of \`-webkit-mask-composite\` that \`mask-composite\` cannot express is drawn as \`add\`, with a
  diagnostic, and \`-webkit-mask-clip: text\` is drawn as \`border-box\`.
- Easing functions take no
  calculation that depends on the element.
- Images do not cross-fade, and \`path()\` does not interpolate with \`shape()\`: both flip halfway.
`;
}

function longhandRow(longhand: Longhand): string {
  const { name, type, initial, inherited } = longhand;
  const text = code(type.print(initial, CONTEXT));
  return `| ${code(name)} | ${text} | ${inherited ? 'yes' : 'no'} | ${attributesOf(longhand)} |`;
}

function shorthandRow(shorthand: Shorthand): string {
  const longhands = shorthand.longhands.map(({ name }) => code(name)).join(', ');
  return `| ${code(shorthand.name)} | ${longhands} | ${attributesOf(shorthand)} |`;
}

function attributesOf(property: Longhand | Shorthand): string {
  return [...PRESENTATION_ATTRIBUTES]
    .filter(([, mapping]) => mapping.property === property)
    .map(([name, { elements }]) => {
      const where = elements?.join(', ') ?? 'all';
      return name === property.name ? where : `${where} as ${code(name)}`;
    })
    .join('; ');
}

function byName<Property extends { name: string }>(properties: readonly Property[]): Property[] {
  return properties.toSorted((a, b) => (a.name < b.name ? -1 : 1));
}

function code(text: string): string {
  return `\`${text}\``;
}

if (process.argv[1] === fileURLToPath(import.meta.url)) writeFileSync(PAGE, propertyDocs());
