/** Reads a file and all that it refers to, within what the options allow, into a parcel. */

import { DiagnosticLog, type Diagnostic } from '../core/diagnostics.js';
import { resolveLimits } from '../core/limits.js';
import { InputSource } from '../input/input-source.js';
import { readText } from '../input/read-text.js';
import { Resources } from '../input/resources.js';
import type { SvgOptions } from '../svg/document.js';
import { loadSvg } from '../svg/load.js';
import { Collector } from './collector.js';
import type { Parcel, ParcelText } from './parcel.js';
import { defuse } from './preview/defuse.js';

export interface PackOptions extends SvgOptions {
  readonly time?: number | 'end';
}

export interface PackedInspection {
  readonly parcel: Parcel;
  readonly diagnostics: readonly Diagnostic[];
  /** The URLs that the file has led to, as they really are. */
  readonly requested: readonly string[];
}

export async function packParcel(
  input: InputSource,
  { time = 0, ...options }: PackOptions = {},
): Promise<PackedInspection> {
  const log = new DiagnosticLog();
  const reading = { ...options, limits: resolveLimits(options.limits), report: log.report };
  const source = await readText(input, { ...reading, kind: 'xml' });
  const readSheet = async (sheet: string | InputSource): Promise<ParcelText> =>
    typeof sheet === 'string'
      ? { uri: undefined, text: sheet }
      : readText(sheet, { ...reading, kind: 'css' });
  const css = await Promise.all((options.css ?? []).map(readSheet));
  const userCss = await Promise.all((options.userCss ?? []).map(readSheet));
  const doc = await loadSvg(InputSource.fromText(source.text, { uri: source.uri }), options);
  doc.setTime(time);

  const collector = new Collector({ ...reading, uri: doc.uri }, source.encoding);
  await collector.follow((links) => defuse(doc.xml, links, options));
  for (const { uri, text } of [...css, ...userCss]) {
    // The imports of a given sheet may reach that sheet's own folder.
    const imports = new Resources({ ...reading, uri: uri ?? doc.uri });
    await collector.follow((links) => links.css(text, uri ?? doc.uri), imports);
  }

  const { variables, color, colorScheme, media, lang, alternate, viewport } = options;
  const style = { variables, color, colorScheme, media, lang, alternate, viewport };
  const parcel = {
    source: { uri: doc.uri, text: source.text },
    notes: [...log],
    css,
    userCss,
    options: { ...style, guessEncoding: options.guessEncoding, limits: finite(options.limits) },
    time: doc.time,
    files: Object.fromEntries(collector.files),
  };
  return {
    parcel: withoutUpperFolders(parcel),
    diagnostics: [...log, ...doc.diagnostics],
    requested: [...collector.files.keys()],
  };
}

/** JSON has no infinity. */
function finite(limits: SvgOptions['limits'] = {}): SvgOptions['limits'] {
  return Object.fromEntries(
    Object.entries(limits).map(([name, value]) => [name, Math.min(value, Number.MAX_SAFE_INTEGER)]),
  );
}

/** A page is passed on to others, so it does not tell where on the disk its files were. */
function withoutUpperFolders(parcel: Parcel): Parcel {
  const { source, notes, css, userCss, files } = parcel;
  const uris = [...[source, ...css, ...userCss].map(({ uri }) => uri ?? ''), ...Object.keys(files)];
  const folder = commonFolderOf(uris.filter((uri) => uri.startsWith('file:///')));
  const shorten = (uri: string): string =>
    uri.startsWith(folder) ? `file:///${uri.slice(folder.length)}` : uri;
  const moved = <Thing extends { readonly uri?: string }>(thing: Thing): Thing =>
    thing.uri === undefined ? thing : { ...thing, uri: shorten(thing.uri) };
  return {
    ...parcel,
    source: moved(source),
    notes: notes.map(moved),
    css: css.map(moved),
    userCss: userCss.map(moved),
    files: Object.fromEntries(
      Object.entries(files).map(([url, file]) => [
        shorten(url),
        'uri' in file ? moved(file) : file,
      ]),
    ),
  };
}

function commonFolderOf(uris: readonly string[]): string {
  let folder = new URL('.', uris.at(0) ?? 'file:///').href;
  const isOutside = (uri: string): boolean => !uri.startsWith(folder);
  while (uris.some(isOutside)) folder = folder.replace(/[^/]*\/$/, '');
  return folder;
}
