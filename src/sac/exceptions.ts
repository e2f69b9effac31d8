import { SaccadeError, type SaccadeErrorOptions } from '../core/errors.js';

/** SAC's exception. `code` is a stable name, as on every `SaccadeError`; `getCode()` is SAC's number. */
export class CSSException extends SaccadeError {
  static readonly SAC_UNSPECIFIED_ERR = 0;
  static readonly SAC_NOT_SUPPORTED_ERR = 1;
  static readonly SAC_SYNTAX_ERR = 2;

  override name = 'CSSException';
  readonly #sacCode: number;

  constructor(
    code: string,
    message: string,
    options?: SaccadeErrorOptions,
    sacCode: number = CSSException.SAC_UNSPECIFIED_ERR,
  ) {
    super(code, message, options);
    this.#sacCode = sacCode;
  }

  getMessage(): string {
    return this.message;
  }

  getCode(): number {
    return this.#sacCode;
  }

  getException(): unknown {
    return this.cause ?? null;
  }
}

/** A fault at a place in a sheet. It has the fields of a `Diagnostic`. */
export class CSSParseException extends CSSException {
  override name = 'CSSParseException';

  constructor(
    code: string,
    message: string,
    options?: SaccadeErrorOptions,
    sacCode: number = CSSException.SAC_SYNTAX_ERR,
  ) {
    super(code, message, options, sacCode);
  }

  getURI(): string | null {
    return this.uri ?? null;
  }

  /** From 1, or -1 if it is not known. */
  getLineNumber(): number {
    return this.line ?? -1;
  }

  /** From 1, or -1 if it is not known. */
  getColumnNumber(): number {
    return this.column ?? -1;
  }
}
