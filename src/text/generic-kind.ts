const KIND_BY_NAME: readonly (readonly [RegExp, string])[] = [
  [/emoji|symbol|icon|math/i, 'symbols'],
  [/mono\b|monospace|code\b|courier|consol|menlo|monaco/i, 'monospace'],
  [/sans|grotes/i, 'sans-serif'],
  [/serif|times|roman|garamond|palatino|cambria|baskerville/i, 'serif'],
  [/display/i, 'fantasy'],
  [/script|hand/i, 'cursive'],
];

/** The generic family that a name suggests, or `symbols` for a font that is not meant for words. */
export function kindByName(family: string): string | undefined {
  return KIND_BY_NAME.find(([pattern]) => pattern.test(family))?.[1];
}
