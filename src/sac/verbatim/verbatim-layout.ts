import { SaccadeError } from '../../core/errors.js';
import { CutRole } from '../../syntax/source-cutter.js';
import { INDENT, type WriterLayout } from '../writer-layout.js';
import { amendDeclaration, amendOpening, type DeclarationParts, isIntact } from './amendments.js';
import {
  breaksLine,
  type EventType,
  type Excerpt,
  type RecordedSheet,
  type SheetFollower,
  type SourceBlock,
} from './excerpts.js';
import { currentExcerpt, demandRecording, originOf } from './origins.js';
import { Splicer } from './splicer.js';

/** A block that is open in the output. */
interface WrittenBlock {
  readonly type: EventType | undefined;
  /** The block of the source that it stands for. */
  source: SourceBlock | undefined;
  /** Whether nothing from inside that block has shown the guess at it to be right. */
  isGuessed: boolean;
  /** The white space before it, and that before the last thing in it. */
  readonly lead: string;
  innerLead: string | undefined;
}

const MISPLACED = /^@(?:import|namespace)/i;

/** Writes calls as the text that they were parsed from, and the bystanders between them. */
export class VerbatimLayout implements WriterLayout, SheetFollower {
  /** Parsers record their text for as long as this is held. */
  readonly demand = demandRecording();
  readonly #write: (css: string) => void;
  readonly #splicer: Splicer;
  readonly #outerBlocks: WrittenBlock[] = [];
  /** How many of each block's bystanders have had their turn. */
  readonly #turns = new WeakMap<SourceBlock, number>();
  readonly #finished = new WeakSet<RecordedSheet>();
  /** For each depth, the white space before the last thing that was copied there. */
  readonly #leads: string[] = [];
  #block: WrittenBlock = {
    type: undefined,
    source: undefined,
    isGuessed: false,
    lead: '',
    innerLead: undefined,
  };
  #sheet: RecordedSheet | undefined;
  #hasByteOrderMark = false;
  #hasRule = false;

  constructor(write: (css: string) => void) {
    this.#write = write;
    this.#splicer = new Splicer(write);
  }

  startDocument(source: unknown): void {
    const origin = originOf('startDocument', [source], undefined, 0);
    if (origin) this.#follow(origin.excerpt.owner.sheet);
  }

  endDocument(source: unknown): void {
    const origin = originOf('endDocument', [source], this.#sheet, 0);
    const sheet = origin?.excerpt.owner.sheet ?? this.#sheet;
    if (sheet) this.#end(sheet);
  }

  statement(type: EventType, values: readonly unknown[], css: string): void {
    const origin = originOf(type, values, this.#sheet, this.#splicer.offset);
    if (origin === undefined) {
      this.#add(CutRole.WHOLE, css);
      return;
    }
    const { excerpt, isUnchanged } = origin;
    if (excerpt.isPartial && excerpt !== excerpt.owner.sheet.current) throw heldTooLong();
    this.#reach(excerpt);
    if (isUnchanged && isIntact(excerpt)) this.#splicer.copy(excerpt);
    else if (type === 'property')
      this.#splicer.copy(excerpt, amendDeclaration(excerpt, values as DeclarationParts));
    else this.#splicer.copy(excerpt, excerpt.isPartial ? css.slice(0, -'*/'.length) : css);
  }

  open(type: EventType, values: readonly unknown[], prelude: string): void {
    const origin = originOf(type, values, this.#sheet, this.#splicer.offset);
    const excerpt = origin?.excerpt;
    if (excerpt) {
      this.#reach(excerpt);
      const text =
        origin.isUnchanged && isIntact(excerpt)
          ? excerpt.text
          : amendOpening(excerpt, values, prelude);
      this.#splicer.copy(excerpt, text);
    }
    const lead = excerpt?.lead ?? this.#add(CutRole.OPENING, `${prelude} {`);
    this.#hasRule = true;
    this.#outerBlocks.push(this.#block);
    // A rule that is made up in the place of a dropped one must not get that one's bystanders.
    const isGuessed = !origin?.isUnchanged;
    const source =
      isGuessed && excerpt !== currentExcerpt(this.#sheet) ? undefined : excerpt?.block;
    this.#block = { type, source, isGuessed, lead, innerLead: undefined };
  }

  close(): void {
    const { source, lead, innerLead } = this.#block;
    const outer = this.#outerBlocks.pop();
    if (outer === undefined) return;
    this.#block = outer;
    if (source) this.#release(source, Infinity);
    if (source?.closing) this.#splicer.copy(source.closing);
    else {
      const space = innerLead ?? '';
      this.#splicer.add(CutRole.CLOSING, breaksLine(space) ? lineStart(lead) : space, '}');
    }
  }

  drain(block: SourceBlock): void {
    if (this.#innermostOf(block.sheet) === block) this.#release(block, Infinity);
  }

  continueComment(head: Excerpt, sequel: Excerpt): void {
    this.#splicer.continueComment(head, sequel);
  }

  /** A filter that was shown events and has passed none yet may pass them all after the parse. */
  finish(sheet: RecordedSheet): void {
    if (!this.#splicer.isEmpty || !sheet.hasEvents) this.#end(sheet);
  }

  #end(sheet: RecordedSheet): void {
    const { root } = sheet;
    if (this.#finished.has(sheet) || !root.closing || this.#innermostOf(sheet) !== root) return;
    this.#follow(sheet);
    this.#finished.add(sheet);
    this.#release(root, Infinity);
    this.#splicer.endSheet(root.closing);
  }

  #follow(sheet: RecordedSheet): void {
    if (sheet === this.#sheet) return;
    this.#sheet = sheet;
    sheet.followers.add(this);
    if (!sheet.hasByteOrderMark || this.#hasByteOrderMark || !this.#splicer.isEmpty) return;
    this.#hasByteOrderMark = true;
    this.#write('\uFEFF');
  }

  /** Writes the bystanders that come before an excerpt. */
  #reach(excerpt: Excerpt): void {
    const { owner } = excerpt;
    const block = this.#block;
    this.#follow(owner.sheet);
    if (block.isGuessed && block.type === owner.opening?.type && owner.opening) {
      block.source = owner;
      block.isGuessed = false;
    }
    this.#release(this.#innermostOf(owner.sheet), excerpt.offset);
    const isAtTop = excerpt.firstLead === undefined && owner.opening === undefined;
    if (!isAtTop && (excerpt.type !== 'comment' || breaksLine(excerpt.lead)))
      block.innerLead = this.#leads[this.#outerBlocks.length] = excerpt.lead;
  }

  #innermostOf(sheet: RecordedSheet): SourceBlock {
    const isOfSheet = ({ source }: WrittenBlock): boolean => source?.sheet === sheet;
    const block = isOfSheet(this.#block) ? this.#block : this.#outerBlocks.findLast(isOfSheet);
    return block?.source ?? sheet.root;
  }

  /** Writes those of a block's bystanders that come before `offset`. */
  #release(block: SourceBlock, offset: number): void {
    const { bystanders, forgotten } = block;
    if (bystanders === undefined) return;
    let index = (this.#turns.get(block) ?? 0) - forgotten;
    if (index < 0) throw heldTooLong();
    for (; index < bystanders.length && bystanders[index].offset < offset; index++) {
      if (!this.#wouldRevive(bystanders[index])) this.#splicer.copy(bystanders[index]);
    }
    this.#turns.set(block, forgotten + index);
  }

  /** An `@import` that was too late to count would count once the rules before it are dropped. */
  #wouldRevive({ owner, text, offset, role }: Excerpt): boolean {
    if (this.#hasRule || offset < owner.sheet.firstRuleOffset) return false;
    return role === CutRole.WHOLE && MISPLACED.test(text) && !text.endsWith('{');
  }

  /** Writes what the filter made up, spaced like what is around it. Gives the space before it. */
  #add(role: CutRole, css: string): string {
    const current = currentExcerpt(this.#sheet);
    if (current) this.#follow(current.owner.sheet);
    const first = this.#sheet?.root.bystanders?.at(0);
    if (first?.offset === 1 && first.text.startsWith('@charset')) this.#release(first.owner, 2);

    const block = this.#block;
    if (current && current.owner === block.source)
      block.innerLead ??= current.role === CutRole.CLOSING ? current.firstLead : current.lead;
    block.innerLead ??= this.#leads[this.#outerBlocks.length];
    const lead = (block.innerLead ??= block.type ? lineStart(block.lead) + INDENT : '\n');
    this.#splicer.add(role, lead, css);
    return lead;
  }
}

/** The last line break of some white space with the indent after it, or else a line break. */
function lineStart(space: string): string {
  const index = space.lastIndexOf('\n');
  if (index < 0) return '\n';
  return space.slice(space[index - 1] === '\r' ? index - 1 : index);
}

function heldTooLong(): SaccadeError {
  const message =
    'an event was held back over more than 4 MiB of invalid CSS or of one comment, which is gone';
  return new SaccadeError('held-too-long', message);
}
