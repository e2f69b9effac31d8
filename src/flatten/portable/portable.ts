/** The drawing of a document as the plainest SVG 1.1, which is the same for all renderers. */

import { Budget } from '../../core/budget.js';
import { oncePerMessage } from '../../core/diagnostics.js';
import { SVG_NAMESPACE, XLINK_NAMESPACE } from '../../core/namespaces.js';
import { visibleDrawingOf } from '../../drawing/drawing-of.js';
import { labelsOf } from '../../drawing/effects/style.js';
import { IDENTITY } from '../../geometry/matrix.js';
import type { StyledSvg } from '../../svg/styled-svg.js';
import { escapeText } from '../../xml/escape.js';
import { formatNumbers } from '../format.js';
import type { FlattenOptions } from '../options.js';
import { Planner } from './plan/planner.js';
import { attributesText, tag } from './write/markup.js';
import { FigureWriter } from './write/writer.js';

/** Coordinates are exact to a hundredth of a pixel, and finer in a picture that will be enlarged. */
const STEPS_PER_PIXEL = 100;
const STEPS_PER_PICTURE = 20_000;
/** Up to here, paths for whole runs make a file of some 300 KB, which renderers draw fastest. */
const MOST_UNSHARED_CHARACTERS = 1500;
/** A node is visited for its place, and may be copied for a shadow or a mask. */
const VISITS_PER_ELEMENT = 8;

export function writePortable(doc: StyledSvg<unknown>, options: FlattenOptions): string {
  const { fonts, text, onDiagnostic } = options;
  const report = oncePerMessage(onDiagnostic);
  const { width, height, root, diagnostics } = visibleDrawingOf(doc, { fonts });
  diagnostics.forEach(report);
  const { limits } = doc.tree;
  const planner = new Planner(report, new Budget('elements', limits, doc.uri, VISITS_PER_ELEMENT));
  const sight = { x: 0, y: 0, width, height };
  const vantage = { matrix: IDENTITY, sight, scale: 1, isClipped: false, isTarget: false };
  const figures = planner.plan(root, vantage);
  const writer = new FigureWriter({
    doc,
    report,
    output: new Budget('documentBytes', limits, doc.uri),
    fineness: Math.max(STEPS_PER_PIXEL, STEPS_PER_PICTURE / (Math.max(width, height) || 1)),
    showings: planner.showings,
    writesOutlines: text === 'outlines',
    sharesGlyphs: planner.characters > MOST_UNSHARED_CHARACTERS,
  });
  const { id, about } = writer.labelTexts(labelsOf(doc.rootNode) ?? {});
  const content = writer.writeAll(figures);
  const rules = writer.text.fontRules() + writer.images.rules;
  const sheet = rules && `${tag('style', { type: 'text/css' }, escapeText(rules))}\n`;
  writer.spend(sheet.length);
  const definitions = sheet + writer.shared.text;
  const attributes = attributesText({
    xmlns: SVG_NAMESPACE,
    'xmlns:xlink': XLINK_NAMESPACE,
    width,
    height,
    viewBox: formatNumbers([0, 0, width, height]),
    role: doc.rootNode.getAttribute('role') ?? undefined,
    'aria-label': doc.rootNode.getAttribute('aria-label') ?? undefined,
  });
  const defs = definitions && `${tag('defs', '', `\n${definitions}`)}\n`;
  return `${tag('svg', attributes + id, `${about}\n${defs}${content}`)}\n`;
}
