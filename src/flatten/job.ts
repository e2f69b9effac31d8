import type { Longhand } from '../cascade/properties/property.js';
import type { PlacedBlock } from '../cascade/rules/levels.js';
import type { StyleNode } from '../cascade/tree/style-node.js';
import { Budget } from '../core/budget.js';
import { oncePerMessage, type Reporter } from '../core/diagnostics.js';
import { LimitError } from '../core/limits.js';
import { watchMemory } from '../core/memory.js';
import type { StyledSvg } from '../svg/styled-svg.js';
import type { ComputedPaint } from '../values/paint.js';
import type { XmlElement } from '../xml/tree.js';
import type { LoweredImage } from './data-images.js';
import { Definitions } from './definitions.js';
import { lowerElement } from './elements.js';
import type { LayoutSteps } from './layout-steps.js';
import type { FlattenOptions } from './options.js';
import { OUTPUTS, type Output } from './outputs.js';
import type { ContextPaints, Tint } from './paint.js';
import { Scope } from './scope.js';
import { survey, takenIdsOf, type Survey } from './survey.js';
import { Lettering } from './text/lettering.js';
import { relocate, relocateUrls } from './urls.js';
import type { LoweredUse } from './uses.js';

export type SvgNode = StyleNode<unknown>;

const INITIAL_TEXTS = OUTPUTS.map((output) => output.initial);

/** The state of one call of `flatten`. */
export class Job {
  readonly survey: Survey;
  readonly definitions: Definitions;
  readonly lettering: Lettering;
  readonly keepCurrentColor: boolean;
  readonly report: Reporter;
  /** Whether the caller takes diagnostics. If not, advice need not be worked out. */
  readonly isHeard: boolean;
  /** For the characters that are written, in copies that turn out not to be needed too. */
  readonly output: Budget;
  /** What the root inherits. */
  readonly outerScope = Scope.outermost(INITIAL_TEXTS);
  /** What the root's children inherit, and so whatever is added to the definitions. */
  rootScope = this.outerScope;
  /** The scope that each original element of a `<use>` target's ancestry gives its children. */
  readonly innerScopes = new Map<SvgNode, Scope>();
  /** What a `<use>` target becomes in its own place; null while it is being found. */
  readonly originals = new Map<SvgNode, XmlElement | null>();
  /** The originals that are written so that they may serve a `<use>` too. */
  readonly sharedTargets: ReadonlySet<SvgNode>;
  /** The originals that some `<use>` of the result still shows. */
  readonly keptTargets = new Set<SvgNode>();
  /** For each setting of a `<use>`: what each reference, at each size, has become. */
  readonly hrefs = new Map<string, Map<string, LoweredUse>>();
  /** A number for each object that is part of a setting. */
  readonly serials = new Map<object, number>();
  /** The paints that are the same on any element, by their computed value. */
  readonly tints = new Map<ComputedPaint, Tint>();
  /** The same for dashes. */
  readonly dashTexts = new Map<readonly number[], string>();
  /** Whether each block has a declaration that stays as it was written. */
  readonly carryingBlocks = new Map<PlacedBlock, boolean>();
  /** The outputs that each list of declared longhands can change. Many styles share a list. */
  readonly outputsOfSources = new Map<readonly Longhand[], readonly Output[]>();
  /** The ids of the copies of a marker or an external resource, by context. */
  readonly copies = new Map<SvgNode, Map<string, string>>();
  /** The context paints that each marker asks for. */
  readonly contextKeywords = new Map<SvgNode, readonly (keyof ContextPaints)[]>();
  /** The labels in a `<switch>` whose later stand-ins give way to a new twin. */
  readonly twinned = new Set<SvgNode>();
  /** What each `data:` URL of an SVG image has become. */
  readonly images = new Map<string, LoweredImage>();
  /** How many images lie around this document. */
  readonly imageDepth: number;
  /** The elements that were found to be out of sight. */
  readonly hidden = new Set<SvgNode>();
  /** How many references have been cut because they lead back to themselves. */
  cycles = 0;
  /** The end of the text so far in the current `<text>`, which tells where a word starts. */
  precedingText = '';
  /** Whether the `<use>` at hand lies in HTML, which only browsers draw. */
  isForBrowsers = false;
  /** Whether some CSS was written only so that it holds under a `<use>` too. */
  hasStyleForUses = false;
  hasXlink = false;
  hasBlending = false;
  readonly #options: FlattenOptions;
  readonly #host: Job | undefined;
  #depth = 0;

