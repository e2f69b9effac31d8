import path from 'node:path';
import type { SourcePosition } from '../core/errors.js';
import { localPathOf, sourceAt, STANDARD_STREAM } from '../files/locations.js';
import { InputSource } from '../input/input-source.js';
import type { Streams } from './terminal.js';

const LONGEST_DATA_URL = 30;

export function sourceOf(argument: string, streams: Streams): InputSource {
  return argument === STANDARD_STREAM ? InputSource.fromBytes(streams.stdin) : sourceAt(argument);
}

/** Names an input, or a resource that it led to, as the user did or would. */
export function displayName(argument: string, uri = argument): string {
  if (uri === STANDARD_STREAM) return '<stdin>';
  if (/^data:/i.test(uri) && uri.length > LONGEST_DATA_URL) {
    return `${uri.slice(0, LONGEST_DATA_URL)}…`;
  }
  const file = localPathOf(uri);
  if (file === undefined || file === uri) return uri;
  if (file === path.resolve(argument)) return argument;
  const relative = path.relative('.', file);
  const isOutside = relative.startsWith(`..${path.sep}`);
  return isOutside && !argument.startsWith('..') ? file : relative;
}

/** `file:line:column`, as far as it is known. */
export function displayPlace(argument: string, { uri, line, column }: SourcePosition): string {
  return [displayName(argument, uri), line, column].filter((part) => part !== undefined).join(':');
}
