import { obtain } from '../../core/maps.js';
import type { XmlElement } from '../../xml/tree.js';
import { toFraction, toPixels } from './lengths.js';
import { attributeOf, childNamed, standardName } from './names.js';

/** Names an element such as `style:graphic-properties`. */
export type PropertyGroup =
  | 'chart'
  | 'graphic'
  | 'paragraph'
  | 'text'
  | 'drawing-page'
  | 'table-cell'
  | 'table-row'
  | 'table-column';

interface Setting {
  readonly value: string;
  /** The element that has it as an attribute. */
  readonly holder: XmlElement;
}

type Settings = ReadonlyMap<string, Setting>;

const LINE_HEIGHTS = ['fo:line-height', 'style:line-height-at-least', 'style:line-spacing'];
const SIDES = ['top', 'right', 'bottom', 'left'];

/** The inherited properties that a property puts out of force, since they say the same thing. */
const SUPERSEDED: ReadonlyMap<string, readonly string[]> = new Map([
  ['fo:color', ['style:use-window-font-color']],
  ['fo:font-family', ['style:font-name']],
  ['style:font-name', ['fo:font-family', 'style:font-family-generic']],
  ...LINE_HEIGHTS.map((name) => [name, LINE_HEIGHTS] as const),
  ...['fo:padding', 'fo:margin', 'fo:border'].map(
    (name) => [name, SIDES.map((side) => `${name}-${side}`)] as const,
  ),
]);

const NO_SETTINGS: Settings = new Map();
export const DEFAULT_FONT_SIZE = 24;

/** Styles laid one over another. Elements with the same styles share one of these. */
export class Formatting {
  readonly #extensions = new Map<XmlElement, Formatting>();
  readonly #groups = new Map<PropertyGroup, Settings>();

  constructor(
    private readonly base?: Formatting,
    private readonly style?: XmlElement,
  ) {}

  /** With more styles on top, the weakest first. */
  with(styles: readonly XmlElement[]): Formatting {
    return styles.reduce<Formatting>(
      (base, style) => obtain(base.#extensions, style, () => new Formatting(base, style)),
      this,
    );
  }

  /** A relative `fo:font-size` comes resolved. */
  get(group: PropertyGroup, name: string): string | undefined {
    return this.#settings(group).get(name)?.value;
  }

  /** The element whose attribute gives a property its value. */
  holderOf(group: PropertyGroup, name: string): XmlElement | undefined {
    return this.#settings(group).get(name)?.holder;
  }

  /** A property that is an element, such as `style:tab-stops` or `text:list-style`. */
  child(group: PropertyGroup, name: string): XmlElement | undefined {
    return childNamed(this.#holder(group), name) ?? this.base?.child(group, name);
  }

  #holder(group: PropertyGroup): XmlElement | undefined {
    const standard = childNamed(this.style, `style:${group}-properties`);
    if (group !== 'graphic') return standard;
    const family = attributeOf(this.style, 'style:family');
    // LibreOffice copies a shape's fill into its paragraph styles, and does not read it back.
    if (family === 'paragraph') return undefined;
    return standard ?? childNamed(this.style, 'loext:graphic-properties');
  }

  #settings(group: PropertyGroup): Settings {
    return obtain(this.#groups, group, () => {
      const inherited = this.base ? this.base.#settings(group) : NO_SETTINGS;
      const holder = this.#holder(group);
      return holder ? overlay(inherited, holder) : inherited;
    });
  }
}

function overlay(inherited: Settings, holder: XmlElement): Settings {
  const own = new Map<string, Setting>();
  holder.forEachAttribute((localName, value, namespaceURI) => {
    own.set(standardName(namespaceURI, localName), { value, holder });
  });
  const scale = toFraction(own.get('fo:font-size')?.value);
  if (scale !== undefined) {
    const size = toPixels(inherited.get('fo:font-size')?.value) ?? DEFAULT_FONT_SIZE;
    own.set('fo:font-size', { value: `${size * scale}px`, holder });
  }
  const settings = new Map(inherited);
  for (const name of own.keys()) SUPERSEDED.get(name)?.forEach((old) => settings.delete(old));
  for (const [name, setting] of own) settings.set(name, setting);
  return settings;
}
