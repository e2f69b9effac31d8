/** https://drafts.csswg.org/css-backgrounds-3/#backgrounds */

import { hasArea } from '../../../geometry/box.js';
import { mapSides } from '../../../geometry/sides.js';
import type { Ink } from '../../../values/color/ink.js';
import { gradientInk } from '../../images/gradient-ink.js';
import { blurOf, layerMarks, stripesOf, type LayerRegion } from '../../images/layer-marks.js';
import { imageLayersOf, type ImageLayer } from '../../images/layers.js';
import { tileAt, tilingOf, type Tiling } from '../../images/tiling.js';
import { solidInk, type Mark } from '../marks.js';
import type { LabelContext } from '../label.js';
import { hasOpaqueBorder } from './borders.js';
import {
  edgeOf,
  insetBy,
  isRounded,
  outlineOfBox,
  ringBetween,
  type BoxEdge,
  type DecoratedBox,
} from './rounded-box.js';

/** The colour and the layers of a background, from the bottom up, but for those cut to its text. */
export function backgroundMarks(decorated: DecoratedBox, context: LabelContext): Mark[] {
  const { style } = decorated;
  const layers = imageLayersOf(style, 'background').toReversed();
  const color = style.get('background-color');
  const images = layers.flatMap((layer) => boxLayerMarks(layer, decorated, context));
  const region = color.alpha > 0 ? regionOf(layers[0].clip, decorated) : undefined;
  return region ? [{ kind: 'shape', ...region, ink: solidInk(color) }, ...images] : images;
}

/** What shows through the text of a box with `background-clip: text`. */
export function textInkOf(decorated: DecoratedBox): Ink | undefined {
  const { style } = decorated;
  const layers = imageLayersOf(style, 'background');
  for (const layer of layers) {
    if (layer.clip !== 'text' || layer.image.kind !== 'gradient') continue;
    const tiling = tilingFor(layer, decorated);
    if (tiling === undefined) continue;
    const ink = stripesOf(layer.image, tiling, style);
    return (
      ink ??
      gradientInk(layer.image, tileAt(tiling, 0, 0), style) ??
      blurOf(layer.image, decorated.box, style)
    );
  }
  const color = style.get('background-color');
  return layers.at(-1)?.clip === 'text' && color.alpha > 0 ? solidInk(color) : undefined;
}

export function edgeNamed(keyword: string): BoxEdge {
  return keyword === 'content-box' ? 'content' : keyword === 'padding-box' ? 'padding' : 'border';
}

function regionOf(clip: string, decorated: DecoratedBox): LayerRegion | undefined {
  const edge = edgeOf(decorated, edgeNamed(clip));
  if (clip === 'text' || !hasArea(edge)) return undefined;
  if (clip === 'border-area') return ringBetween(edge, edgeOf(decorated, 'padding'));
  const bleeds = edgeNamed(clip) === 'border' && isRounded(edge) && hasOpaqueBorder(decorated);
  const halves = mapSides(decorated.border, (width) => width / 2);
  // The smoothed edge of a curved border would let a fringe of the background through.
  return { outline: outlineOfBox(bleeds ? insetBy(edge, halves) : edge) };
}

function tilingFor(layer: ImageLayer, decorated: DecoratedBox): Tiling | undefined {
  const [area, painted] = [layer.origin, layer.clip].map((box) =>
    edgeOf(decorated, edgeNamed(box)),
  );
  return tilingOf(layer, {}, area, painted);
}

function boxLayerMarks(layer: ImageLayer, decorated: DecoratedBox, context: LabelContext): Mark[] {
  const { image, origin, clip } = layer;
  const { node, style } = decorated;
  if (image.kind === 'none') return [];
  if (clip === 'text' && (image.kind !== 'gradient' || image.form === 'conic')) {
    const message = 'a picture or a conic gradient cannot be cut to the shape of text';
    context.report({ code: 'unsupported-html', message, ...node.tree.locate(node) });
  }
  const region = regionOf(clip, decorated);
  if (region === undefined) return [];
  const [area, painted] = [origin, clip].map((box) => edgeOf(decorated, edgeNamed(box)));
  const isPlain = !isRounded(painted) && !region.fillRule;
  const surface = { node, style, area, painted, region: isPlain ? undefined : region };
  return layerMarks(layer, surface, context);
}
