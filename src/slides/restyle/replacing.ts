import { quote, type Reporter } from '../../core/diagnostics.js';
import { SaccadeError } from '../../core/errors.js';
import { toHex } from '../../values/color/color.js';
import { parsePlainColor } from '../../values/color/plain-color.js';
import type { PresentationOptions } from '../deck/presentation.js';
import { keyOfValue, type DeckMentions, type Mention } from './mentions.js';

export interface Replacement {
  readonly kind: Mention['kind'];
  readonly from: string;
  readonly to: string;
}

function checked(kind: Mention['kind'], text: unknown): string {
  const given = String(text).trim();
  const color = kind === 'color' ? parsePlainColor(given) : undefined;
  if (color?.alpha === 1) return toHex(color);
  const family = given.replace(/^(['"])(.*)\1$/, '$2');
  if (kind === 'font' && /^(?!\+)[^,;"'\p{Cc}]+$/u.test(family)) return family;
  const wanted = kind === 'color' ? 'an opaque colour' : 'the name of one font';
  throw new SaccadeError('invalid-option', `cannot replace: ${quote(given)} is not ${wanted}`);
}

export function replacementsOf({
  replaceColors = {},
  replaceFonts = {},
}: PresentationOptions): Replacement[] {
  const listOf = (kind: Mention['kind'], pairs: Readonly<Record<string, string>>): Replacement[] =>
    Object.entries(pairs).map(([from, to]) => ({
      kind,
      from: checked(kind, from),
      to: checked(kind, to),
    }));
  return [...listOf('color', replaceColors), ...listOf('font', replaceFonts)];
}

/** All mentions are read before any is changed, so two values can swap. Undefined if none changes. */
export function replaceIn(
  deck: DeckMentions,
  replacements: readonly Replacement[],
  report: Reporter,
): Uint8Array | undefined {
  const byKey = new Map(replacements.map((each) => [keyOfValue(each.kind, each.from), each]));
  const missing = new Set(byKey.values());
  let isChanged = false;
  for (const mention of deck.mentions) {
    const replacement = byKey.get(keyOfValue(mention.kind, mention.value));
    if (replacement === undefined) continue;
    missing.delete(replacement);
    if (replacement.to === mention.value || !mention.replace) continue;
    mention.replace(replacement.to);
    isChanged = true;
  }
  for (const { kind, from } of missing) {
    const subject = `the ${kind === 'color' ? 'colour' : 'font'} ${quote(from)}`;
    report({
      code: 'unmatched-replacement',
      message: `${subject} is not replaced: the deck gives it nowhere`,
    });
  }
  return isChanged ? deck.toBytes() : undefined;
}
