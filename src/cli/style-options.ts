import { readFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { InputSource } from '../input/input-source.js';
import type { SvgOptions } from '../svg/document.js';
import { reasonFor } from './failures.js';
import type { StyleFlags } from './flags.js';

/** Read once for all documents, since the file may be a pipe. */
function readSheet(file: string): InputSource {
  try {
    return InputSource.fromBytes(readFileSync(file), { uri: pathToFileURL(file) });
  } catch (cause) {
    throw new Error(`cannot read the sheet ${file}: ${reasonFor(cause)}`, { cause });
  }
}

export function optionsFrom(flags: StyleFlags): SvgOptions {
  return {
    css: flags.css?.map(readSheet),
    userCss: flags.userCss?.map(readSheet),
    variables: flags.var,
    color: flags.color,
    colorScheme: flags.colorScheme,
    media: flags.media,
    lang: flags.lang,
    alternate: flags.alternate,
    viewport: flags.viewport,
    allow: flags.allowNone ? false : flags.allow,
    guessEncoding: flags.guessEncoding,
    limits: flags.limit,
  };
}
