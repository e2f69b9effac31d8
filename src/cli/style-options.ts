import { readFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { reasonFor } from '../files/failures.js';
import type { Plan } from '../files/jobs.js';
import { isUrl, STANDARD_STREAM } from '../files/locations.js';
import { InputSource } from '../input/input-source.js';
import type { PresentationOptions } from '../slides/deck/presentation.js';
import type { SvgOptions } from '../svg/document.js';
import { UsageError } from './failures.js';
import { COMMAND_WORDING, limitsFrom, type OutputFlags, type StyleFlags } from './flags.js';

/** Read once for all documents, since the file may be a pipe. */
function readSheet(file: string): InputSource {
  if (isUrl(file)) return new InputSource(file);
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
    limits: limitsFrom(flags),
  };
}

export function deckOptionsFrom(flags: StyleFlags): PresentationOptions {
  return {
    ...optionsFrom(flags),
    replaceColors: flags.replaceColor,
    replaceFonts: flags.replaceFont,
  };
}

export function planFrom(flags: StyleFlags & OutputFlags, defaultOutput?: string): Plan {
  const { output = defaultOutput, overwrite, frames, css = [], userCss = [] } = flags;
  if (output === '') throw new UsageError('-o needs the name of a file or a folder');
  if (frames !== undefined && output === STANDARD_STREAM) {
    throw new UsageError('--frames needs -o, with a file name to number or a folder');
  }
  return { output, overwrite, frames, otherInputs: [...css, ...userCss], wording: COMMAND_WORDING };
}
