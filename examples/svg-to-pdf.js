// A whole vector converter on the drawing: node examples/svg-to-pdf.js in.svg out.pdf
// Text becomes outlines. PDFKit has no filters, soft masks or blend modes, so those are reported.
import { createWriteStream } from 'node:fs';
import PDFDocument from 'pdfkit';
import { loadSvg } from 'saccade';
import { drawingOf } from 'saccade/drawing';
import { loadFonts } from 'saccade/fonts';

const POINTS_PER_PIXEL = 72 / 96;

const [input, output] = process.argv.slice(2);
const drawing = drawingOf(await loadSvg(input), { fonts: await loadFonts() });
const size = [drawing.width, drawing.height].map((side) => side * POINTS_PER_PIXEL);
const pdf = new PDFDocument({ size, margin: 0 });
const lost = new Set(drawing.diagnostics.map(({ message }) => message));

const entries = ({ a, b, c, d, e, f }) => [a, b, c, d, e, f];
const rgb = ({ red, green, blue }) => [red, green, blue];

function trace(segments, { a, b, c, d, e, f } = { a: 1, b: 0, c: 0, d: 1, e: 0, f: 0 }) {
  let [x, y] = [0, 0];
  for (const [command, ...given] of segments) {
    const to = given.map((value, at) =>
      at % 2 === 0 ? a * value + c * given[at + 1] + e : b * given[at - 1] + d * value + f,
    );
    if (command === 'M') pdf.moveTo(...to);
    else if (command === 'L') pdf.lineTo(...to);
    else if (command === 'C') pdf.bezierCurveTo(...to);
    else if (command === 'Z') pdf.closePath();
    // PDF has only cubic curves.
    else
      pdf.bezierCurveTo(
        ...[x, y, to[2], to[3]].map((end, at) => (end + 2 * to[at % 2]) / 3),
        to[2],
        to[3],
      );
    if (to.length > 0) [x, y] = to.slice(-2);
  }
}

/** The arguments of `fillColor` and `strokeColor`. */
function colorOf({ paint, opacity }, fade) {
  if (paint.kind === 'solid') return [rgb(paint.color), paint.color.alpha * opacity * fade];
  if (paint.kind === 'pattern') {
    lost.add('patterns are left out');
    return ['black', 0];
  }
  const { start, end, focus, center } = paint;
  const gradient =
    paint.kind === 'linear'
      ? pdf.linearGradient(start.x, start.y, end.x, end.y)
      : pdf.radialGradient(focus.x, focus.y, paint.focalRadius, center.x, center.y, paint.radius);
  for (const { offset, color } of paint.stops) gradient.stop(offset, rgb(color), color.alpha);
  return [gradient.setTransform(...entries(paint.matrix)), opacity * fade];
}

function paint(segments, { fill, stroke }, fade) {
  if (fill) {
    pdf.save().fillColor(...colorOf(fill, fade));
    trace(segments);
    pdf.fill(fill.rule).restore();
  }
  if (stroke) {
    pdf.save().strokeColor(...colorOf(stroke, fade));
    pdf
      .lineWidth(stroke.width)
      .lineCap(stroke.cap)
      .lineJoin(stroke.join)
      .miterLimit(stroke.miterLimit);
    const dashes = stroke.dashes.map((length) => Math.max(length, 0.001));
    if (dashes.length > 0) pdf.dash(dashes, { phase: stroke.dashOffset });
    trace(segments);
    pdf.stroke().restore();
  }
}

function draw(node, fade) {
  if (node.kind === 'path') paint(node.segments, node, fade);
  else if (node.kind === 'text')
    paint(
      node.runs.flatMap((run) => run.outline),
      node,
      fade,
    );
  else if (node.kind === 'group') drawGroup(node, fade);
  else if (!/png|jpeg/.test(node.mediaType)) lost.add(`${node.mediaType} is left out`);
  else {
    const { x, y, width, height } = node.box;
    pdf.save().opacity(fade).image(Buffer.from(node.bytes), x, y, { width, height }).restore();
  }
}

function drawGroup(group, fade) {
  if (group.filter) lost.add('filters are left out');
  if (group.mask) lost.add('masks are left out');
  if (group.blendMode !== 'normal') lost.add('blend modes are left out');
  pdf.save().transform(...entries(group.matrix));
  for (let { clip } = group; clip; clip = clip.clip) {
    for (const { segments, matrix } of clip.shapes) trace(segments, matrix);
    pdf.clip(clip.shapes[0].rule);
  }
  // Fading each child is right unless the children overlap.
  for (const child of group.children) draw(child, fade * group.opacity);
  pdf.restore();
}

pdf.pipe(createWriteStream(output));
pdf.scale(POINTS_PER_PIXEL);
draw(drawing.root, 1);
pdf.end();
for (const message of lost) console.warn(`${input}: ${message}`);
