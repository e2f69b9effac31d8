import { callHandler } from './at-rules.js';
import type { DocumentHandler, Locator } from './handlers.js';

type EventType = Exclude<keyof DocumentHandler, 'setDocumentLocator'>;

/** The names under which an event holds the arguments of the handler's method. */
const FIELDS = {
  startDocument: ['source'],
  endDocument: ['source'],
  comment: ['text'],
  ignorableAtRule: ['text'],
  namespaceDeclaration: ['prefix', 'uri'],
  importStyle: ['uri', 'media', 'defaultNamespaceURI', 'conditions'],
  startMedia: ['media'],
  endMedia: ['media'],
  startPage: ['name', 'pseudoPage', 'selectors'],
  endPage: ['name', 'pseudoPage', 'selectors'],
  startFontFace: [],
  endFontFace: [],
  startSelector: ['selectors'],
  endSelector: ['selectors'],
  property: ['name', 'value', 'important'],
  startSupports: ['condition'],
  endSupports: ['condition'],
  startLayer: ['name'],
  endLayer: ['name'],
  layerStatement: ['names'],
  startScope: ['root', 'limit'],
  endScope: ['root', 'limit'],
  startContainer: ['queries'],
  endContainer: ['queries'],
  startStartingStyle: [],
  endStartingStyle: [],
  startPropertyRule: ['name'],
  endPropertyRule: ['name'],
  startKeyframes: ['name', 'vendorPrefix'],
  endKeyframes: ['name', 'vendorPrefix'],
  startKeyframe: ['offsets'],
  endKeyframe: ['offsets'],
  startMargin: ['name'],
  endMargin: ['name'],
} as const satisfies Record<EventType, readonly string[]>;

type Named<Names extends readonly string[], Values> = {
  readonly [
    Index in keyof Names & keyof Values & `${number}` as Names[Index] & string
  ]: Values[Index];
};

/** A call to a {@link DocumentHandler} as an object: `type` is the method, and the rest its arguments. */
export type SACEvent = {
  [Type in EventType]: {
    readonly type: Type;
    readonly line: number;
    readonly column: number;
  } & Named<(typeof FIELDS)[Type], Parameters<NonNullable<DocumentHandler[Type]>>>;
}[EventType];

/** A handler with every method, which passes each call on as an event. */
export function eventHandler(receive: (event: SACEvent) => void): DocumentHandler {
  let locator: Locator | undefined;
  const methods = Object.entries<readonly string[]>(FIELDS).map(([type, fields]) => {
    const method = (...values: unknown[]): void => {
      const event: Record<string, unknown> = { type };
      fields.forEach((field, index) => (event[field] = values[index]));
      event.line = locator?.getLineNumber();
      event.column = locator?.getColumnNumber();
      receive(event as SACEvent);
    };
    return [type, method] as const;
  });
  return {
    ...Object.fromEntries(methods),
    setDocumentLocator(given) {
      locator = given;
    },
  };
}

/** Calls the handler's method for an event, if it has one. */
export function sendEvent(event: SACEvent, handler: DocumentHandler): void {
  const values: Record<string, unknown> = event;
  const fields: readonly string[] = FIELDS[event.type];
  callHandler(
    handler,
    event.type,
    fields.map((field) => values[field]),
  );
}
