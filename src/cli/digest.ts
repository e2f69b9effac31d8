import type { Diagnostic } from '../core/diagnostics.js';
import { obtain } from '../core/maps.js';

/** With more lines than this, messages that differ only in what they quote share a line too. */
const COMFORTABLE_LINES = 3;
const MOST_QUOTED = 5;
/** The last thing that a message quotes, which may hold quotation marks itself. */
const QUOTED = /(?<=^| )"(?!.* ").*"/;

interface Repeats {
  readonly first: Diagnostic;
  count: number;
}

function alone({ first, count }: Repeats): Diagnostic {
  return count === 1 ? first : withNote(first, `${count} times`);
}

function together([head, ...rest]: readonly Repeats[]): Diagnostic {
  if (rest.length === 0) return alone(head);
  const count = rest.reduce((sum, each) => sum + each.count, head.count);
  const others = rest.slice(0, MOST_QUOTED).map(({ first }) => QUOTED.exec(first.message)?.[0]);
  const unnamed = rest.length > MOST_QUOTED ? ` and ${rest.length - MOST_QUOTED} more` : '';
  return withNote(head.first, `likewise ${others.join(', ')}${unnamed}; ${count} times in all`);
}

function withNote({ code, message, uri, line, column }: Diagnostic, note: string): Diagnostic {
  return { code, message: `${message} (${note})`, uri, line, column };
}

/** Gathers diagnostics, and gives each message once, with its first place and a count. */
export class Digest {
  readonly #repeats = new Map<string, Repeats>();

  get size(): number {
    return this.#repeats.size;
  }

  add(diagnostic: Diagnostic): void {
    const key = `${diagnostic.uri} ${diagnostic.message}`;
    obtain(this.#repeats, key, () => ({ first: diagnostic, count: 0 })).count++;
  }

  /** Gives what has gathered, and starts afresh. */
  take(): Diagnostic[] {
    const all = [...this.#repeats.values()];
    this.#repeats.clear();
    if (all.length <= COMFORTABLE_LINES) return all.map(alone);
    const kinds = new Map<string, Repeats[]>();
    for (const repeats of all) {
      const { uri, message } = repeats.first;
      obtain(kinds, `${uri} ${message.replace(QUOTED, '""')}`, () => []).push(repeats);
    }
    return [...kinds.values()].map(together);
  }
}
