/** One value for each side of a box, in the order of CSS. */
export type Sides<T> = readonly [top: T, right: T, bottom: T, left: T];

export function mapSides<T, U>(sides: Sides<T>, change: (side: T, index: number) => U): Sides<U> {
  return [change(sides[0], 0), change(sides[1], 1), change(sides[2], 2), change(sides[3], 3)];
}
