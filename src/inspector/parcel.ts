/** What travels in the inspector's page. The command and the page's script both use this module. */

import type { LoadOptions, StyleOptions } from '../cascade/options.js';
import type { Diagnostic } from '../core/diagnostics.js';
import { SaccadeError } from '../core/errors.js';
import { obtain } from '../core/maps.js';
import { bytesOfByteString, percentDecode } from '../input/bytes.js';
import type { Resource } from '../input/resources.js';

export interface ParcelText {
  readonly uri: string | undefined;
  readonly text: string;
}

/** What came of a reference: a sheet or a document, any other file, or the reason for neither. */
export type ParcelFile =
  | { readonly uri: string; readonly contentType: string; readonly text: string }
  | { readonly uri: string; readonly contentType: string | undefined; readonly base64: string }
  | { readonly code: string; readonly message: string };

export interface Parcel {
  readonly source: ParcelText;
  /** What decoding the source has reported, which its text no longer shows. */
  readonly notes: readonly Diagnostic[];
  readonly css: readonly ParcelText[];
  readonly userCss: readonly ParcelText[];
  readonly options: Omit<StyleOptions, 'css' | 'userCss'> &
    Pick<LoadOptions, 'limits' | 'guessEncoding'>;
  readonly time: number;
  /** By the URL that was asked for. */
  readonly files: Readonly<Record<string, ParcelFile>>;
}

const ABSENT: ParcelFile = { code: 'file-not-found', message: 'it did not travel with this page' };

/** The last part of a URL's path. Standard input has no URL. */
export function fileNameOf(uri: string | undefined): string {
  if (uri === undefined) return 'stdin.svg';
  if (uri.startsWith('data:')) return 'data: URL';
  const { pathname, host } = new URL(uri);
  return new TextDecoder().decode(percentDecode(pathname.split('/').at(-1) || host));
}

/** Answers references as the command's disk and network did, and throws where they failed. */
export function stockOf({ files }: Pick<Parcel, 'files'>): (url: string) => Resource {
  const opened = new Map<string, Resource>();
  return (url) => obtain(opened, url, () => unpackFile(files[url] ?? findByEnding(files, url)));
}

/** The parcel leaves out the folders above its files, which an absolute reference still names. */
function findByEnding(files: Parcel['files'], url: string): ParcelFile {
  if (!url.startsWith('file:')) return ABSENT;
  const ending = Object.keys(files)
    .filter((key) => key.startsWith('file:') && url.endsWith(key.slice('file://'.length)))
    .sort((first, second) => second.length - first.length)
    .at(0);
  return ending === undefined ? ABSENT : files[ending];
}

export function unpackFile(file: ParcelFile): Resource {
  if ('code' in file) throw new SaccadeError(file.code, file.message);
  const { uri, contentType } = file;
  if ('base64' in file) return { uri, contentType, bytes: bytesOfByteString(atob(file.base64)) };
  const bytes = new TextEncoder().encode(file.text);
  return { uri, contentType: `${contentType};charset=utf-8`, bytes };
}
