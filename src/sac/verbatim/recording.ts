import { CutRole } from '../../syntax/source-cutter.js';
import {
  breaksLine,
  type EventType,
  Excerpt,
  type RecordedSheet,
  type SheetFollower,
  snapshotOf,
  SourceBlock,
} from './excerpts.js';
import { excerptOf, fileByArgument, isRecordingDemanded, noteIteration } from './origins.js';

/** How much of its bystanders a block holds, so that they keep their place among delayed events. */
const MOST_WEIGHT = 1 << 22;
const WEIGHT_OF_EXCERPT = 128;
/** How long an event that is known only by its strings is remembered, in events and characters. */
const MOST_RECENT = 4096;
const FARTHEST_RECENT = 1 << 22;

/** A block that is open in the source, whether or not the filter was shown its start. */
interface OpenBlock {
  readonly owner: SourceBlock;
  readonly outer: OpenBlock | undefined;
  firstLead: string | undefined;
  lineLead: string;
  lineOffset: number;
}

function openBlock(owner: SourceBlock, outer: OpenBlock | undefined): OpenBlock {
  return { owner, outer, firstLead: undefined, lineLead: '', lineOffset: 0 };
}

/** Pairs the text of one parse with its events, and keeps what no event stands for. */
export class SheetRecording implements RecordedSheet {
  readonly root: SourceBlock = new SourceBlock(this);
  readonly followers = new Set<SheetFollower>();
  readonly recent: Excerpt[] = [];
  current: Excerpt | undefined;
  hasByteOrderMark = false;
  hasEvents = false;
  firstRuleOffset = Infinity;
  /** Whether a writer exists that may look for events by their arguments. */
  readonly isDemanded = isRecordingDemanded();

  #open = openBlock(this.root, undefined);
  #offset = 0;
  /** The latest excerpt, until it is known whether an event stands for it. */
  #pending: Excerpt | undefined;
  #longComment: Excerpt | undefined;
  #isDraining = false;
  #weakSelf: WeakRef<RecordedSheet> | undefined;

  /** Takes the next stretch of text, before the parser sends any event for it. */
  receive(role: CutRole, lead: string, text: string): Excerpt {
    this.#settle();
    const open = this.#open;
    const excerpt = new Excerpt(role, lead, text, ++this.#offset, open.owner);
    this.#offset += text.length;
    excerpt.firstLead = open.firstLead;
    if (role === CutRole.CLOSING) {
      this.#open = open.outer ?? open;
      if (open.outer?.owner !== open.owner) open.owner.closing = excerpt;
    } else if (role !== CutRole.SEQUEL) {
      open.firstLead ??= lead;
      if (lead !== '' && breaksLine(lead)) {
        open.lineLead = lead;
        open.lineOffset = excerpt.offset;
      }
      excerpt.lineLead = open.lineLead;
      excerpt.lineOffset = open.lineOffset;
    }
    return (this.#pending = excerpt);
  }

  /** Gives the excerpt for an event that the parser is about to send. */
  claim(type: EventType, values: readonly unknown[]): Excerpt {
    const isOfDocument = type === 'startDocument' || type === 'endDocument';
    const excerpt =
      (isOfDocument ? undefined : this.#pending) ??
      new Excerpt(CutRole.WHOLE, '', '', this.#offset, this.root);
    excerpt.type = type;
    excerpt.values = values;
    if (excerpt.role === CutRole.CLOSING) return excerpt;
    this.hasEvents ||= !isOfDocument;
    if (excerpt.role === CutRole.OPENING) {
      excerpt.block = new SourceBlock(this, excerpt);
      this.firstRuleOffset = Math.min(this.firstRuleOffset, excerpt.offset);
    }
    if (this.isDemanded && type !== 'endDocument' && !fileByArgument(excerpt))
      this.#remember(excerpt);
    if (this.isDemanded) excerpt.snapshot = snapshotOf(excerpt);
    if (excerpt.isPartial) this.#longComment = excerpt;
    return excerpt;
  }

  /** Notes that an iteration is about to give this event. */
  show<Event extends object>(event: Event): Event {
    this.current = excerptOf(event);
    if (this.isDemanded) noteIteration((this.#weakSelf ??= new WeakRef(this)));
    return event;
  }

  /** Passes on a part of a long comment at once, since nothing else may come before it. */
  endStep(): void {
    if (this.#pending?.role === CutRole.SEQUEL) this.#settle();
  }

  /** The input has ended, and the handler has had every event. */
  finish(): void {
    this.current = undefined;
    for (const follower of this.followers) follower.finish(this);
    this.followers.clear();
  }

  #remember(excerpt: Excerpt): void {
    const { recent } = this;
    recent.push(excerpt);
    while (recent.length > MOST_RECENT || excerpt.offset - recent[0].offset > FARTHEST_RECENT)
      recent.shift();
  }

  #settle(): void {
    const excerpt = this.#pending;
    if (excerpt === undefined) return;
    this.#pending = undefined;
    const { role, owner } = excerpt;
    if (role === CutRole.OPENING) this.#open = openBlock(excerpt.block ?? owner, this.#open);
    if (role !== CutRole.SEQUEL) this.#isDraining = false;
    const head = this.#longComment;
    if (head && role === CutRole.SEQUEL) {
      for (const follower of this.followers) follower.continueComment(head, excerpt);
      if (!excerpt.isPartial) this.#longComment = undefined;
    } else if (owner.closing !== excerpt && (!excerpt.type || role === CutRole.CLOSING)) {
      this.#keep(excerpt);
    }
  }

  #keep(bystander: Excerpt): void {
    const { owner } = bystander;
    bystander.lead = detached(bystander.lead);
    bystander.text = detached(bystander.text);
    (owner.bystanders ??= []).push(bystander);
    owner.weight += WEIGHT_OF_EXCERPT + bystander.lead.length + bystander.text.length;
    // Once part of a construct is written, the rest must follow before anything else does.
    this.#isDraining ||= owner.weight > MOST_WEIGHT;
    if (!this.#isDraining) return;
    for (const follower of this.followers) follower.drain(owner);
    owner.forgotten += owner.bystanders.length;
    owner.bystanders = [];
    owner.weight = 0;
  }
}

/** A slice keeps the whole of its chunk in memory, and a copy does not. */
function detached(text: string): string {
  return ` ${text}`.slice(1);
}
