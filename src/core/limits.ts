import { SaccadeError, type SourcePosition } from './errors.js';

/** Bounds on the work that one input may cause. */
export interface Limits {
  /** Bytes of a document held in memory, after decompression. */
  readonly documentBytes: number;
  /** Characters in one token, declaration, prelude or ignorable at-rule of a sheet. */
  readonly constructLength: number;
  /** Nesting of CSS blocks and functions. */
  readonly cssDepth: number;
  /** Nesting of elements. */
  readonly elementDepth: number;
  /** Elements, `use` instances included. */
  readonly elements: number;
  /** Characters produced by the entities of a document. */
  readonly entityText: number;
  /** Characters produced by one `var()` substitution. A longer value is invalid, as in browsers. */
  readonly variableText: number;
  /** Steps of one styling: conditions of selectors tried, and characters that `var()` puts together. */
  readonly styleSteps: number;
  /** Depth of `@import`. */
  readonly importDepth: number;
  /** Resources loaded for one document. */
  readonly resources: number;
  /** Milliseconds for one request. */
  readonly requestTime: number;
  /** Intervals worked out for one group of animations that wait on each other. */
  readonly intervals: number;
  /** Pixels of a picture, or of the layers that are open at once. */
  readonly pixels: number;
  /** Shapes and layers that markers, patterns, masks and filters add to one painting. */
  readonly paintOperations: number;
}

const MIB = 1024 * 1024;

export const DEFAULT_LIMITS: Limits = Object.freeze({
  documentBytes: 256 * MIB,
  constructLength: 64 * MIB,
  cssDepth: 256,
  elementDepth: 1024,
  elements: 2_000_000,
  entityText: 16 * MIB,
  variableText: 2 * MIB,
  styleSteps: 100_000_000,
  importDepth: 32,
  resources: 1000,
  requestTime: 30_000,
  intervals: 500_000,
  pixels: 16_384 * 16_384,
  paintOperations: 1_000_000,
});

export function resolveLimits(changes?: Partial<Limits>): Limits {
  if (changes === undefined || changes === DEFAULT_LIMITS) return DEFAULT_LIMITS;
  const given = Object.entries<number | undefined>(changes).filter(([, v]) => v !== undefined);
  for (const [name, value] of given) {
    if (!Object.hasOwn(DEFAULT_LIMITS, name)) {
      const known = Object.keys(DEFAULT_LIMITS).join(', ');
      throw new SaccadeError('invalid-option', `unknown limit "${name}"; the limits are ${known}`);
    }
    if (typeof value !== 'number' || !(value >= 0)) {
      throw new SaccadeError('invalid-option', `limits.${name} must be a number, 0 or more`);
    }
  }
  return { ...DEFAULT_LIMITS, ...Object.fromEntries(given) };
}

const EXCESSES: Readonly<Record<keyof Limits, string>> = {
  documentBytes: 'the document is too large',
  constructLength: 'a token, declaration or prelude is too long',
  cssDepth: 'CSS is nested too deeply',
  elementDepth: 'elements are nested too deeply',
  elements: 'there are too many elements',
  entityText: 'entities produce too much text',
  variableText: 'var() produces too much text',
  styleSteps: 'the sheets take too much work to apply',
  importDepth: '@import is nested too deeply',
  resources: 'the document refers to too many resources',
  requestTime: 'the request took too long',
  intervals: 'animations begin and end too often',
  pixels: 'there are too many pixels',
  paintOperations: 'there is too much to paint',
};

/** An input went past one of the {@link Limits}. */
export class LimitError extends SaccadeError {
  override name = 'LimitError';
  readonly limit: keyof Limits;

  constructor(limit: keyof Limits, limits: Limits, position?: SourcePosition) {
    super('limit-exceeded', `${EXCESSES[limit]} (limits.${limit} is ${limits[limit]})`, position);
    this.limit = limit;
  }
}
