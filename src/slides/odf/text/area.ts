import type { Anchor, TextArea } from '../../deck/text.js';
import { toPixels } from '../lengths.js';
import { attributeOf, isNamed } from '../names.js';
import type { OdfSource } from '../source.js';
import { addsMargins } from './settings.js';
import { readSides } from './sides.js';

const ANCHORS: ReadonlyMap<string | undefined, Anchor> = new Map([
  ['left', 'start'],
  ['top', 'start'],
  ['center', 'middle'],
  ['middle', 'middle'],
  ['right', 'end'],
  ['bottom', 'end'],
  ['justify', 'fill'],
]);

/** What LibreOffice's own table styles give a cell. */
const CELL_PADDING = new Map([
  ['fo:padding-top', '0.13cm'],
  ['fo:padding-bottom', '0.13cm'],
  ['fo:padding', '0.25cm'],
]);

const MOST_COLUMNS = 16;

export function readTextArea(source: OdfSource): TextArea {
  const area = shapeArea(source);
  return source.type === 'cell' ? asCell(source, area) : area;
}

function shapeArea(source: OdfSource): TextArea {
  const get = (name: string): string | undefined => source.property('graphic', name);
  const isFrame = source.content !== undefined && isNamed(source.content, 'draw:text-box');
  const isCustom = isNamed(source.xml, 'draw:custom-shape');
  const fit = fitOf(get('draw:fit-to-size'), get('style:shrink-to-fit'));
  const mode = source.property('paragraph', 'style:writing-mode') ?? get('style:writing-mode');
  const isVertical = mode === 'tb-rl' || mode === 'tb';
  const growsWidth = isFrame && fit === 'none' && get('draw:auto-grow-width') === 'true';
  const growsHeight =
    fit === 'none' && (get('draw:auto-grow-height') ?? String(isFrame)) === 'true';
  const growsAlongLines = isVertical ? growsHeight : growsWidth;
  const columns = source.formatting.child('graphic', 'style:columns');
  return {
    padding: readSides('fo:padding', get, (text) => toPixels(text) ?? 0),
    anchorX: ANCHORS.get(get('draw:textarea-horizontal-align')) ?? 'fill',
    anchorY: ANCHORS.get(get('draw:textarea-vertical-align')) ?? 'start',
    // LibreOffice heeds the option only in custom shapes, and never wraps in the other figures.
    wraps: isFrame ? !growsAlongLines : isCustom && get('fo:wrap-option') !== 'no-wrap',
    growsWidth,
    growsHeight: growsHeight && (isFrame || isCustom),
    fit,
    isVertical,
    columnCount: Math.min(
      MOST_COLUMNS,
      parseInt(attributeOf(columns, 'fo:column-count') ?? '') || 1,
    ),
    columnGap: toPixels(attributeOf(columns, 'fo:column-gap')) ?? 0,
    addsMargins: addsMargins(source.odf),
    ignoresFontMetrics:
      source.property('paragraph', 'style:font-independent-line-spacing') === 'true',
  };
}

function fitOf(toSize: string | undefined, shrinks: string | undefined): TextArea['fit'] {
  if (shrinks === 'true' || toSize === 'shrink-to-fit') return 'shrink';
  return toSize === 'true' || toSize === 'all' ? 'stretch' : 'none';
}

function asCell(source: OdfSource, area: TextArea): TextArea {
  const stated = (name: string): string | undefined =>
    source.property('table-cell', name) ?? source.property('graphic', name);
  const get = (name: string): string | undefined =>
    stated(name) ?? stated('fo:padding') ?? CELL_PADDING.get(name);
  return {
    ...area,
    padding: readSides('fo:padding', get, (text) => toPixels(text) ?? 0),
    anchorX: 'fill',
    anchorY: ANCHORS.get(stated('style:vertical-align')) ?? area.anchorY,
    wraps: true,
    fit: 'none',
  };
}
