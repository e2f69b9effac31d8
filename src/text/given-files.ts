/** Lists the faces in the caller's files and folders, and leaves their glyphs on the disk. */

import type { Reporter } from '../core/diagnostics.js';
import { SaccadeError } from '../core/errors.js';
import { obtain } from '../core/maps.js';
import { fileSystem } from '../core/platform.js';
import { fontFileAt, listFontFiles, type FontFile } from './system/font-folders.js';
import { isWebFontFile, readFaceHeaders } from './system/font-header.js';
import { openFontFile, StoredFace } from './system/stored-face.js';

const FONT_EXTENSION = /\.(?:[ot]t[fc]|woff2?)$/i;
const MOST_KNOWN_FILES = 4096;

/** A batch names the same paths for each document, and then pays only to see that nothing has changed. */
const knownFiles = new Map<string, readonly StoredFace[]>();

export function facesAt(path: string, report: Reporter | undefined): StoredFace[] {
  try {
    const fs = fileSystem();
    const stats = fs.statSync(path);
    if (!stats.isFile() && !stats.isDirectory()) throw new Error('it is not a regular file');
    fs.accessSync(path, fs.constants.R_OK);
    const files = stats.isFile()
      ? [fontFileAt(path, stats)]
      : listFontFiles([path], FONT_EXTENSION);
    return files.flatMap((file) => {
      if (knownFiles.size > MOST_KNOWN_FILES) knownFiles.clear();
      const faces = obtain(knownFiles, file.key, () => readFaces(file));
      const message = 'it is not a font that can be read';
      if (faces.length === 0) report?.({ code: 'invalid-font', message, uri: file.path });
      return faces;
    });
  } catch (cause) {
    const reason = cause instanceof Error ? cause.message : String(cause);
    throw new SaccadeError('font-not-found', `cannot read fonts: ${reason}`, { uri: path, cause });
  }
}

/** The tables of a web font are compressed, so all of it must be read to learn its names. */
function readFaces(file: FontFile): StoredFace[] {
  const headers = isWebFontFile(file.path)
    ? openFontFile(file).map((entry, index) => ({ ...entry, index, revision: 0 }))
    : readFaceHeaders(file.path);
  return headers.map((header) => new StoredFace(file, header));
}
