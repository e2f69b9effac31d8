/** Boxes and formulas for tests, outside any flow. */

import { pathBounds } from '../../../src/geometry/path-bounds.js';
import { parseSvg } from '../../../src/index.js';
import { DocumentFonts } from '../../../src/layout/fonts/document-fonts.js';
import { decorateBox } from '../../../src/layout/html/decor/box.js';

const SIDES = ['top', 'right', 'bottom', 'left'];

/** The first element of some markup in a `foreignObject`, and a context that collects messages. */
export function labelOf(markup, fonts?, options = {}) {
  const source = parseSvg(
    `<svg xmlns="http://www.w3.org/2000/svg"><foreignObject>${markup}</foreignObject></svg>`,
    options,
  );
  const messages = [];
  const report = ({ code, message }) => messages.push(`${code}: ${message}`);
  const context = { source, report, fonts: new DocumentFonts(source, fonts, report) };
  return { node: source.rootNode.children[0].children[0], context, messages };
}

/** A box of 100 by 50 at the origin. */
export function decorated(css, changes = {}, options = {}) {
  const markup = `<div xmlns="http://www.w3.org/1999/xhtml" style="${css}"/>`;
  const { node, context, messages } = labelOf(markup, undefined, options);
  const { style } = node;
  const box = {
    node,
    style,
    box: { x: 0, y: 0, width: 100, height: 50 },
    border: SIDES.map((side) => style.get(`border-${side}-width`)),
    padding: SIDES.map((side) => style.get(`padding-${side}`)),
    ...changes,
  };
  return { box, marks: decorateBox(box, context), messages };
}

export function boxText({ x, y, width, height }) {
  return [x, y, width, height].map((value) => +value.toFixed(2) + 0).join(' ');
}

export function colorText({ red, green, blue, alpha }) {
  return [red, green, blue, +alpha.toFixed(3)].join();
}

/** The bounds of each closed part of an outline. */
export function partsOf({ outline }) {
  const parts = [];
  for (const segment of outline) {
    if (segment[0] === 'M') parts.push([]);
    parts.at(-1).push(segment);
  }
  return parts.map((part) => boxText(pathBounds(part)));
}

export function leavesOf(marks) {
  return marks.flatMap((mark) => (mark.kind === 'group' ? leavesOf(mark.marks) : mark));
}
