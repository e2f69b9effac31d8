import path from 'node:path';
import { fileURLToPath } from 'node:url';
import type { SourcePosition } from '../core/errors.js';
import { InputSource } from '../input/input-source.js';
import type { Streams } from './terminal.js';

/** In place of a file, standard input or standard output. */
export const STANDARD_STREAM = '-';

const LONGEST_DATA_URL = 30;

export function isUrl(argument: string): boolean {
  return /^(?:(?:https?|file):\/\/|data:)/i.test(argument);
}

export function sourceOf(argument: string, streams: Streams): InputSource {
  if (argument === STANDARD_STREAM) return InputSource.fromBytes(streams.stdin);
  return isUrl(argument) ? new InputSource(argument) : InputSource.fromFile(argument);
}

/** The path that an argument or a URI stands for, if it stands for one. */
export function localPathOf(location: string): string | undefined {
  if (location === STANDARD_STREAM) return undefined;
  if (!isUrl(location)) return location;
  try {
    return fileURLToPath(location);
  } catch {
    return undefined;
  }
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
