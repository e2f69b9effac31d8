/** Markup other than tags. Each function starts after the opening delimiter, and takes the rest. */
import {
  EXCLAMATION_MARK,
  GREATER_THAN,
  HYPHEN,
  isXmlSpace,
  LEFT_BRACKET,
  LESS_THAN,
  QUESTION_MARK,
  QUOTATION_MARK,
  RIGHT_BRACKET,
  runWithout,
  startsXmlName,
} from './characters.js';
import type { MarkupCursor } from './cursor.js';

const TO_HYPHEN = runWithout('\\-');
const TO_BRACKET = runWithout('\\]');
const TO_QUESTION_MARK = runWithout('?');
const TO_GREATER_THAN = runWithout('>');
const TO_QUOTATION_MARK = runWithout('"');
const TO_APOSTROPHE = runWithout("'");
const IN_DOCTYPE = runWithout(`"'[>`);
const IN_SUBSET = runWithout(`"'<\\]`);

const HYPHENS_IN_COMMENT = '"--" is not allowed inside a comment';

/** Takes what follows "<!", and says what it opens. */
export function takeSectionKeyword(cursor: MarkupCursor): '--' | '[CDATA[' | 'DOCTYPE' {
  let keyword = '';
  while (keyword.length < 'DOCTYPE'.length) {
    keyword += String.fromCodePoint(cursor.take());
    if (keyword === '--' || keyword === '[CDATA[' || keyword === 'DOCTYPE') return keyword;
  }
  throw cursor.fault('"<!" must start a comment, a CDATA section or the DOCTYPE');
}

export function takeComment(cursor: MarkupCursor): string {
  const start = cursor.index;
  skipPastHyphens(cursor);
  cursor.understood = cursor.index + '>'.length;
  if (cursor.take() !== GREATER_THAN) throw cursor.fault(HYPHENS_IN_COMMENT);
  return cursor.normalized(start, cursor.index - '-->'.length);
}

export function takeCData(cursor: MarkupCursor): string {
  return takeUntil(cursor, TO_BRACKET, ']]>');
}

export function takeInstructionTarget(cursor: MarkupCursor): string {
  const start = cursor.index;
  const first = cursor.take();
  if (!startsXmlName(first)) throw cursor.fault('"<?" must be followed by a name');
  const target = cursor.takeName(start);
  const next = cursor.peek();
  if (next === QUESTION_MARK || isXmlSpace(next)) return target;
  throw cursor.misplaced(cursor.take(), 'the name of a processing instruction');
}

export function takeInstructionData(cursor: MarkupCursor): string {
  cursor.skipSpaces();
  return takeUntil(cursor, TO_QUESTION_MARK, '?>');
}

/** Only finds where the DOCTYPE ends. `Doctype` reads what it declares. */
export function takeDoctype(cursor: MarkupCursor): string {
  const start = cursor.index;
  for (;;) {
    const delimiter = cursor.takeDelimiter(IN_DOCTYPE);
    if (delimiter === GREATER_THAN) return cursor.normalized(start, cursor.index - 1);
    if (delimiter === LEFT_BRACKET) skipSubset(cursor);
    else skipLiteral(cursor, delimiter);
  }
}

function skipSubset(cursor: MarkupCursor): void {
  for (;;) {
    const delimiter = cursor.takeDelimiter(IN_SUBSET);
    if (delimiter === RIGHT_BRACKET) return;
    if (delimiter === LESS_THAN) skipCommentOrInstruction(cursor);
    else skipLiteral(cursor, delimiter);
  }
}

/** Quotes and brackets mean nothing inside these. */
function skipCommentOrInstruction(cursor: MarkupCursor): void {
  const first = cursor.take();
  if (first === QUESTION_MARK) {
    cursor.takeDelimiter(TO_QUESTION_MARK);
    cursor.takeDelimiter(TO_GREATER_THAN);
  } else if (first === EXCLAMATION_MARK && takesTwoHyphens(cursor)) {
    skipPastHyphens(cursor);
    if (cursor.take() !== GREATER_THAN) throw cursor.fault(HYPHENS_IN_COMMENT);
  }
}

function skipLiteral(cursor: MarkupCursor, quoteMark: number): void {
  cursor.takeDelimiter(quoteMark === QUOTATION_MARK ? TO_QUOTATION_MARK : TO_APOSTROPHE);
}

function skipPastHyphens(cursor: MarkupCursor): void {
  do cursor.skipRun(TO_HYPHEN);
  while (!takesTwoHyphens(cursor));
}

function takesTwoHyphens(cursor: MarkupCursor): boolean {
  const first = cursor.take();
  return first === HYPHEN && cursor.take() === HYPHEN;
}

/** The run stops at the first character of the closing delimiter. */
function takeUntil(cursor: MarkupCursor, run: RegExp, closing: string): string {
  const start = cursor.index;
  do cursor.takeDelimiter(run);
  while (!cursor.text.startsWith(closing, cursor.index - 1));
  const end = cursor.index - 1;
  cursor.index = end + closing.length;
  return cursor.normalized(start, end);
}
