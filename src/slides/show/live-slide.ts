import { checkSize } from '../../canvas/arguments.js';
import type { Reporter } from '../../core/diagnostics.js';
import { SaccadeError } from '../../core/errors.js';
import type { Limits } from '../../core/limits.js';
import { SVG_NAMESPACE } from '../../core/namespaces.js';
import type { Point } from '../../geometry/box.js';
import { BridgeContext } from '../../scene/bridge-context.js';
import { parseSvg } from '../../svg/load.js';
import { SlideEffects } from './effects/slide-effects.js';
import type { ShowSlide, SlideScript } from './script.js';
import { Activities } from './shapes/activities.js';
import { Artwork } from './shapes/artwork.js';
import { SlideScene } from './shapes/slide-scene.js';

/** A line drawn with the pen, in the slide's units. */
export interface PenStroke {
  readonly color: string;
  readonly points: Point[];
}

/** `point` is in the slide's units. */
export type ShapeEventListener = (event: { readonly key: string; readonly point: Point }) => void;

/** What the user has put on a slide. It outlasts a showing. */
export class Additions {
  readonly strokes: PenStroke[] = [];
  /** By the key of a shape, as are the cursors. */
  readonly listeners = new Map<string, Set<ShapeEventListener>>();
  readonly cursors = new Map<string, string>();
}

/** A slide that is ready for one showing. */
export interface LiveSlide {
  readonly script: SlideScript;
  readonly scene: SlideScene;
  readonly effects: SlideEffects;
  readonly activities: Activities;
  readonly additions: Additions;
}

export interface LoadingOptions {
  readonly fonts?: readonly string[];
  readonly limits?: Partial<Limits>;
  readonly report: Reporter;
  readonly additions: Additions;
}

const BLANK: SlideScript = {
  svg: `<svg xmlns="${SVG_NAMESPACE}"/>`,
  size: { width: 1600, height: 900 },
};

/** The show goes on past a slide that cannot be read: that one is blank, with a diagnostic. */
export async function loadSlide(slide: ShowSlide, options: LoadingOptions): Promise<LiveSlide> {
  try {
    return await prepare('toScript' in slide ? await slide.toScript() : slide, options);
  } catch (error) {
    if (!(error instanceof SaccadeError)) throw error;
    options.report({ code: error.code, message: error.message });
    return prepare(BLANK, { report: options.report, additions: options.additions });
  }
}

async function prepare(script: SlideScript, options: LoadingOptions): Promise<LiveSlide> {
  const { fonts, limits, additions } = options;
  const { size } = script;
  checkSize('size', size);
  const document = parseSvg(script.svg, { limits });
  // The document's pixels become the slide's units, whatever size it would be printed at.
  for (const side of ['width', 'height'] as const) {
    document.setAttribute(document.xml.root, side, String(size[side]));
  }
  const scene = new SlideScene(new Artwork(await BridgeContext.create(document, { fonts })), size);
  const effects = new SlideEffects(script.effects, scene, options);
  return { script, scene, effects, activities: new Activities(document), additions };
}
