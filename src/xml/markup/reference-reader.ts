import { BARE_AMPERSAND, type Entities } from '../entities.js';
import type { Problems } from '../problems.js';
import { PREDEFINED_ENTITIES, referencedCharacter } from '../references.js';
import { runWithout } from './characters.js';
import type { Markup, MarkupCursor } from './cursor.js';

const TO_SEMICOLON = runWithout(';');

/** Reads what follows "&": https://www.w3.org/TR/xml/#NT-Reference. */
export class ReferenceReader {
  readonly #entities: Entities;
  readonly #problems: Problems;

  constructor(entities: Entities, problems: Problems) {
    this.#entities = entities;
    this.#problems = problems;
  }

  inAttribute(cursor: MarkupCursor): string {
    const name = takeReferenceName(cursor);
    return builtIn(cursor, name) ?? this.#entities.inAttribute(this.#charged(cursor, name));
  }

  /** Gives text, or the markup of an entity, which is still to be read. */
  inContent(cursor: MarkupCursor): string | Markup {
    const name = takeReferenceName(cursor);
    const character = builtIn(cursor, name);
    if (character !== undefined) return character;
    const text = this.#entities.markupOf(this.#charged(cursor, name));
    if (text === undefined) return this.#entities.inText(name);
    return { text, offset: this.#problems.offset, isEntity: true };
  }

  /** A reference inside an entity was counted with the one in the document. */
  #charged(cursor: MarkupCursor, name: string): string {
    if (name === '' || /[\s&<>"']/.test(name)) throw cursor.fault(BARE_AMPERSAND);
    this.#problems.offset = cursor.offsetOf(cursor.index - name.length - '&;'.length);
    if (!cursor.isEntity) this.#entities.chargeReference(name);
    return name;
  }
}

function takeReferenceName(cursor: MarkupCursor): string {
  const start = cursor.index;
  cursor.takeDelimiter(TO_SEMICOLON);
  return cursor.text.slice(start, cursor.index - 1);
}

function builtIn(cursor: MarkupCursor, name: string): string | undefined {
  if (!name.startsWith('#')) return PREDEFINED_ENTITIES.get(name);
  const character = referencedCharacter(name);
  if (character !== undefined) return character;
  throw cursor.fault('the character reference names no character that XML allows');
}
