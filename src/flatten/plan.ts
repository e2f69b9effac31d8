/** What to write on an element, as far as that follows from its shared style alone. */

import type { StyleData } from '../cascade/computed/style-data.js';
import { presentationAttribute } from '../cascade/properties/attributes.js';
import type { Longhand } from '../cascade/properties/property.js';
import { LONGHANDS, PROPERTIES } from '../cascade/properties/table.js';
import { obtain } from '../core/maps.js';
import { establishesViewport } from '../svg/viewport.js';
import { carriesTemplate, type Declared } from './authored.js';
import { carriedDeclarations } from './carried.js';
import { hasClipShape } from './clip-path.js';
import { hasFilterFunctions } from './filter.js';
import { hasCrispStroke } from './hairlines.js';
import type { Job, SvgNode } from './job.js';
import { MARKABLE, UNMARKABLE } from './markers.js';
import { hasMaskLayers } from './mask.js';
import {
  OUTPUTS,
  OUTPUTS_BY_NAME,
  OUTPUTS_BY_SOURCE,
  type Output,
  type Subject,
} from './outputs.js';
import type { Scope } from './scope.js';
import { isTextContent } from './text/characters.js';
import { withOtherVariants } from './text/variants.js';
import { hasCssTransform } from './transform.js';
import { isLink, mustWrite, unwrittenValue } from './unwritten.js';
import type { LoweredUse } from './uses.js';

export interface Write {
  readonly output: Output;
  readonly value: string;
}

const TEMPLATES = new Set(['defs', 'symbol', 'marker', 'pattern', 'mask', 'clipPath']);
const LAYERED = new Set(['opacity', 'clip-path', 'mask']);
const MARKERS = [PROPERTIES['marker-start'], PROPERTIES['marker-mid'], PROPERTIES['marker-end']];
const FEW_PLANS = 64;

/** The inherited properties in which a percentage measures the viewport. */
const STROKE_LENGTHS: readonly Longhand[] = [
  PROPERTIES['stroke-width'],
  PROPERTIES['stroke-dasharray'],
  PROPERTIES['stroke-dashoffset'],
];

export class Plan {
  readonly writes: readonly Write[];
  readonly carried: readonly Declared[];
  /** Whether it is `display: contents`, which leaves only what the children inherit. */
  readonly isBoxless: boolean;
  readonly hasCssGeometry: boolean;
  readonly hasCssTransform: boolean;
  /** Whether its filter, clip or mask is more than a reference to an element. */
  readonly hasCssEffects: boolean;
  /** Whether renderers draw it on a layer of its own. */
  readonly needsLayer: boolean;
  /** Whether it is a shape with a stroke that is not anti-aliased. */
  readonly hasCrispStroke: boolean;
  /** Whether it shows where it stands. What is done for that place gives a `<use>` of it a copy. */
  readonly isDrawnInPlace: boolean;
  /** For a `<use>`: its entry in the job's `hrefs`. */
  hrefs: Map<string, LoweredUse> | undefined;
  readonly #subject: Subject;
  #inner: Scope | undefined;

  constructor(subject: Subject) {
    const { node, style } = subject;
    this.#subject = subject;
    this.isBoxless = node.data.get(PROPERTIES.display) === 'contents';
    this.carried = carriedDeclarations(subject);
    this.hasCssGeometry = node.data.overridden !== 0;
    this.hasCssTransform = hasCssTransform(node);
    this.hasCssEffects = hasFilterFunctions(style) || hasClipShape(style) || hasMaskLayers(style);
    const writes: Write[] = [];
    this.needsLayer = false;
    const candidates = candidatesFor(subject);
    for (let index = 0; index < candidates.length; index++) {
      const output = candidates[index];
      if (this.isBoxless && !output.inherited) continue;
      const value = output.lower(subject);
      if (!mustWrite(output, value, subject)) continue;
      writes.push({ output, value });
      this.needsLayer ||= LAYERED.has(output.name);
    }
    this.writes = withOtherVariants(writes, subject);
    this.hasCrispStroke = hasCrispStroke(subject);
    this.isDrawnInPlace = !subject.scope.isTemplate;
  }

  serves(style: StyleData): boolean {
    return this.#subject.node.data === style;
  }

