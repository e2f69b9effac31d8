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
import { findProperty } from '../sheets/declaration.js';
import type { Dialect } from './dialect.js';
import type { StyleNode } from './style-node.js';
import type { AttributeName } from './tree-adapter.js';

interface AttributeSurvey {
  readonly localName: string;
  readonly namespaceURI: string | null;
  readonly indexes: readonly number[];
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

  constructor(
    private readonly dialect: Dialect,
    baseUrl: string | undefined,
    limits: Limits,
  ) {
    this.attributes = new AttributeBlocks(baseUrl, limits);
  }

  /** All blocks that apply, given the rules that match. Within a level, the strongest is first. */
  blocksOf(node: StyleNode, matched: readonly Entry[]): PlacedBlock[] {
    const blocks: PlacedBlock[] = [];
    for (const index of this.#styleAttributesOf(node)) {
      const block = this.attributeBlockAt(node, index, false);
      if (block !== undefined) blocks.push(block);
    }
    for (let index = matched.length - 1; index >= 0; index--) blocks.push(matched[index].rule);
    const hints = this.hintsOf(node);
    if (hints !== undefined) blocks.push(...hints.map(({ placed }) => placed));
    const defaults = this.defaultsOf(node);
    if (defaults !== undefined) blocks.push(defaults);
    return blocks;
  }

  /** The indexes of the attributes that may bear on the shared style, the last first. */
  #styleAttributesOf(node: StyleNode): readonly number[] {
    const { localName, namespaceURI, attributeNames: names } = node;
    const known = this.#surveys.get(names);
    if (known?.localName === localName && known.namespaceURI === namespaceURI) return known.indexes;
    const indexes: number[] = [];
    for (let index = names.length - 1; index >= 0; index--) {
      const property = this.dialect.propertyOf(node, names[index]);
      if (property ? !isDeferred(property) : names[index].localName === 'style')
        indexes.push(index);
    }
    if (this.#surveys.size >= MOST_SURVEYS) this.#surveys.clear();
    this.#surveys.set(names, { localName, namespaceURI, indexes });
    return indexes;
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
