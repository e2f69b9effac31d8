/**
 * A tag's name and the names of its attributes so far. Tags mostly repeat a few shapes, so the next
 * name can be foreseen, and each list of names is made and checked once.
 */
export class TagShape {
  /** The last name: the tag's own while it has no attribute. */
  readonly name: string;
  /** How an attribute of that name mostly begins, up to its value. */
  readonly lead: string;
  /** The shape that this one grew into last time. */
  likelyNext: TagShape | undefined;
  /** Set once a tag has ended here, and its attributes have been found to differ. */
  attributeNames: readonly string[] | undefined;
  readonly #previous: TagShape | undefined;
  #followers: Map<string, TagShape> | undefined;

  constructor(name: string, previous?: TagShape) {
    this.name = name;
    this.lead = ` ${name}="`;
    this.#previous = previous;
  }

  followedBy(name: string): TagShape {
    const last = this.likelyNext;
    if (last?.name === name) return last;
    if (last !== undefined) (this.#followers ??= new Map()).set(last.name, last);
    return (this.likelyNext = this.#followers?.get(name) ?? new TagShape(name, this));
  }

  static listAttributes(last: TagShape): string[] {
    const names: string[] = [];
    for (let shape = last; shape.#previous !== undefined; shape = shape.#previous) {
      names.push(shape.name);
    }
    return names.reverse();
  }
}
