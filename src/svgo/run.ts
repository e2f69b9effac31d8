import { DiagnosticLog, oncePerMessage, type Reporter } from '../core/diagnostics.js';
import type { SaccadeError, SourcePosition } from '../core/errors.js';
import { isHarmless } from '../core/harmless.js';
import { toAbsoluteUrl } from '../input/file-url.js';

/** One pass of svgo over one file, and what the user has to hear of it. */
export class PluginRun {
  readonly uri: string | undefined;
  /** Whether the document was read from its file, and not from svgo's tree. */
  isFromFile = false;
  readonly #path: string | undefined;
  readonly #log = new DiagnosticLog();

  constructor(path: string | undefined) {
    this.#path = path;
    this.uri = path ? toAbsoluteUrl(path) : undefined;
  }

  readonly report: Reporter = ({ code, message, ...position }) =>
    this.#log.report({ code, message, ...this.#truePlace(position) });

  /** Without a listener, each message that matters goes to the console, at its first place. */
  tell(listener: Reporter | undefined): void {
    const warn = oncePerMessage((diagnostic) => {
      if (isHarmless(diagnostic)) return;
      console.warn(`saccade: ${this.#label(diagnostic)}${diagnostic.message}`);
    });
    for (const diagnostic of this.#log) (listener ?? warn)(diagnostic);
  }

  /** svgo's command prints an error's stack, and does not say which of its files it was at. */
  addPlace(error: SaccadeError): void {
    const { message, stack } = error;
    error.message = this.#label(this.#truePlace(error)) + message;
    error.stack = stack?.replace(message, () => error.message);
  }

  /** Lines in a text that was written from svgo's tree would point to nothing that the user has. */
  #truePlace({ uri, line, column }: SourcePosition): SourcePosition {
    const hasLine = line !== undefined && (this.isFromFile || uri !== this.uri);
    return hasLine ? { uri, line, column } : { uri: uri ?? this.uri };
  }

  /** Such as `a.svg:3:9: `. The document itself is named as svgo was given it. */
  #label({ uri, line, column }: SourcePosition): string {
    const parts = [uri === this.uri ? this.#path : uri, line, column].filter(Boolean);
    return parts.length === 0 ? '' : `${parts.join(':')}: `;
  }
}
