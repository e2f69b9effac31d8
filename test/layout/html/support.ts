import { transformBox } from '../../../src/geometry/box.js';
import { IDENTITY, multiply, transformPoint } from '../../../src/geometry/matrix.js';
import { pathBounds } from '../../../src/geometry/path-bounds.js';
import { parseSvg } from '../../../src/index.js';
import { DocumentFonts } from '../../../src/layout/fonts/document-fonts.js';
import { layOutLabel } from '../../../src/layout/html/label.js';
import { loadFonts } from '../../../src/text/load-fonts.js';
import { toHex } from '../../../src/values/color/color.js';

export const blocks = await loadFonts(['corpus/fonts/blocks.ttf'], { system: false });

const PICTURE = `data:image/svg+xml,${encodeURIComponent('<svg xmlns="http://www.w3.org/2000/svg" width="20" height="10" viewBox="0 0 2 1"/>')}`;

/**
 * `{style|content}` is a div, and `[style|content]` is a span. `B` in a style is a red background,
 * and `PIC` is a picture of 20 by 10.
 */
export function expand(html: string): string {
  return html
    .replace(
      /([{[])([^|]*)\|/g,
      (_, open, style) => `<${open === '{' ? 'div' : 'span'} style="${style}">`,
    )
    .replaceAll('}', '</div>')
    .replaceAll(']', '</span>')
    .replace(/\bB\b/g, 'background:red')
    .replaceAll('PIC', PICTURE);
}

/** In this font, `A` is 10 wide, `x` and a space are 5, and a line is 10 high with its baseline at 8. */
export function layOut(
  html: string,
  {
    font = '10px/1 Blocks',
    fonts = blocks,
    sheet = '',
    attributes = 'overflow="visible"',
    limits = {},
  } = {},
) {
  const source = parseSvg(
    `<svg xmlns="http://www.w3.org/2000/svg"><foreignObject width="100" height="100" style="font: ${font}" ${attributes}><div xmlns="http://www.w3.org/1999/xhtml">${expand(html)}</div></foreignObject><style>${sheet}</style></svg>`,
    { limits },
  );
  const diagnostics = [];
  const report = (diagnostic) => diagnostics.push(diagnostic);
  const context = { source, report, fonts: new DocumentFonts(source, fonts ?? undefined, report) };
  return { marks: layOutLabel(source.rootNode.children[0], context), diagnostics };
}

/** Every mark but groups, with the matrix of the groups around it. */
export function leavesOf(marks, matrix = IDENTITY) {
  return marks.flatMap((mark) =>
    mark.kind === 'group'
      ? leavesOf(mark.marks, multiply(matrix, mark.matrix ?? IDENTITY))
      : { mark, matrix },
  );
}

/** In the order of painting: `text@x,y` for a span, and `colour@x,y,width,height` for a shape. */
export function describe(marks): string {
  const print = (place) => Object.values<number>(place).map((value) => Number(value.toFixed(1)));
  return leavesOf(marks)
    .flatMap(({ mark, matrix }) => {
      if (mark.kind === 'text')
        return mark.spans.map((span) => `${span.text}@${print(transformPoint(matrix, span))}`);
      const name =
        mark.kind === 'shape' ? toHex(mark.ink.color).replace('#ff0000', 'B') : mark.kind;
      return `${name}@${print(transformBox(matrix, mark.box ?? pathBounds(mark.outline)))}`;
    })
    .join(' | ');
}
