/**
 * How a verbatim writer learns the source text of a call. A filter stands between it and the parser
 * and passes on only SAC's arguments, so the text is found from those, and from the event that is
 * being sent at the time.
 */

import type { EventType, Excerpt, RecordedSheet } from './excerpts.js';

/** Every verbatim writer holds this one object, so it is there for as long as any of them is. */
let demand: WeakRef<object> | undefined;
/** That of the event whose handler is on the call stack. */
let dispatched: Excerpt | undefined;
/** That of the event which an iteration gave last. Other code may run before its consumer does. */
let yielded: WeakRef<RecordedSheet> | undefined;
const byArgument = /* @__PURE__ */ new WeakMap<object, Excerpt>();

/** Has parsers record their text for as long as the result is held. */
export function demandRecording(): object {
  const token = demand?.deref() ?? {};
  demand = new WeakRef(token);
  return token;
}

export function isRecordingDemanded(): boolean {
  if (demand?.deref() === undefined) demand = undefined;
  return demand !== undefined;
}

export function whileDispatching(excerpt: Excerpt | undefined, send: () => void): void {
  const outer = dispatched;
  dispatched = excerpt ?? outer;
  try {
    send();
  } finally {
    dispatched = outer;
  }
}

export function noteIteration(sheet: WeakRef<RecordedSheet>): void {
  yielded = sheet;
}

function isObject(value: unknown): value is object {
  return typeof value === 'object' && value !== null;
}

/** False if no argument of the event is an object. */
export function fileByArgument(excerpt: Excerpt): boolean {
  const key = excerpt.values?.find(isObject);
  if (key) byArgument.set(key, excerpt);
  return key !== undefined;
}

/** The excerpt that a call stands for, and whether the filter left its arguments alone. */
export interface CallOrigin {
  readonly excerpt: Excerpt;
  readonly isUnchanged: boolean;
}

/** `sheet` is the one that the writer last wrote from, up to `offset`. */
export function originOf(
  type: EventType,
  values: readonly unknown[],
  sheet: RecordedSheet | undefined,
  offset: number,
): CallOrigin | undefined {
  // A filter that is older than an argument leaves it out, which is no change.
  const isSame = (excerpt: Excerpt | undefined): boolean =>
    excerpt?.type === type &&
    values.every((value, index) => value === undefined || value === excerpt.values?.[index]);
  const current = dispatched ?? sheet?.current;
  if (current && isSame(current)) return { excerpt: current, isUnchanged: true };

  const key = values.find(isObject);
  const filed = key && byArgument.get(key);
  const waiting = unwrittenAround(current).filter((excerpt) => excerpt.type === type);
  const recent = key ? undefined : (current?.owner.sheet ?? sheet)?.recent;
  const same =
    [filed, sheet?.current, ...waiting, yielded?.deref()?.current].find(isSame) ??
    recent?.find((excerpt) => excerpt.offset > offset && isSame(excerpt)) ??
    recent?.findLast(isSame);
  if (same) return { excerpt: same, isUnchanged: true };

  // A value that is borrowed from another declaration does not bring that one's place with it.
  const isBorrowed = type === 'property' && waiting.at(0)?.values?.[0] === values[0];
  const excerpt = filed?.type === type && !isBorrowed ? filed : waiting.at(0);
  return excerpt && { excerpt, isUnchanged: false };
}

/** The event that the filter is looking at, as far as a writer of this sheet can tell. */
export function currentExcerpt(sheet: RecordedSheet | undefined): Excerpt | undefined {
  return dispatched ?? sheet?.current;
}

/** The excerpt and the starts of the blocks around it, where the filter may be holding them back. */
function unwrittenAround(excerpt: Excerpt | undefined): Excerpt[] {
  const unwritten: Excerpt[] = [];
  for (; excerpt; excerpt = excerpt.owner.opening) if (!excerpt.isWritten) unwritten.push(excerpt);
  return unwritten;
}

const EXCERPT = /* @__PURE__ */ Symbol('excerpt');

/** The property is not enumerable, so it is neither printed, compared nor copied with the event. */
export function attachExcerpt(event: object, excerpt: Excerpt): void {
  Object.defineProperty(event, EXCERPT, { value: excerpt });
}

export function excerptOf(event: object): Excerpt | undefined {
  return (event as { [EXCERPT]?: Excerpt })[EXCERPT];
}
