import { DiagnosticLog } from '../core/diagnostics.js';
import { SaccadeError } from '../core/errors.js';
import type { Box } from '../geometry/box.js';
import { IDENTITY } from '../geometry/matrix.js';
import { StyledSvg } from '../svg/styled-svg.js';
import { viewportBox } from '../svg/viewport.js';
import { Fonts } from '../text/fonts.js';
import { checkExtent } from './extent.js';
import { createGroup } from './groups.js';
import type { Drawing, DrawingGroup, DrawingNode } from './nodes.js';
import { settleFixedStrokes } from './paint/fixed-strokes.js';
import { Resolver } from './resolver.js';
import { drawBackground } from './root-box.js';

/** The options of `drawingOf`. */
export interface DrawingOptions {
  /** What `loadFonts` gives. Without it, the widths of text are estimates, and it has no outlines. */
  readonly fonts?: Fonts;
}

/**
 * Resolves an `SvgDocument` or a `StyleEngine`, at its current time, into plain shapes, text and
 * images. The result does not follow later changes.
 */
export function drawingOf<E>(source: StyledSvg<E>, options: DrawingOptions = {}): Drawing<E> {
  return resolveWhole(source, options, false);
}

/** @internal The same, but it may lack what lies outside the picture. */
export function visibleDrawingOf<E>(source: StyledSvg<E>, options: DrawingOptions): Drawing<E> {
  return resolveWhole(source, options, true);
}

function resolveWhole<E>(
  source: StyledSvg<E>,
  options: DrawingOptions,
  skipsUnseen: boolean,
): Drawing<E> {
  if (!(source instanceof StyledSvg)) {
    throw new SaccadeError('invalid-argument', 'expected an SvgDocument or a StyleEngine');
  }
  const { fonts } = options;
  if (fonts !== undefined && !(fonts instanceof Fonts)) {
    throw new SaccadeError('invalid-option', 'the option fonts must be what loadFonts gives');
  }
  return source.timed(() => {
    const log = new DiagnosticLog();
    const resolver = new Resolver(source, { fonts, report: log.report });
    const { root, limits } = source.styledTree;
    const { width, height } = viewportBox(root);
    const box = { x: 0, y: 0, width, height };
    const content = resolver.draw(root, skipsUnseen ? { matrix: IDENTITY, box } : undefined);
    const whole = withBackground(content, box, resolver);
    checkExtent(whole, limits);
    return { width, height, root: whole as DrawingGroup<E>, diagnostics: [...log] };
  });
}

/** @internal Finishes the node of the root element, for a canvas that is given in the document's pixels. */
export function withBackground(
  content: DrawingNode | undefined,
  canvas: Box,
  resolver: Resolver,
): DrawingGroup {
  const { root } = resolver.context.source.styledTree;
  const settled = content?.bounds ? [settleFixedStrokes(content, resolver)] : [];
  return createGroup(resolver.originOf(root), [
    ...drawBackground(root, viewportBox(root), canvas, resolver),
    ...settled,
  ]);
}
