import type { Rgba } from '../../values/color/color.js';
import type { XmlElement } from '../../xml/tree.js';
import { stringAt } from './attributes.js';
import { readColor } from './colors.js';
import { find } from './names.js';
import type { PackagePart } from './package.js';
import type { Theme } from './theme.js';

const USUAL_SLOTS: ReadonlyMap<string, string> = new Map([
  ['bg1', 'lt1'],
  ['tx1', 'dk1'],
  ['bg2', 'lt2'],
  ['tx2', 'dk2'],
]);

/** A slide, a layout or a master. */
export class PptxPage {
  readonly kind: 'slide' | 'layout' | 'master';
  readonly part: PackagePart;
  /** The layout of a slide, or the master of a layout. */
  readonly base: PptxPage | undefined;
  readonly theme: Theme;
  readonly #colorMap: XmlElement | undefined;

  constructor(kind: PptxPage['kind'], part: PackagePart, theme: Theme, base?: PptxPage) {
    this.kind = kind;
    this.part = part;
    this.base = base;
    this.theme = theme;
    const own =
      find(part.root, 'p:clrMap') ?? find(part.root, 'p:clrMapOvr', 'a:overrideClrMapping');
    this.#colorMap = own ?? (base && base.#colorMap);
  }

  /** Itself, and the pages that it follows. */
  get lineage(): PptxPage[] {
    return [this, ...(this.base?.lineage ?? [])];
  }

  get shapeTree(): XmlElement | undefined {
    return find(this.part.root, 'p:cSld', 'p:spTree');
  }

  /** The slot of the theme that a name such as `tx1` means on this page. */
  slotOf(name: string): string {
    return stringAt(this.#colorMap, name) ?? USUAL_SLOTS.get(name) ?? name;
  }

  /**
   * The colour in an element such as `a:solidFill`, with the theme as it is now. A style of the
   * theme says `phClr` for the colour that the reference to it gives, which is `given`.
   */
  color(holder: XmlElement | undefined, given?: Rgba): Rgba | undefined {
    return readColor(holder, (name) => (name === 'phClr' ? given : this.schemeColor(name)));
  }

  schemeColor(name: string): Rgba | undefined {
    return this.theme.values.colors.get(this.slotOf(name));
  }
}
