import { checkChoice, invalidArgument } from '../../../canvas/arguments.js';
import { obtain } from '../../../core/maps.js';
import { EMPTY_BOX, transformBox, type Box, type Size } from '../../../geometry/box.js';
import { elementsOf, type XmlElement } from '../../../xml/element.js';
import type { Variables } from '../effects/formula.js';
import type { Artwork } from './artwork.js';
import { mergeLayers, type AttributeLayer, type AttributeValue } from './attributes.js';
import { matrixOf } from './pose.js';
import { UNITS, type TreeNode, type TreeNodeSupplier, type TreeUnit } from './tree-nodes.js';

/** What shapes need of their slide. */
export interface ShapeHost {
  readonly size: Size;
  readonly artwork: Artwork;
  /** Has a shape painted apart from its surroundings, or with them again. */
  setDetached(shape: SlideShape, isDetached: boolean): void;
}

/** @internal What an element's shape has in common with its subsets. */
export interface ShapeFamily {
  readonly key: string;
  readonly host: ShapeHost;
  readonly group: XmlElement;
  readonly bounds: Box | undefined;
  readonly supplier: TreeNodeSupplier;
  readonly subsets: Map<TreeNode, SlideShape>;
}

/** An element of the slide that is showing, or a part of one. Changes show with the next `update`. */
export class SlideShape {
  readonly #family: ShapeFamily;
  readonly #node: TreeNode | undefined;
  readonly #layers: AttributeLayer[] = [];
  #isVisible = true;
  #bounds: Box | undefined;
  #users = 0;

  /** @internal */
  constructor(family: ShapeFamily, node?: TreeNode) {
    this.#family = family;
    this.#node = node;
    this.#bounds = node === undefined ? family.bounds : undefined;
  }

  /** The `data-element` of its group in the slide's SVG. */
  get key(): string {
    return this.#family.key;
  }

  /** @internal */
  get elements(): readonly XmlElement[] {
    return this.#node?.elements ?? [this.#family.group];
  }

  /** @internal Its own place and size, as shares of the slide's. */
  get place(): Variables {
    const { x, y, width, height } = this.getDomBounds();
    const { size } = this.#family.host;
    return {
      x: (x + width / 2) / size.width,
      y: (y + height / 2) / size.height,
      width: width / size.width,
      height: height / size.height,
    };
  }

  /** @internal All its layers as one. */
  get attributes(): AttributeLayer {
    return mergeLayers([{ visibility: this.#isVisible ? 'visible' : 'hidden' }, ...this.#layers]);
  }

  /** An empty layer above all the others. Set its members to change the shape. */
  createAttributeLayer(): AttributeLayer {
    const layer = {};
    this.#layers.push(layer);
    this.detach();
    return layer;
  }

  /** Any layer may go, whatever lies above it. False if it is not one of this shape's. */
  revokeAttributeLayer(layer: AttributeLayer): boolean {
    const index = this.#layers.indexOf(layer);
    if (index >= 0) this.#layers.splice(index, 1);
    return index >= 0;
  }

  getTopmostAttributeLayer(): AttributeLayer | undefined {
    return this.#layers.at(-1);
  }

  /** Whether it shows while no layer says otherwise. */
  setVisibility(isVisible: boolean): void {
    this.#isVisible = isVisible;
    this.detach();
  }

  isVisible(): boolean {
    return this.attributes.visibility !== 'hidden';
  }

  /** Where the deck has it, in the slide's units. */
  getDomBounds(): Box {
    return (this.#bounds ??= this.#family.host.artwork.measure(this.elements) ?? EMPTY_BOX);
  }

  /** Where its layers have put it. */
  getBounds(): Box {
    const bounds = this.getDomBounds();
    return transformBox(matrixOf(this.attributes, bounds, this.#family.host.size), bounds);
  }

  /** The parts of one unit that lie within it, in reading order. */
  getTreeNodes(unit: TreeUnit): TreeNode[] {
    const nodes = this.#family.supplier.nodesOf(checkChoice('unit', unit, UNITS));
    const own = new Set(this.elements.flatMap(elementsOf));
    return nodes.filter(({ elements }) => elements.every((element) => own.has(element)));
  }

  /** The part that it shows, if it is a subset. */
  getSubsetNode(): TreeNode | undefined {
    return this.#node;
  }

  getSubset(node: TreeNode): SlideShape | undefined {
    return this.#family.subsets.get(node);
  }

  /** A shape for one part, the same for every caller. It also follows the shapes that it is in. */
  createSubset(node: TreeNode): SlideShape {
    const { subsets, supplier } = this.#family;
    if (!UNITS.includes(node?.unit) || !supplier.nodesOf(node.unit).includes(node)) {
      throw invalidArgument('node', 'one from getTreeNodes of this shape');
    }
    const subset = obtain(subsets, node, () => new SlideShape(this.#family, node));
    subset.#users++;
    subset.detach();
    return subset;
  }

  /** True once it has been revoked as often as it was created, and the part is back in the shape. */
  revokeSubset(subset: SlideShape): boolean {
    const { subsets, host } = this.#family;
    const node = subset.getSubsetNode();
    if (node === undefined || subsets.get(node) !== subset || --subset.#users > 0) return false;
    host.setDetached(subset, false);
    return subsets.delete(node);
  }

  /** @internal */
  detach(): void {
    if (this.#node === undefined || this.#users > 0) this.#family.host.setDetached(this, true);
  }

  /** @internal The value that an animation in one of its layers starts from. */
  valueBelow(layer: AttributeLayer, name: keyof AttributeLayer): AttributeValue {
    const below = this.#layers.slice(0, this.#layers.indexOf(layer));
    return below.findLast((each) => each[name] !== undefined)?.[name] ?? this.#ownValue(name);
  }

  #ownValue(name: keyof AttributeLayer): AttributeValue {
    const { artwork } = this.#family.host;
    switch (name) {
      case 'x':
      case 'y':
      case 'width':
      case 'height':
        return this.place[name];
      case 'rotate':
      case 'skewX':
      case 'skewY':
        return 0;
      case 'opacity':
      case 'fontSize':
        return 1;
      case 'visibility':
        return this.#isVisible ? 'visible' : 'hidden';
      case 'fillColor':
        return artwork.colorOf(this.elements, 'fill') ?? 'white';
      case 'strokeColor':
        return artwork.colorOf(this.elements, 'stroke') ?? 'black';
      case 'textColor':
      case 'dimColor':
        return artwork.colorOf(this.elements, 'text') ?? 'black';
      default:
        return '';
    }
  }
}
