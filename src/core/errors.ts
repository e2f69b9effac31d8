/** A place in an input. Lines and columns count from 1; what is unknown is left out. */
export interface SourcePosition {
  readonly uri?: string;
  readonly line?: number;
  readonly column?: number;
}

export interface SaccadeErrorOptions extends SourcePosition {
  readonly cause?: unknown;
}

/** An input that cannot be used at all. Programs test `code`; `message` is for people. */
export class SaccadeError extends Error implements SourcePosition {
  override name = 'SaccadeError';
  /** Stable and in kebab case, such as `malformed-xml`. */
  readonly code: string;
  readonly uri?: string;
  readonly line?: number;
  readonly column?: number;

  constructor(code: string, message: string, options: SaccadeErrorOptions = {}) {
    super(message, options.cause === undefined ? undefined : { cause: options.cause });
    this.code = code;
    this.uri = options.uri;
    this.line = options.line;
    this.column = options.column;
  }
}
