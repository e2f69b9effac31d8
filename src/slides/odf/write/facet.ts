import type { Facet } from '../../restyle/facet.js';
import type { PropertyGroup } from '../formatting.js';
import type { Settings } from './values.js';

/** Some CSS properties, and the properties of OpenDocument that are written together for them. */
export interface OdfFacet extends Facet<Settings> {
  readonly group: PropertyGroup;
  /** Whether a style that states it may still depend on the styles around it. */
  readonly isRelative?: boolean;
}

export type Changes = ReadonlyMap<OdfFacet, Settings>;
