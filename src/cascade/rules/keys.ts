import { obtain } from '../../core/maps.js';
import { isSiblingCombinator, type Compound, type SelectorGroup } from '../selectors/compiled.js';
import type { StyleNode } from '../tree/style-node.js';

/** Something that an element must have for a selector to match, and that is quick to look up. */
export type Key =
  | { readonly kind: 'id' | 'class' | 'tag'; readonly name: string }
  | { readonly kind: 'attribute'; readonly name: string; readonly value?: string }
  | { readonly kind: 'position'; readonly position: number };

/** An element must have at least one of these keys. */
export type Requirement = readonly Key[];

/** Beyond this, filing a selector under each alternative of `:is()` costs more than it saves. */
const MOST_ALTERNATIVES = 8;

/** Nested rules ask about their parents again and again. */
const groupRequirements = new WeakMap<SelectorGroup, Requirement | null>();

/** What an element must have to match a compound, roughly the rarest first. */
export function requirementsOf({ id, classes, tests, localName }: Compound): Requirement[] {
  const requirements: Requirement[] = id === null ? [] : [[{ kind: 'id', name: id }]];
  for (const name of classes) requirements.push([{ kind: 'class', name }]);
  for (const { input } of tests) {
    if (input?.kind === 'attribute' || input?.kind === 'position') requirements.push([input]);
    const alternatives = input?.kind === 'is' ? requirementOfGroup(input.group) : null;
    if (alternatives !== null) requirements.push(alternatives);
  }
  if (localName !== null) requirements.push([{ kind: 'tag', name: localName }]);
  return requirements;
}

/** What some ancestor of an element must have for it to match, the nearest compound first. */
export function ancestorRequirementsOf(subject: Compound): Requirement[] {
  const requirements: Requirement[] = [];
  for (let compound = subject; compound.left !== null; compound = compound.left) {
    if (isSiblingCombinator(compound.combinator)) continue;
    for (const requirement of requirementsOf(compound.left)) requirements.push(requirement);
  }
  return requirements;
}

function requirementOfGroup(group: SelectorGroup): Requirement | null {
  let requirement = groupRequirements.get(group);
  if (requirement === undefined) {
    const each = group.selectors.map(({ subject }) => requirementsOf(subject).at(0));
    const keys = each.flatMap((keys) => keys ?? []);
    requirement = each.includes(undefined) || keys.length > MOST_ALTERNATIVES ? null : keys;
    groupRequirements.set(group, requirement);
  }
  return requirement;
}

/** Things filed by key, to be found by element. */
export class KeyMap<Item> {
  readonly #ids = new Map<string, Item>();
  readonly #classes = new Map<string, Item>();
  readonly #tags = new Map<string, Item>();
  readonly #positions = new Map<number, Item>();
  /** By name, and then by value; undefined stands for any value. */
  readonly #attributes = new Map<string, Map<string | undefined, Item>>();

  constructor(private readonly create: () => Item) {}

  /** The item for a key, made if there is none yet. */
  at(key: Key): Item {
    switch (key.kind) {
      case 'id':
        return obtain(this.#ids, key.name, this.create);
      case 'class':
        return obtain(this.#classes, key.name, this.create);
      case 'tag':
        return obtain(this.#tags, key.name, this.create);
      case 'position':
        return obtain(this.#positions, key.position, this.create);
      case 'attribute': {
        const byValue = obtain(
          this.#attributes,
          key.name,
          () => new Map<string | undefined, Item>(),
        );
        return obtain(byValue, key.value, this.create);
      }
    }
  }

  /** Writes the item of each key that the node has into `found`, from `start`. Gives the end. */
  collect(node: StyleNode, found: Item[], start: number): number {
    const { id, classes } = node;
    let end = start;
    if (this.#tags.size > 0) end = putDefined(found, end, this.#tags.get(node.localName));
    if (id !== null && this.#ids.size > 0) end = putDefined(found, end, this.#ids.get(id));
    for (let index = 0; index < classes.length; index++) {
      end = putDefined(found, end, this.#classes.get(classes[index]));
    }
    if (this.#positions.size > 0) end = putDefined(found, end, this.#positions.get(node.index + 1));
    return this.#attributes.size > 0 ? this.#collectByAttributes(node, found, end) : end;
  }

  #collectByAttributes(node: StyleNode, found: Item[], start: number): number {
    let end = start;
    for (let index = 0; index < node.attributeNames.length; index++) {
      const byValue = this.#attributes.get(node.attributeNames[index].localName);
      if (byValue === undefined) continue;
      end = putDefined(found, end, byValue.get(undefined));
      end = putDefined(found, end, byValue.get(node.attributeValues[index]));
    }
    return end;
  }
}

function putDefined<Item>(items: Item[], end: number, item: Item | undefined): number {
  if (item === undefined) return end;
  items[end] = item;
  return end + 1;
}
