import { checkStyleOptions } from '../cascade/options.js';
import type { Reporter } from '../core/diagnostics.js';
import { SaccadeError } from '../core/errors.js';
import { resolveLimits } from '../core/limits.js';
import { flatten, type FlattenOptions } from '../flatten/flatten.js';
import type { SvgOptions } from '../svg/document.js';
import { parseXml } from '../xml/reader.js';
import { reportLostBehaviour, TRIMMED_HTML } from './losses.js';
import { PluginRun } from './run.js';
import { loadAtOnce, textOfSameFile } from './source.js';
import { mayHaveLostSpaces, toXast, xastMarkup, type XastNode } from './xast.js';

/** The options of `loadSvg` and of `flatten`. There is no `loader`, since a plugin cannot wait for one. */
export interface FlattenPluginOptions extends Omit<SvgOptions, 'loader'>, FlattenOptions {
  /** Told of all that is not loaded, dropped or left as CSS. The default writes to `console.warn`. */
  readonly onDiagnostic?: Reporter;
}

/** It fits svgo's `CustomPlugin`, and needs none of svgo's types. */
export interface SvgoPlugin {
  /** What svgo knows the plugin by. */
  readonly name: string;
  /** svgo calls this once in each pass, with its tree. */
  readonly fn: (
    root: { children: unknown[] },
    params: unknown,
    info: { readonly path?: string; readonly multipassCount?: number },
  ) => void;
}

/** The result has been made within the limits, but may be larger than its source is allowed to be. */
const ANY_SIZE = { elements: Infinity, elementDepth: Infinity };

/**
 * A plugin that replaces svgo's document with the flattened one. Put it first, so that the others
 * meet no CSS. It reads local sheets and documents relative to svgo's `path`.
 */
export function flattenPlugin(options: FlattenPluginOptions = {}): SvgoPlugin {
  checkStyleOptions(options);
  /** The passes over one file follow each other without a pause, so this is always about the current one. */
  let isTrimmingTold = false;
  return {
    name: 'saccade-flatten',
    fn(root, _params, { path, multipassCount = 0 }) {
      const nodes = root.children as XastNode[];
      const run = new PluginRun(path);
      // Later passes meet a flat document, to which the options must not apply again.
      if (multipassCount === 0) {
        isTrimmingTold = false;
        root.children = flattenNodes(nodes, options, run);
      }
      if (!isTrimmingTold && !run.isFromFile && mayHaveLostSpaces(nodes)) {
        isTrimmingTold = true;
        run.report(TRIMMED_HTML);
      }
      run.tell(options.onDiagnostic);
    },
  };
}

function flattenNodes(
  nodes: readonly XastNode[],
  options: FlattenPluginOptions,
  run: PluginRun,
): XastNode[] {
  try {
    const file = run.uri === undefined ? undefined : textOfSameFile(nodes, run.uri, options);
    run.isFromFile = file !== undefined;
    const doc = loadAtOnce(file ?? xastMarkup(nodes), run.uri, options);
    const flat = flatten(doc, { ...options, onDiagnostic: run.report });
    doc.diagnostics.forEach(run.report);
    reportLostBehaviour(doc, run.report);
    const { root } = parseXml(flat, { limits: resolveLimits(ANY_SIZE) });
    return nodes
      .filter((node) => !isApplied(node))
      .map((node) => (node.type === 'element' ? toXast(root, true) : node));
  } catch (error) {
    if (error instanceof SaccadeError) run.addPlace(error);
    throw error;
  }
}

/** Whether all that a node said is now in the elements. */
function isApplied(node: XastNode): boolean {
  if (node.type === 'doctype') return node.data.doctype.includes('[');
  return node.type === 'instruction' && node.name === 'xml-stylesheet';
}
