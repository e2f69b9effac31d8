import { DEFAULT_LIMITS, type Limits } from '../../core/limits.js';
import { obtain } from '../../core/maps.js';
import { BlockChain } from '../computed/block-chain.js';
import { isDeferred } from '../computed/deferred.js';
import { Levels, type PlacedBlock } from '../rules/levels.js';
import type { Entry } from '../rules/rule-index.js';
import {
  AttributeBlocks,
  DeclarationListParser,
  type AttributeBlock,
} from '../sheets/attribute-blocks.js';
import type { Adjustment, Dialect } from './dialect.js';
import type { StyleNode } from './style-node.js';

/** A dialect has a handful of these, and all documents share them. */
const userAgentBlocks = new Map<string, PlacedBlock>();

function parseDefaults(text: string): PlacedBlock {
  const context = { mode: 'standard', baseUrl: undefined } as const;
  return new DeclarationListParser(DEFAULT_LIMITS).parse(text, context, Levels.USER_AGENT);
}

/** Finds the blocks that apply to a node beside those of rules, and chains them all. */
export class BlockFinder {
  readonly attributes: AttributeBlocks;
  readonly #starts = new Map<Adjustment | undefined, BlockChain>();

  constructor(
    private readonly dialect: Dialect,
    baseUrl: string | undefined,
    limits: Limits,
  ) {
    this.attributes = new AttributeBlocks(baseUrl, limits);
  }

  /** Attributes come last because they are the likeliest to set an element apart from others. */
  chainOf(node: StyleNode, matched: readonly Entry[]): BlockChain {
    let chain = obtain(this.#starts, this.dialect.adjustmentOf(node), startChain);
    const defaults = this.defaultsOf(node);
    if (defaults !== undefined) chain = chain.with(defaults);
    for (const { rule } of matched) chain = chain.with(rule);
    for (let index = 0; index < node.attributeNames.length; index++) {
      const block = this.attributeBlockAt(node, index, false);
      if (block !== undefined) chain = chain.with(block);
    }
    return chain;
  }

  defaultsOf(node: StyleNode): PlacedBlock | undefined {
    const text = this.dialect.defaultsOf(node);
    return text === undefined ? undefined : obtain(userAgentBlocks, text, parseDefaults);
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

function startChain(adjustment: Adjustment | undefined): BlockChain {
  return new BlockChain(adjustment);
}
