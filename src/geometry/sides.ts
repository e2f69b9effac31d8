/** One value for each side of a box, in the order of CSS. */
export type Sides<T> = readonly [top: T, right: T, bottom: T, left: T];
