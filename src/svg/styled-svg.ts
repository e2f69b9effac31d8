import type { SheetLink } from '../cascade/sheets/sheet-set.js';
import type { FontFaceRule, Locate, StyleSheet } from '../cascade/sheets/style-sheet.js';
import { StyledDocument, type DocumentSetup } from '../cascade/styled-document.js';
import type { StyleNode } from '../cascade/tree/style-node.js';
import type { Diagnostic, Reporter } from '../core/diagnostics.js';
import type { XmlName } from '../xml/names.js';
import type { XmlLeafNode } from '../xml/nodes.js';
import type { XmlDocument, XmlElement } from '../xml/tree.js';
import { Animations, checkedTime } from './animations.js';
import { checkExpansion } from './expansion.js';
import { hrefOf } from './href.js';
import { brokenUses, describeInstance, type ElementInstance } from './instances.js';
import { fetchFonts, fetchPictures } from './media.js';
import { isCssType, isLinkElement, isStyleElement, linkOfElement } from './sheet-links.js';
import { isAnimationElement, type Smil } from './smil/smil.js';

/**
 * An SVG tree with its styles, whatever the type of its elements: all that an `SvgDocument` and a
 * `StyleEngine` share. `flatten` and `drawingOf` take one.
 */
export abstract class StyledSvg<E> extends StyledDocument<E> {
  readonly #embeddedSheets = new WeakMap<StyleNode<E>, { text: string; sheet: StyleSheet }>();

  #animations: Animations<E> | undefined;

  /** @internal */
  constructor(setup: DocumentSetup<E>) {
    super(setup);
    checkExpansion(this.tree);
  }

