/** https://drafts.csswg.org/css-grid-2/#track-sizing */

import { LexicalUnit } from '../../sac/lexical-unit.js';
import type { PartType } from '../list.js';
import { integerType, type SpecifiedNumeric } from '../numeric.js';
import { printIdent } from '../print.js';
import { ValueReader, type Read } from '../value-reader.js';
import type { ComputeContext, UseContext } from '../value-type.js';
import { readLineName } from './grid-lines.js';
import {
  isFraction,
  TRACK_SIZE,
  type TrackBreadth,
  type TrackRepeat,
  type TrackSize,
} from './grid.js';

/** `subgrid`, or the names of a line in their brackets. */
export interface TemplateText {
  readonly form: 'text';
  readonly text: string;
}

export interface TemplateRepeat {
  readonly form: 'repeat';
  readonly count: SpecifiedNumeric | 'auto-fill' | 'auto-fit';
  readonly parts: Template;
}

type TemplatePart = TrackSize | TemplateText | TemplateRepeat;
type Template = readonly TemplatePart[];

const COUNT = integerType({ min: 1 });
const SUBGRID: TemplateText = { form: 'text', text: 'subgrid' };

/** `none` is the empty list. Layout gets the tracks without their names, and none for a subgrid. */
export const GRID_TEMPLATE: PartType<Template, Template, readonly (TrackSize | TrackRepeat)[]> = {
  parse: (reader) => (reader.keyword('none') ? [] : reader.attempt(readTemplate)),
  compute: computeTemplate,
  print: (parts, context) => printTemplate(parts, context) || 'none',
  use: (parts) =>
    parts[0] === SUBGRID
      ? []
      : parts.flatMap<TrackSize | TrackRepeat>((part) => {
          if (part.form !== 'repeat') return isTrack(part) ? part : [];
          const count = part.count as TrackRepeat['count'];
          return { form: 'repeat', count, tracks: part.parts.filter(isTrack) };
        }),
  isLostInUse: (parts) => parts[0] === SUBGRID,
};

function isTrack(part: TemplatePart): part is TrackSize {
  return part.form !== 'text' && part.form !== 'repeat';
}

function readTemplate(reader: ValueReader): Template | undefined {
  const isSubgrid = reader.keyword('subgrid') !== undefined;
  const parts = isSubgrid
    ? [SUBGRID, ...(reader.spaceList(orRepeat(readNames, () => true)) ?? [])]
    : readTracks(reader, orRepeat(readTrackOrNames, isTrackList));
  const automatic = parts?.filter(
    (part) => part.form === 'repeat' && typeof part.count === 'string',
  );
  if (!automatic?.length) return parts;
  return automatic.length === 1 && (isSubgrid || parts?.every(isFixed)) ? parts : undefined;
}

function readTracks(reader: ValueReader, read: Read<TemplatePart>): Template | undefined {
  const parts = reader.spaceList(read);
  return parts && isTrackList(parts) ? withoutEmptyNames(parts) : undefined;
}

function withoutEmptyNames(parts: Template): Template {
  return parts
    .filter((part) => part.form !== 'text' || part.text !== '[]')
    .map((part) =>
      part.form === 'repeat' ? { ...part, parts: withoutEmptyNames(part.parts) } : part,
    );
}

/** There is a track, and each line has one pair of brackets at most. */
function isTrackList(parts: Template): boolean {
  const isName = (index: number): boolean => parts[index]?.form === 'text';
  const indexes = [...parts.keys()];
  return !indexes.every(isName) && !indexes.some((at) => isName(at) && isName(at + 1));
}

/** How often an automatic repeat fits can be known only among tracks that have a length. */
function isFixed(part: TemplatePart): boolean {
  if (part.form === 'repeat') return part.parts.every(isFixed);
  if (part.form === 'text') return true;
  const isLength = (breadth: TrackBreadth): boolean =>
    typeof breadth !== 'string' && !isFraction(breadth);
  return part.form !== 'fit-content' && (isLength(part.min) || isLength(part.max));
}

function orRepeat(
  read: Read<TemplatePart>,
  isValid: (parts: Template) => boolean,
): Read<TemplatePart> {
  const readRepeat: Read<TemplateRepeat> = (reader) => {
    const count = reader.keyword('auto-fill', 'auto-fit') ?? COUNT.parse(reader);
    const parts = reader.comma() ? reader.spaceList(read) : undefined;
    return count !== undefined && parts && isValid(parts)
      ? { form: 'repeat', count, parts }
      : undefined;
  };
  return (reader) => reader.inFunction('repeat', readRepeat) ?? read(reader);
}

function readTrackOrNames(reader: ValueReader): TemplatePart | undefined {
  return readNames(reader) ?? TRACK_SIZE.parse(reader);
}

function readNames(reader: ValueReader): TemplateText | undefined {
  if (reader.peek?.type !== LexicalUnit.SAC_BRACKET_BLOCK) return undefined;
  const inside = new ValueReader(reader.peek.parameters, reader.context);
  const names = inside.spaceList(readLineName) ?? [];
  if (!inside.atEnd) return undefined;
  reader.next();
  return { form: 'text', text: `[${names.map((name) => printIdent(name)).join(' ')}]` };
}

function computeTemplate(parts: Template, context: ComputeContext): Template {
  return parts.map((part) => {
    if (part.form !== 'repeat') return isTrack(part) ? TRACK_SIZE.compute(part, context) : part;
    const count = typeof part.count === 'string' ? part.count : COUNT.compute(part.count, context);
    return { ...part, count, parts: computeTemplate(part.parts, context) };
  });
}

function printTemplate(parts: Template, context: UseContext): string {
  const texts = parts.map((part) => {
    if (part.form !== 'repeat') return isTrack(part) ? TRACK_SIZE.print(part, context) : part.text;
    return `repeat(${part.count as TrackRepeat['count']}, ${printTemplate(part.parts, context)})`;
  });
  return texts.join(' ');
}
