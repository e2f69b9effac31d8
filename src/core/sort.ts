/** Below this, calling `Array.prototype.sort` costs more than the sorting does. */
const SHORT = 24;

/** Sorts in place and stably, quickly for the short and nearly sorted arrays of the cascade. */
export function sortShort<Item>(items: Item[], compare: (a: Item, b: Item) => number): Item[] {
  if (items.length > SHORT) return items.sort(compare);
  for (let sorted = 1; sorted < items.length; sorted++) {
    const item = items[sorted];
    let index = sorted;
    for (; index > 0 && compare(items[index - 1], item) > 0; index--)
      items[index] = items[index - 1];
    items[index] = item;
  }
  return items;
}
