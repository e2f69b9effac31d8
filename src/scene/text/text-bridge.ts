import { fontsFor } from '../../canvas/fonts.js';
import type { Painter } from '../../canvas/painter.js';
import { Path } from '../../canvas/path.js';
import { obtain } from '../../core/maps.js';
import type { Box, Point } from '../../geometry/box.js';
import { IDENTITY } from '../../geometry/matrix.js';
import { hrefOf } from '../../svg/href.js';
import { fetchFonts } from '../../svg/media.js';
import { applyStyle } from '../apply-style.js';
import type { BridgeContext } from '../bridge-context.js';
import { svgBridge, type Bridge } from '../bridge.js';
import type { GraphicsNode } from '../graphics-node.js';
import { GroupNode } from '../group-node.js';
import { Painting } from '../paint.js';
import type { Span, TextElement } from '../../layout/text/content.js';
import { decorationOutline, decorationsOf } from '../../layout/text/decoration.js';
import { DocumentFonts } from '../../layout/fonts/document-fonts.js';
import { layOutText, type PlacedFragment } from '../../layout/text/layout.js';
import { cellsBoxOf, partsOf } from '../../layout/text/span-parts.js';
import { RunNode } from './run-node.js';

const contextFonts = new WeakMap<BridgeContext, DocumentFonts>();

export function textBridge(): Bridge {
  return svgBridge('text', createText, async (context) => {
    const { styledTree, resources } = context.document;
    contextFonts.set(context, newFonts(context));
    await fetchFonts(styledTree, resources);
  });
}

/** The fonts of the drawing, with those that the document declares once they are loaded. */
export function documentFonts(context: BridgeContext): DocumentFonts {
  return obtain(contextFonts, context, newFonts);
}

function newFonts({ backend, document, options }: BridgeContext): DocumentFonts {
  const { report } = document.log;
  return new DocumentFonts(document, fontsFor(backend, options.fonts, report), report);
}

/** A `<text>`, or an element inside it that has effects. These measure the whole text too. */
class TextNode extends GroupNode {
  constructor(
    children: readonly GraphicsNode[],
    private readonly box: Box | undefined,
  ) {
    super(children);
  }

  override get boundingBox(): Box | undefined {
    return this.box;
  }

  protected override hitContent(point: Point, probe: Painter, isClip: boolean): this | undefined {
    return super.hitContent(point, probe, isClip) && this;
  }
}

function createText(node: TextElement, context: BridgeContext): GraphicsNode {
  const layout = layOutText(node, documentFonts(context).fontOf);
  const [root] = layout.spans.keys();
  for (const { node: inner, pathNode } of layout.spans.keys()) {
    if (inner === pathNode) context.resolve(inner, hrefOf(inner) ?? '');
  }
  const text = { boundingBox: cellsBoxOf(layout) };
  const decorations = decorationsOf(layout);
  const parts = partsOf(layout);
  const paintings = new Map<TextElement, Painting>();
  const paintingOf = (element: TextElement): Painting =>
    obtain(paintings, element, () => new Painting(element, context));

  const createRun = (span: Span, fragments: PlacedFragment[]): RunNode =>
    new RunNode(fragments, {
      text,
      painting: paintingOf(span.node),
      shadows: span.node.style.get('text-shadow'),
      pointerEvents: span.node.style.get('pointer-events'),
      lines: (decorations.get(span) ?? []).map((decoration) => ({
        path: new Path(decorationOutline(decoration, fragments)),
        painting: paintingOf(decoration.node),
        isAbove: decoration.line === 'line-through',
      })),
    });

  const createContent = (span: Span): GraphicsNode[] =>
    (parts.get(span) ?? []).flatMap((part) => {
      if (Array.isArray(part)) return createRun(span, part);
      if (!hasEffects(part.node)) return createContent(part);
      const group = new TextNode(createContent(part), text.boundingBox);
      applyStyle(group, part.node, context);
      // No transform applies inside a text.
      group.matrix = IDENTITY;
      return group;
    });

  return new TextNode(createContent(root), text.boundingBox);
}

function hasEffects({ style }: TextElement): boolean {
  return (
    style.get('opacity') !== 1 ||
    (['clip-path', 'mask-image', 'filter'] as const).some(
      (name) => style.getPropertyValue(name) !== 'none',
    )
  );
}
