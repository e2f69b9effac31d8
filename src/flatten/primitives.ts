/** The primitives of a `<filter>` as SVG 1.1 has them: no `<feDropShadow>`, and every `in2` named. */

import { SVG_NAMESPACE } from '../core/namespaces.js';
import { parseNumberList } from '../geometry/attribute-scanner.js';
import type { XmlElement, XmlNode } from '../xml/tree.js';
import { svgElement, type SvgAttributes } from './draft.js';
import { counterOffset } from './filter.js';
import { formatNumber, formatNumbers } from './format.js';

const WITH_TWO_INPUTS = new Set(['feBlend', 'feComposite', 'feDisplacementMap']);
const WITH_ONE_INPUT =
  /^fe(?:Offset|GaussianBlur|Morphology|ColorMatrix|ConvolveMatrix|ComponentTransfer|\w+Lighting)/;
const SUBREGION = ['x', 'y', 'width', 'height'];
const DEFAULT_AMOUNT = 2;

/** Takes and gives the lowered children of a `<filter>`. */
export function lowerPrimitives(children: XmlNode[]): XmlNode[] {
  const primitives = children.filter(isPrimitive);
  if (!primitives.some((each) => isShadow(each) || lacksSecondInput(each))) return children;
  const wiring = new PrimitiveWiring(primitives);
  return children.flatMap((child): XmlNode[] => {
    if (!isPrimitive(child)) return [child];
    if (lacksSecondInput(child)) child.setAttribute('in2', wiring.inputFor(null));
    const lowered = isShadow(child) ? expandDropShadow(child, wiring) : [child];
    wiring.add(lowered[lowered.length - 1]);
    return lowered;
  });
}

function isPrimitive(node: XmlNode): node is XmlElement {
  return (
    node.kind === 'element' &&
    node.namespaceURI === SVG_NAMESPACE &&
    node.localName.startsWith('fe')
  );
}

function isShadow({ localName }: XmlElement): boolean {
  return localName === 'feDropShadow';
}

function lacksSecondInput(primitive: XmlElement): boolean {
  return WITH_TWO_INPUTS.has(primitive.localName) && !primitive.getAttribute('in2');
}

/** The results of the primitives so far. */
class PrimitiveWiring {
  readonly #taken: ReadonlySet<string | null>;
  /** The attributes that place each named result, as far as its primitive or a sole input has them. */
  readonly #subregions = new Map<string | null, SvgAttributes>([
    ['SourceGraphic', {}],
    ['SourceAlpha', {}],
  ]);
  #lastSubregion: SvgAttributes = {};
  #previous: XmlElement | undefined;
  #count = 0;

  constructor(all: readonly XmlElement[]) {
    const users = all.flatMap((each) => [each, ...each.children]);
    this.#taken = new Set(
      users.flatMap((each) => ['result', 'in', 'in2'].map((name) => each.getAttribute(name))),
    );
  }

  add(primitive: XmlElement): void {
    this.#previous = primitive;
    const inherited = WITH_ONE_INPUT.test(primitive.localName)
      ? this.subregionOf(primitive.getAttribute('in'))
      : {};
    this.#lastSubregion = { ...inherited, ...attributesOf(primitive, ...SUBREGION) };
    const result = primitive.getAttribute('result');
    if (result) this.#subregions.set(result, this.#lastSubregion);
  }

  subregionOf(name: string | null): SvgAttributes {
    return this.#subregions.get(name) ?? this.#lastSubregion;
  }

  freshName(): string {
    while (this.#taken.has(`shadow${++this.#count}`));
    return `shadow${this.#count}`;
  }

  /** A name that is missing or unknown stands for the result before, which is given one if need be. */
  inputFor(name: string | null): string {
    if (name && this.#subregions.has(name)) return name;
    if (this.#previous === undefined) return 'SourceGraphic';
    const result = this.#previous.getAttribute('result') || this.freshName();
    this.#previous.setAttribute('result', result);
    return result;
  }
}

/** https://drafts.fxtf.org/filter-effects-1/#feDropShadowElement */
function expandDropShadow(shadow: XmlElement, wiring: PrimitiveWiring): XmlElement[] {
  const own = (...names: string[]): SvgAttributes => attributesOf(shadow, ...names);
  const input = wiring.inputFor(shadow.getAttribute('in'));
  const shape = wiring.freshName();
  const [[dx], [dy]] = [amountsOf(shadow, 'dx', 1), amountsOf(shadow, 'dy', 1)];
  const deviations = amountsOf(shadow, 'stdDeviation', 2).map((each) => Math.max(each, 0));
  const isBlurred = deviations.some((each) => each > 0);
  const styles = own('color-interpolation-filters', 'style');
  const inherited = wiring.subregionOf(input);
  const shared = { ...inherited, ...own(...SUBREGION), ...styles };
  // What lies outside the subregion may be moved into it, so the blur is not cut if it need not be.
  const blur = {
    stdDeviation: formatNumbers(deviations),
    ...(Object.keys(inherited).length > 0 ? shared : styles),
  };
  const offset = { dx: formatNumber(dx), dy: formatNumber(dy), result: shape, ...shared };
  const layers = [svgElement('feMergeNode'), svgElement('feMergeNode', { in: input })];
  return [
    ...counterOffset(dx, dy),
    ...(isBlurred ? [svgElement('feGaussianBlur', { in: input, ...blur })] : []),
    svgElement('feOffset', { in: isBlurred ? undefined : input, ...offset }),
    svgElement('feFlood', { ...own('flood-color', 'flood-opacity', 'color'), ...shared }),
    svgElement('feComposite', { in2: shape, operator: 'in', ...shared }),
    svgElement('feMerge', { ...own('id', 'class', 'result'), ...shared }, [
      ...shadow.childNodes,
      ...layers,
    ]),
  ];
}

function attributesOf(primitive: XmlElement, ...names: string[]): SvgAttributes {
  const present = names.filter((name) => primitive.hasAttribute(name));
  return Object.fromEntries(present.map((name) => [name, primitive.getAttribute(name) ?? '']));
}

/** An invalid attribute counts as missing. */
function amountsOf(shadow: XmlElement, name: string, most: number): number[] {
  const numbers = parseNumberList(shadow.getAttribute(name) ?? '') ?? [];
  return numbers.length === 0 || numbers.length > most ? [DEFAULT_AMOUNT] : numbers;
}
