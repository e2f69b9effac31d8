import { DEFAULT_LIMITS, type Limits } from '../../core/limits.js';
import { obtain } from '../../core/maps.js';
import { isDeferred } from '../computed/deferred.js';
import { Levels, type PlacedBlock } from '../rules/levels.js';
import type { Entry } from '../rules/rule-index.js';
import {
  AttributeBlocks,
  DeclarationListParser,
  type AttributeBlock,
} from '../sheets/attribute-blocks.js';
import { findProperty, type Property } from '../sheets/declaration.js';
import { isCustomProperty } from '../variables/template.js';
import type { Dialect } from './dialect.js';
import type { StyleNode } from './style-node.js';
import type { AttributeName } from './tree-adapter.js';

interface AttributeSurvey {
  readonly localName: string;
  readonly namespaceURI: string | null;
  /** The indexes of the attributes that may bear on the shared style, the last first. */
  readonly indexes: readonly number[];
  /** What each attribute sets, if it is a presentation attribute. */
  readonly properties: readonly (Property | undefined)[];
}

interface PlacedHint {
  readonly placed: PlacedBlock;
  readonly attribute: string | undefined;
}

/** In a tree that shares no lists of names, each element would leave a survey behind. */
const MOST_SURVEYS = 256;

/** A dialect has a fixed number of these, and all documents share them. */
const userAgentBlocks = new Map<string, PlacedBlock>();

function parseDefaults(text: string): PlacedBlock {
  const context = { mode: 'standard', baseUrl: undefined } as const;
  return new DeclarationListParser(DEFAULT_LIMITS).parse(text, context, Levels.USER_AGENT);
}

/** Finds the blocks that apply to a node beside those of rules. */
export class BlockFinder {
  readonly attributes: AttributeBlocks;
  /** Elements of one name mostly share a few lists of attribute names. */
  readonly #surveys = new Map<readonly AttributeName[], AttributeSurvey>();
  /** Filled anew for each node, whose style gets a copy without spare capacity. */
  readonly #found: PlacedBlock[] = [];

  constructor(
    private readonly dialect: Dialect,
    baseUrl: string | undefined,
    limits: Limits,
  ) {
    this.attributes = new AttributeBlocks(baseUrl, limits);
  }

  /** All blocks that apply, given the rules that match. Within a level, the strongest is first. */
  blocksOf(node: StyleNode, matched: readonly Entry[]): PlacedBlock[] {
    const blocks = this.#found;
    let count = 0;
    const { indexes, properties } = this.#surveyOf(node);
    for (let each = 0; each < indexes.length; each++) {
      const index = indexes[each];
      const property = properties[index];
      const block = property
        ? this.attributes.presentation(property, node.attributeValues[index])
        : this.attributeBlockAt(node, index, false);
      if (block !== undefined) blocks[count++] = block;
    }
    for (let index = matched.length - 1; index >= 0; index--) blocks[count++] = matched[index].rule;
    const hints = this.hintsOf(node);
    if (hints !== undefined) for (const { placed } of hints) blocks[count++] = placed;
    const defaults = this.defaultsOf(node);
    if (defaults !== undefined) blocks[count++] = defaults;
    return blocks.slice(0, count);
  }

  /** The index of the attribute that sets a property, or -1. */
  indexOfAttribute(node: StyleNode, property: Property): number {
    if (!this.dialect.mapsByPlace?.(node)) return this.#surveyOf(node).properties.indexOf(property);
    return this.#indexByPlace(node, property);
  }

  #indexByPlace(node: StyleNode, property: Property): number {
    return node.attributeNames.findIndex(
      (name) => this.dialect.propertyOf(node, name) === property,
    );
  }

  #surveyOf(node: StyleNode): AttributeSurvey {
    const { localName, namespaceURI, attributeNames: names } = node;
    const known = this.#surveys.get(names);
    if (known?.localName === localName && known.namespaceURI === namespaceURI) return known;
    const survey = this.#survey(node);
    if (this.#surveys.size >= MOST_SURVEYS) this.#surveys.clear();
    this.#surveys.set(names, survey);
    return survey;
  }

  #survey(node: StyleNode): AttributeSurvey {
    const { localName, namespaceURI, attributeNames: names } = node;
    const properties = names.map((name) => this.dialect.propertyOf(node, name));
    const indexes: number[] = [];
    for (let index = names.length - 1; index >= 0; index--) {
      const property = properties[index];
      if (property ? !isDeferred(property) : names[index].localName === 'style')
        indexes.push(index);
    }
    return { localName, namespaceURI, indexes, properties };
  }

  defaultsOf(node: StyleNode): PlacedBlock | undefined {
    const text = this.dialect.defaultsOf(node);
    return text === undefined ? undefined : obtain(userAgentBlocks, text, parseDefaults);
  }

  /** The blocks of a node's presentational hints, the strongest first. An invalid one is empty. */
  hintsOf(node: StyleNode): PlacedHint[] | undefined {
    return this.dialect
      .hintsOf?.(node)
      ?.flatMap(({ property: name, text, attribute }) => {
        if (isCustomProperty(name))
          return [{ placed: this.attributes.variable(name, text), attribute }];
        const property = findProperty(name);
        return property
          ? [{ placed: this.attributes.presentation(property, text), attribute }]
          : [];
      })
      .reverse();
  }

  /** The declarations of an attribute, if it is `style` or a presentation attribute. */
  attributeBlockAt(
    node: StyleNode,
    index: number,
    withDeferred: boolean,
  ): AttributeBlock | undefined {
    const name = node.attributeNames[index];
    const text = node.attributeValues[index];
    if (name.localName === 'style' && name.namespaceURI === null) {
      const mode = this.dialect.inlineStyleMode(node);
      return mode && this.attributes.inlineStyle(text, mode);
    }
    const property = this.dialect.propertyOf(node, name);
    if (property === undefined) return undefined;
    if (!isDeferred(property)) return this.attributes.presentation(property, text);
    return withDeferred ? this.attributes.parsePresentation(property, text) : undefined;
  }
}
