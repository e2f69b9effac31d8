import { callHandler } from './at-rules.js';
import type { DocumentHandler, Locator } from './handlers.js';
import type { SelectorList } from './selectors.js';
import type { EventType } from './verbatim/excerpts.js';
import { attachExcerpt, excerptOf, whileDispatching } from './verbatim/origins.js';
import type { SheetRecording } from './verbatim/recording.js';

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
  startKeyframe: ['offsets', 'ranges'],
  endKeyframe: ['offsets', 'ranges'],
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
export function eventHandler(
  receive: (event: SACEvent) => void,
  recording?: SheetRecording,
): DocumentHandler {
  let locator: Locator | undefined;
  const line = (): number => locator?.getLineNumber() ?? 1;
  const column = (): number => locator?.getColumnNumber() ?? 1;
  const pass = (type: EventType, values: unknown[], event: SACEvent): void => {
    if (recording) attachExcerpt(event, recording.claim(type, values));
    receive(event);
  };
  const methods = Object.entries<readonly string[]>(FIELDS).map(([type, fields]) => {
    const method = (...values: unknown[]): void => {
      const event: Record<string, unknown> = { type };
      for (let index = 0; index < values.length; index++) event[fields[index]] = values[index];
      event.line = line();
      event.column = column();
      pass(type as EventType, values, event as SACEvent);
    };
    return [type, method] as const;
  });
  const selectorMethod =
    (type: 'startSelector' | 'endSelector') =>
    (selectors: SelectorList): void =>
      pass(type, [selectors], { type, selectors, line: line(), column: column() });
  return {
    ...Object.fromEntries(methods),
    // Nearly all events are of these three types, and a literal is much faster to make.
    startSelector: selectorMethod('startSelector'),
    endSelector: selectorMethod('endSelector'),
    property(name, value, important) {
      const type = 'property';
      pass(type, [name, value, important], {
        type,
        name,
        value,
        important,
        line: line(),
        column: column(),
      });
    },
    setDocumentLocator(given) {
      locator = given;
    },
  };
}

/** A handler with the methods of `handler`, which has the source text known during each call. */
export function recordingHandler(
  handler: DocumentHandler,
  recording: SheetRecording,
): DocumentHandler {
  const types = (Object.keys(FIELDS) as EventType[]).filter((type) => handler[type] !== undefined);
  const methods = types.map((type) => {
    const method = (...values: unknown[]): void => {
      recording.current = recording.claim(type, values);
      whileDispatching(recording.current, () => callHandler(handler, type, values));
    };
    return [type, method] as const;
  });
  return Object.fromEntries(methods);
}

/** Calls the handler's method for an event, if it has one. */
export function sendEvent(event: SACEvent, handler: DocumentHandler): void {
  const values: Record<string, unknown> = event;
  const fields: readonly string[] = FIELDS[event.type];
  const given = fields.map((field) => values[field]);
  whileDispatching(excerptOf(event), () => callHandler(handler, event.type, given));
}
