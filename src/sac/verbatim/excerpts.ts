import type { Cut, CutRole } from '../../syntax/source-cutter.js';
import type { DocumentHandler } from '../handlers.js';

export type EventType = Exclude<keyof DocumentHandler, 'setDocumentLocator'>;

/** A verbatim writer, as a parse sees it. */
export interface SheetFollower {
  /** The last chance to write the bystanders that the block holds. */
  drain(block: SourceBlock): void;
  /** More of a comment that is too long to hold. */
  continueComment(head: Excerpt, sequel: Excerpt): void;
  finish(sheet: RecordedSheet): void;
}

/** What the writers of one parse need to know of it. */
export interface RecordedSheet {
  readonly root: SourceBlock;
  readonly followers: Set<SheetFollower>;
  /** That of the event which the filter is looking at. */
  readonly current: Excerpt | undefined;
  /** Those of the latest events that have no object among their arguments to be known by. */
  readonly recent: readonly Excerpt[];
  readonly hasByteOrderMark: boolean;
  /** Whether the filter was shown anything but the start and end of the document. */
  readonly hasEvents: boolean;
  /** That of the first block that the filter was shown, after which no `@import` counts. */
  readonly firstRuleOffset: number;
}

/**
 * The source text of one event, or of a bystander: something that the filter is never shown, such
 * as an invalid declaration, `@charset`, or a rule for which the handler has no method.
 */
export class Excerpt implements Cut {
  unclosed = '';
  terminator = '';
  /** Undefined for a bystander. */
  type: EventType | undefined;
  values: readonly unknown[] | undefined;
  /** What {@link snapshotOf} gave before the filter saw the event. */
  snapshot: string | undefined;
  /** The block that its event starts. */
  block: SourceBlock | undefined;
  /** The lead of the first excerpt in its block, unless it is that one. */
  firstLead: string | undefined;
  /** The lead and offset of the first excerpt of its line in that block. */
  lineLead = '';
  lineOffset = 0;
  isPartial = false;
  isWritten = false;

  constructor(
    public role: CutRole,
    public lead: string,
    public text: string,
    /** Greater than that of any excerpt before it, by about the length of the text between them. */
    readonly offset: number,
    /** The innermost block around it that the filter was shown. */
    readonly owner: SourceBlock,
  ) {}
}

/** The sheet, or a block whose start the filter was shown. Its bystanders go wherever it goes. */
export class SourceBlock {
  bystanders: Excerpt[] | undefined;
  /** About how many bytes they take. */
  weight = 0;
  /** How many earlier ones are no longer held. */
  forgotten = 0;
  closing: Excerpt | undefined;

  constructor(
    readonly sheet: RecordedSheet,
    readonly opening?: Excerpt,
  ) {}
}

/** CSS for the value or selectors of an event, which JavaScript lets a filter change in place. */
export function snapshotOf({ type, values }: Excerpt): string | undefined {
  if (type === 'property') return String(values?.[1]);
  return type === 'startSelector' ? String(values?.[0]) : undefined;
}

export function breaksLine(space: string): boolean {
  return space.includes('\n') || space.includes('\r') || space.includes('\f');
}
