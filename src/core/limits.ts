import { SaccadeError, type SourcePosition } from './errors.js';

/** Bounds on the work that one input may cause. */
export interface Limits {
  /** Bytes of a document held in memory, after decompression. */
  readonly documentBytes: number;
  /** Characters in one token, declaration, prelude or ignorable at-rule of a sheet, or in one path. */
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
  /** The work of one painting, counted in small shapes. */
  readonly paintOperations: number;
  /**
   * Milliseconds of work for loading a document and any one call on it, such as `flatten`. Waiting
   * does not count. There is no such limit by default.
   */
  readonly time?: number;
}

const MIB = 1024 * 1024;

export const DEFAULT_LIMITS: Required<Limits> = Object.freeze({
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
  time: Infinity,
});

/**
 * Limits for files from strangers. Under them, loading any input and then styling, flattening or
 * drawing it ends within 10 seconds and 1 GB of memory, in a result or a `LimitError`.
 */
export const UPLOAD_LIMITS: Required<Limits> = Object.freeze({
  documentBytes: 32 * MIB,
  constructLength: 4 * MIB,
  cssDepth: 64,
  elementDepth: 256,
  elements: 200_000,
  entityText: MIB,
  variableText: MIB / 4,
  styleSteps: 20_000_000,
  importDepth: 8,
  resources: 200,
  requestTime: 1000,
  intervals: 50_000,
  pixels: 20_000_000,
  paintOperations: 200_000,
  time: 7000,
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
  time: 'the work takes too long',
};

/** For an excess that changing the limit would not mend. */
interface OwnWording {
  readonly code?: string;
  readonly message?: string;
}

/** An input went past one of the {@link Limits}. */
export class LimitError extends SaccadeError {
  override name = 'LimitError';
  readonly limit: keyof Limits;

  constructor(limit: keyof Limits, limits: Limits, position?: SourcePosition);
  /** @internal */
  // eslint-disable-next-line @typescript-eslint/unified-signatures -- only the first is public
  constructor(limit: keyof Limits, limits: Limits, position: SourcePosition, wording: OwnWording);
  constructor(
    limit: keyof Limits,
    limits: Limits,
    position?: SourcePosition,
    wording: OwnWording = {},
  ) {
    const usual = `${EXCESSES[limit]} (limits.${limit} is ${limits[limit]})`;
    super(wording.code ?? 'limit-exceeded', wording.message ?? usual, position);
    this.limit = limit;
  }
}
