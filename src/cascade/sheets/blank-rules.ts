import { TokenType } from '../../../grammar/token-type.js';
import { Scanner } from '../../syntax/scanner.js';

export type LineAndColumn = readonly [line: number, column: number];

/** The text with spaces over the rules that begin at some places, so that nothing else moves. */
export function blankRules(text: string, starts: readonly LineAndColumn[]): string {
  const breaks = [...text.matchAll(/\r\n|[\n\r\f]/g)];
  const lineStarts = [0, ...breaks.map((match) => match.index + match[0].length)];
  let blanked = '';
  for (const [line, column] of starts) {
    const start = lineStarts[line - 1] + column - 1;
    const rule = text.slice(start, start + lengthOfRule(text.slice(start)));
    blanked += text.slice(blanked.length, start) + rule.replace(/[^\n\r\f]/g, ' ');
  }
  return blanked + text.slice(blanked.length);
}

function lengthOfRule(text: string): number {
  const scanner = new Scanner(text);
  let depth = 0;
  for (let type = scanner.next(); type !== TokenType.EOF; type = scanner.next()) {
    if (type === TokenType.LEFT_BRACE) depth++;
    if (type === TokenType.RIGHT_BRACE && --depth === 0) return scanner.getEnd();
  }
  return text.length;
}
