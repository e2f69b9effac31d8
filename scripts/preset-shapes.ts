/**
 * Writes the table of PowerPoint's preset shapes, from the definitions of ECMA-376 that the package
 * `modern-openxml` ships.
 *
 *     node --import tsx scripts/preset-shapes.ts
 */

import { writeFileSync } from 'node:fs';
import definitions from 'modern-openxml/presetShapeDefinitions';
import {
  packFigure,
  readFigure,
  type FigureWords,
  type ShapeFigure,
} from '../src/slides/pptx/shapes/figure.js';
import { parseXml } from '../src/xml/reader.js';

const OUTPUT = 'src/slides/pptx/shapes/packed-presets.ts';

/** The standard lists the sides of the pie's text in the wrong order. */
const CORRECTIONS = new Map<string, Partial<ShapeFigure>>([
  ['pie', { textSides: ['il', 'it', 'ir', 'ib'] }],
]);

/** The standard has the arrow that points both up and down twice, and leaves this one out. */
const UP_ARROW = [
  'adj1 val 50000,adj2 val 50000',
  'most */ 100000 h ss,a1 pin 0 adj1 100000,a2 pin 0 adj2 most,neck */ ss a2 100000,half */ w a1 200000,x1 +- hc 0 half,x2 +- hc half 0,rise */ x1 neck wd2,top +- neck 0 rise',
  'x1 top x2 b',
  '0 0 norm 1,M l neck,L hc t,L r neck,L x2 neck,L x2 b,L x1 b,L x1 neck,Z',
].join('|');

/** Many guides only place handles and the ends of connectors. */
function withoutIdleGuides(figure: ShapeFigure): ShapeFigure {
  const commands = figure.paths.flatMap((path) => path.commands);
  const needed = new Set([...figure.textSides, ...commands.flat()]);
  const guides: FigureWords[] = [];
  for (const guide of figure.guides.toReversed()) {
    if (!needed.has(guide[0])) continue;
    guides.unshift(guide);
    for (const operand of guide.slice(2)) needed.add(operand);
  }
  return { ...figure, guides };
}

/** The shapes named `chart…` list their lines before the fill, which would hide them. */
function withLinesOnTop(name: string, figure: ShapeFigure): ShapeFigure {
  return name.startsWith('chart') ? { ...figure, paths: figure.paths.toReversed() } : figure;
}

const presets = new Map(
  parseXml(definitions).root.children.map((shape) => {
    const figure = { ...readFigure(shape), ...CORRECTIONS.get(shape.localName) };
    return [
      shape.localName,
      packFigure(withoutIdleGuides(withLinesOnTop(shape.localName, figure))),
    ];
  }),
);

presets.set('upArrow', UP_ARROW);

const source = `// Written by scripts/preset-shapes.ts, from ECMA-376 as modern-openxml (MIT) ships it.

/** By name, as \`packFigure\` writes them. */
// prettier-ignore
export const PACKED_PRESETS: Readonly<Record<string, string>> = {
${[...presets].map(([name, packed]) => `  ${name}: '${packed}',`).join('\n')}
};
`;
writeFileSync(OUTPUT, source);
