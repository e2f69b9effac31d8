import { quote } from '../../core/diagnostics.js';
import { EQUALS, GREATER_THAN, isQuoteMark, isXmlSpace, QUESTION_MARK } from './characters.js';
import type { MarkupCursor } from './cursor.js';

/** The fields in their order. Only the first must be there. */
const FIELDS = [
  { name: 'version', pattern: /^1\.\d+$/, example: '1.0' },
  { name: 'encoding', pattern: /^[A-Za-z][\w.-]*$/, example: 'UTF-8' },
  { name: 'standalone', pattern: /^(?:yes|no)$/, example: 'no' },
];

/**
 * Checks what follows "<?xml": https://www.w3.org/TR/xml/#NT-XMLDecl. As in Chromium, every
 * version is read by the rules of XML 1.0.
 */
export function skipXmlDeclaration(cursor: MarkupCursor): void {
  let passed = 0;
  for (cursor.skipSpaces(); cursor.peek() !== QUESTION_MARK; cursor.skipSpaces()) {
    passed = skipField(cursor, passed);
    if (cursor.peek() !== QUESTION_MARK && !isXmlSpace(cursor.take())) {
      throw cursor.fault('the fields of the XML declaration need a space between them');
    }
  }
  cursor.take();
  if (cursor.take() !== GREATER_THAN) throw cursor.fault('the XML declaration must end in "?>"');
  if (passed === 0) throw cursor.fault('the XML declaration needs a version');
}

/** Takes and gives the number of fields that can no longer follow. */
function skipField(cursor: MarkupCursor, passed: number): number {
  let name = '';
  let code = cursor.take();
  do {
    name += String.fromCodePoint(code);
    code = cursor.take();
  } while (code !== EQUALS && code !== QUESTION_MARK && !isXmlSpace(code));
  const index = FIELDS.findIndex((field) => field.name === name);
  if (index < passed || (passed === 0 && index > 0)) {
    const order = 'the XML declaration has a version, and then may have encoding and standalone';
    throw cursor.fault(`${quote(name)} is out of place: ${order}`);
  }
  const { pattern, example } = FIELDS[index];
  if (isXmlSpace(code)) code = cursor.takeAfterSpaces();
  if (code !== EQUALS || !pattern.test(takeQuotedValue(cursor))) {
    throw cursor.fault(`the XML declaration needs a value such as ${name}="${example}"`);
  }
  return index + 1;
}

/** Gives an empty value, which no field allows, if a quote is missing. */
function takeQuotedValue(cursor: MarkupCursor): string {
  const quoteMark = cursor.takeAfterSpaces();
  if (!isQuoteMark(quoteMark)) return '';
  const start = cursor.index;
  for (let code = cursor.take(); code !== quoteMark; code = cursor.take()) {
    if (code === QUESTION_MARK) return '';
  }
  return cursor.text.slice(start, cursor.index - 1);
}