  /** The text that the element ends up with, whether it is written or not. */
  valueOf(output: Output): string {
    return this.writtenValue(output) ?? unwrittenValue(output, this.#subject);
  }

  writtenValue(output: Output): string | undefined {
    const { writes } = this;
    for (let index = 0; index < writes.length; index++) {
      if (writes[index].output === output) return writes[index].value;
    }
    return undefined;
  }

  /** The scope of the element's children. */
  get inner(): Scope {
    return (this.#inner ??= this.#createInner());
  }

  #createInner(): Scope {
    const { node, scope } = this.#subject;
    const isTemplate = scope.isTemplate || TEMPLATES.has(node.localName);
    const isViewport = !node.isRoot && establishesViewport(node);
    // An inherited percentage has another result in a new viewport.
    const isDetached = isViewport && STROKE_LENGTHS.some((each) => isRelative(node.data.get(each)));
    const changes = this.writes.filter(({ output }) => output.inherited);
    const cursor = isLink(node) ? OUTPUTS_BY_NAME.get('cursor') : undefined;
    if (cursor !== undefined) changes.push({ output: cursor, value: this.valueOf(cursor) });
    const isSame = isTemplate === scope.isTemplate && !isViewport && !scope.isDetached;
    if (isSame && changes.length === 0) return scope;
    const values = scope.values.slice();
    for (const { output, value } of changes) values[output.index] = value;
    return scope.with({ values, isTemplate, isDetached });
  }
}

function isRelative(computed: unknown): boolean {
  return Array.isArray(computed) ? computed.some(isRelative) : typeof computed !== 'number';
}

export function planOf(node: SvgNode, outer: Scope, job: Job): Plan {
  const scope = node.id !== null && job.sharedTargets.has(node) ? outer.shared : outer;
  // No two viewports share a scope, since percentages differ between them.
  const plans = establishesViewport(node) ? undefined : scope.plansFor(node.localName);
  const { data } = node;
  const known = plans?.get(data.serial);
  if (known?.serves(data)) return known;
  const plan = new Plan({ node, style: node.style, scope, job });
  if (plan.carried.length > 0 && carriesTemplate(node)) return plan;
  // In a large document, keeping the plans of styles that occur once would burden the collector.
  plans?.set(data.serial, known === null || plans.size < FEW_PLANS ? plan : null);
  return plan;
}

/** The outputs that may differ from what the element would have if nothing were written. */
function candidatesFor({ node, style, scope, job }: Subject): readonly Output[] {
  const { localName } = node;
  if (localName === 'foreignObject') return OUTPUTS;
  if (node.isRoot) return candidatesForRoot(style.declared);
  let candidates = obtain(
    job.outputsOfSources,
    scope.isDetached ? LONGHANDS : style.declared,
    outputsOf,
  );
  if (MARKABLE.has(localName) || UNMARKABLE.has(localName)) {
    for (const longhand of MARKERS) {
      if (node.data.get(longhand) !== 'none') candidates = withOutputs(candidates, longhand);
    }
  } else if (isTextContent(node)) {
    candidates = withOutputs(candidates, PROPERTIES['dominant-baseline']);
  }
  return candidates;
}

/** The root inherits initial values, but for a given `color`. Its font is spelled out for text. */
function candidatesForRoot(declared: readonly Longhand[]): Output[] {
  const candidates: Output[] = [];
  for (const { id } of [...declared, PROPERTIES.color, PROPERTIES['font-family']]) {
    for (const output of OUTPUTS_BY_SOURCE[id]) {
      const isWanted = output.form !== 'box' || isCanvasOutput(output);
      if (isWanted && !candidates.includes(output)) candidates.push(output);
    }
  }
  return candidates.sort((first, second) => first.index - second.index);
}

function outputsOf(sources: readonly Longhand[]): readonly Output[] {
  const candidates: Output[] = [];
  for (const longhand of sources) addOutputs(candidates, longhand);
  return candidates;
}

function withOutputs(earlier: readonly Output[], source: Longhand): readonly Output[] {
  const candidates = earlier.slice();
  addOutputs(candidates, source);
  return candidates;
}

function addOutputs(candidates: Output[], source: Longhand): void {
  const outputs = OUTPUTS_BY_SOURCE[source.id];
  for (let index = 0; index < outputs.length; index++) {
    const output = outputs[index];
    if (output.form !== 'box' && !candidates.includes(output)) candidates.push(output);
  }
}

/** A browser paints the window with these, also beyond the picture. */
function isCanvasOutput({ name }: Output): boolean {
  return name === 'color-scheme' || name.startsWith('background-');
}

/** The output that an attribute in no namespace stands for; `dropped` if its value goes elsewhere. */
export function outputOf(attribute: string): Output | 'dropped' | undefined {
  const output = OUTPUTS_BY_NAME.get(attribute);
  if (output === undefined || output.form === 'attribute') return output;
  return presentationAttribute(attribute, 'g') === undefined ? undefined : 'dropped';
}