  override get diagnostics(): readonly Diagnostic[] {
    return [...super.diagnostics, ...brokenUses(this.styledTree), ...this.#clock.diagnostics];
  }

  /** Whether anything in it is animated, by SMIL or by CSS. */
  get animated(): boolean {
    return !this.#clock.isEmpty;
  }

  /** The seconds until all has settled; with endless animations, until the longest first cycle ends. */
  get duration(): number {
    return this.timed(() => this.#clock.duration);
  }

  /** The moment that styles are given for, in seconds. It is 0 at first. */
  get time(): number {
    return this.#clock.seconds;
  }

  /**
   * Goes to any moment. `end` is the settled state, or the last instant of the longest first cycle.
   * The result also holds the elements of which only an animated attribute changed.
   */
  setTime(seconds: number | 'end'): E[] {
    const clock = this.#clock;
    return this.timed(() => {
      clock.seek(seconds === 'end' ? clock.finalMoment : checkedTime(seconds));
      return this.tree.restyle();
    });
  }

  /** An attribute's value at the current time, which `getAttribute` on the element does not follow. */
  getAnimatedAttribute(element: E, localName: string): string | null {
    const node = this.nodeOf(element);
    return localName === 'href' ? hrefOf(node) : node.getAttribute(localName);
  }

  /** Tells the animations that wait for it, as with `begin="click"`, of an event on an element. */
  dispatchEvent(element: E, type: string, seconds = this.time): E[] {
    return this.#intervene(element, seconds, (smil, node) =>
      smil.dispatchEvent(node, type, seconds),
    );
  }

  /** Begins a SMIL animation at a time, as the DOM's `beginElementAt` does. */
  beginElement(animation: E, seconds = this.time): E[] {
    return this.#intervene(animation, seconds, (smil, node) => smil.begin(node, seconds));
  }

  endElement(animation: E, seconds = this.time): E[] {
    return this.#intervene(animation, seconds, (smil, node) => smil.end(node, seconds));
  }

  /**
   * What a `<use>` element shows, with the styles that it has there; null if its reference is
   * broken or cyclic. Ask again after changing an `id`, an `href` or the shape of the tree.
   */
  instanceOf(use: E): ElementInstance<E> | null {
    return describeInstance(this.nodeOf(use));
  }

  /**
   * Fetches the fonts and pictures that it refers to, as far as `allow` permits. Synchronous calls
   * such as `flatten` read `data:` URLs and local files by themselves, and need this only for the rest.
   */
  async loadMedia(): Promise<void> {
    await fetchFonts(this.styledTree, this.resources);
    await fetchPictures(this.styledTree, this.resources);
  }

  /** @internal */
  get schedules(): Animations<E>['schedules'] {
    return this.#clock.schedules;
  }

  /** @internal */
  get fontFaces(): readonly FontFaceRule[] {
    return this.styledTree.ruleSet.fontFaces;
  }

  /** @internal The name that an element is written with. */
  abstract nameOf(node: StyleNode<E>): XmlName;

  /** @internal All that an element holds, of which an instance may lack some. */
  abstract childNodesOf(node: StyleNode<E>): readonly (XmlLeafNode | E)[];

  /** @internal The file to write for a root that has been made from this tree's. */
  abstract documentAround(root: XmlElement, report: Reporter): XmlDocument;

  /** @internal The encoding that linked sheets fall back on. */
  protected abstract readonly encoding: string | undefined;

  /** @internal */
  protected abstract locateStyleText(style: E): Locate;

  /** @internal */
  protected sheetLinks(): SheetLink[] {
    const links: SheetLink[] = [];
    for (const node of this.tree.nodesNamed('style', 'link')) {
      const link = isLinkElement(node)
        ? linkOfElement(node, this.encoding)
        : this.#embeddedLink(node);
      if (link !== undefined) links.push(link);
    }
    return links;
  }

  /** @internal */
  protected changeAttributes(element: E, edit?: () => void): E[] {
    const node = this.nodeOf(element);
    return this.change(() => {
      this.#clock.aroundEdit(isAnimationElement(node), () => {
        const names = this.tree.updateAttributes(node, edit);
        if (names.includes('id') || names.includes('href')) this.tree.dropInstances();
        const resizes = node.isRoot && names.some((name) => SIZING_ATTRIBUTES.includes(name));
        if (resizes || isStyleElement(node) || isLinkElement(node)) this.configure();
      });
    });
  }

  /** @internal */
  protected changeContent(element: E, edit?: () => void): E[] {
    const node = this.nodeOf(element);
    return this.change(() => {
      this.#clock.aroundEdit(true, () => {
        edit?.();
        this.updateContent(node);
        this.configure();
      });
    });
  }

  /** @internal */
  protected override change(edit: () => void): E[] {
    return super.change(() => {
      edit();
      this.#clock.seek(this.time);
    });
  }

  /** @internal Animations begin as soon as there are styles. */
  protected override configure(): void {
    super.configure();
    if (this.#animations !== undefined) return;
    this.#animations = new Animations(this.tree);
    this.tree.restyle();
  }

  get #clock(): Animations<E> {
    const tree = this.styledTree;
    return (this.#animations ??= new Animations(tree));
  }

  #intervene(element: E, seconds: number, act: (smil: Smil<E>, node: StyleNode<E>) => void): E[] {
    const node = this.nodeOf(element);
    checkedTime(seconds);
    return this.change(() => this.#clock.intervene((smil) => act(smil, node)));
  }

  #embeddedLink(node: StyleNode<E>): SheetLink | undefined {
    if (!isStyleElement(node) || !isCssType(node.getAttribute('type'))) return undefined;
    const text = this.tree.textOf(node);
    let embedded = this.#embeddedSheets.get(node);
    if (embedded?.text !== text) {
      const locate = this.locateStyleText(node.element);
      const sheet = this.library.parse({
        text,
        baseUrl: this.uri,
        encoding: this.encoding,
        locate,
      });
      this.#embeddedSheets.set(node, (embedded = { text, sheet }));
    }
    const [media, title] = [node.getAttribute('media'), node.getAttribute('title')];
    return { content: embedded.sheet, media, title, isAlternate: false, owner: node };
  }
}

const SIZING_ATTRIBUTES = ['width', 'height', 'viewBox'];
