/** What those of Batik's flags do that are more than another name for one of ours. */
import { parseClockValue } from '../animation/timing/parse.js';
import { embeddingDeclaration } from '../cascade/tree/surroundings.js';
import { DEFAULT_LIMITS } from '../core/limits.js';
import { namesFolder } from '../files/jobs.js';
import { examine, isUrl, localPathOf, STANDARD_STREAM } from '../files/locations.js';
import { formatOfFile, type RasterFormat } from '../raster/formats.js';
import { UsageError } from './failures.js';
import type { RasterizeFlags } from './raster-flags.js';

export function withBatikMeanings(
  inputs: readonly string[],
  flags: RasterizeFlags,
): RasterizeFlags {
  return { ...withAlternate(flags), output: outputOf(inputs, flags), time: timeOf(flags) };
}

/** Batik takes any clock value of SMIL, such as `500ms` or `01:30`. */
function timeOf({ snapshotTime, time }: RasterizeFlags): RasterizeFlags['time'] {
  if (snapshotTime === undefined) return time;
  if (snapshotTime === 'end') return snapshotTime;
  const seconds = parseClockValue(snapshotTime) ?? NaN;
  if (seconds >= 0 && seconds < Infinity) return seconds;
  throw new UsageError('-snapshotTime needs a time such as 1.5, 500ms or 01:30, or "end"');
}

/** Batik's manual says that `-cssAlternate` takes a file, and Batik itself takes a title. */
function withAlternate(flags: RasterizeFlags): RasterizeFlags {
  const { cssAlternate, css = [] } = flags;
  if (cssAlternate === undefined) return flags;
  const isSheet = isUrl(cssAlternate) || examine(cssAlternate)?.isFile();
  return isSheet
    ? { ...flags, css: [...css, cssAlternate] }
    : { ...flags, alternate: cssAlternate };
}

/** Unlike `-o`, `-d` names a folder even for one input, unless it has the format's extension. */
function outputOf(inputs: readonly string[], flags: RasterizeFlags): string | undefined {
  const { destination, output, format } = flags;
  if (destination === undefined) return output;
  const named = formatOfFile(destination);
  // An input without a name could not be given one in a folder.
  const isAsOutput =
    (named !== undefined && named === (format ?? named)) ||
    ['', STANDARD_STREAM].includes(destination) ||
    namesFolder(destination) ||
    inputs.length > 1 ||
    localPathOf(inputs[0]) === undefined;
  return isAsOutput ? destination : `${destination}/`;
}

/** In a layer of a user's sheet, the family yields to every other that is given anywhere. */
export function sheetForFamily(families: string | undefined): string[] {
  if (families === undefined) return [];
  // This throws for anything but a list of families.
  embeddingDeclaration('font-family', families, DEFAULT_LIMITS);
  return [`@layer { :root { font-family: ${families} } }`];
}

/** Warnings of the flags that are accepted and do nothing. */
export function notesOnIdleFlags(flags: RasterizeFlags, format: RasterFormat): string[] {
  const { onload, scripts, anyScriptOrigin, scriptSecurityOff, scriptSecurityOn } = flags;
  const given = { onload, scripts, anyScriptOrigin, scriptSecurityOff, scriptSecurityOn };
  const notes = Object.entries(given)
    .filter(([, value]) => value !== undefined)
    .map(([name]) => `scripts never run, so -${name} has no effect`);
  if (flags.indexed !== undefined && format !== 'png')
    notes.push(`only PNG can be indexed, so -indexed has no effect on ${format}`);
  return notes.map((note) => `saccade: warning: ${note}`);
}
