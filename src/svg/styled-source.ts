import type { LoadOptions, StyleOptions } from '../cascade/options.js';
import type { StyleTree } from '../cascade/tree/style-tree.js';
import type { Resources } from '../input/resources.js';

/** What later layers read of an `SvgDocument` or a `StyleEngine`, whatever the type of its elements. */
export interface StyledSource {
  readonly styledTree: StyleTree<unknown>;
  readonly options: StyleOptions & LoadOptions;
  readonly resources: Resources;
  readonly uri: string | undefined;
}