  constructor(
    readonly doc: StyledSvg<unknown>,
    options: FlattenOptions,
    readonly layoutSteps: () => LayoutSteps,
    host?: Job,
    sharedTargets?: ReadonlySet<SvgNode>,
  ) {
    this.#options = options;
    this.#host = host;
    this.imageDepth = host === undefined ? 0 : host.imageDepth + 1;
    this.output = host?.output ?? new Budget('documentBytes', doc.tree.limits, doc.uri);
    this.survey = survey(doc.rootNode);
    this.sharedTargets = sharedTargets ?? this.survey.useTargets;
    this.definitions = new Definitions(() => takenIdsOf(doc.rootNode));
    this.keepCurrentColor = options.keepCurrentColor ?? false;
    this.report = oncePerMessage(options.onDiagnostic);
    this.isHeard = options.onDiagnostic !== undefined;
    this.lettering = new Lettering(this, options, host?.lettering);
  }

  /** For an SVG image, which shares its host's budget and reports at the element that shows it. */
  static forImage(image: StyledSvg<unknown>, node: SvgNode, host: Job): Job {
    const onDiagnostic: Reporter = ({ code, message }) =>
      host.report({ code, message, ...node.tree.locate(node) });
    const options = { ...host.#options, keepCurrentColor: false, onDiagnostic };
    return new Job(image, options, host.layoutSteps, host);
  }

  /**
   * Whether a target is still shown by a `<use>` is known only at the end. If CSS may have been written
   * for one that is not, this gives a job that writes the document again without it.
   */
  withoutLostTargets(): Job | undefined {
    const { doc, keptTargets } = this;
    if (!this.hasStyleForUses || keptTargets.size === this.sharedTargets.size) return undefined;
    const options = { ...this.#options, onDiagnostic: this.report };
    return new Job(doc, options, this.layoutSteps, this.#host, keptTargets);
  }

  /** Steps start the walk anew through this. If they imported it, no order of loading would be safe. */
  lowerCopy(node: SvgNode, scope: Scope): XmlElement {
    return lowerElement(node, scope, 'copy', this);
  }

  /** Counts through references as well as parents, since both nest calls. */
  enter(node: SvgNode): void {
    watchMemory();
    const { limits } = this.doc.rootNode.tree;
    if (++this.#depth > limits.elementDepth) {
      throw new LimitError('elementDepth', limits, node.tree.locate(node));
    }
  }

  leave(): void {
    this.#depth--;
  }

  isExternal(node: SvgNode): boolean {
    return node.tree !== this.doc.rootNode.tree;
  }

  /** A reference as the result must write it. */
  relocate(href: string, base = this.doc.uri): string {
    return relocate(href, base, this.doc.uri);
  }

  /** A CSS value as the result must write it. */
  relocateUrls(css: string, base = this.doc.uri): string {
    return relocateUrls(css, base, this.doc.uri);
  }

  /** Those of some attributes that a new child of the root would not get from it anyway. */
  overRoot(attributes: Readonly<Record<string, string>>): Record<string, string> {
    return this.rootScope.changes(attributes);
  }

  reportNotLowered(node: SvgNode, property: string, reason = 'has no form in SVG 1.1'): void {
    if (!this.isHeard) return;
    const message = `${property} ${reason}, so it stays as CSS that some renderers ignore`;
    this.report({ code: 'not-lowered', message, ...node.tree.locate(node) });
  }
}
