/** The places at which a file gives a colour or a font. The palette counts them, and replacing edits them. */

export interface Mention {
  readonly kind: 'color' | 'font';
  /** A colour as `#rrggbb`, or one family. */
  readonly value: string;
  /** The slot of the theme that it defines. */
  readonly slot?: string;
  /** The slot of the theme that it is a shade of. */
  readonly shadeOf?: string;
  /** Left out of the palette, as a theme's fonts for dozens of scripts are. */
  readonly isUnlisted?: boolean;
  /** Undefined for a reference, which changes with what it refers to. */
  readonly replace: ((value: string) => void) | undefined;
}

export interface DeckMentions {
  readonly mentions: readonly Mention[];
  /** The file with what has been replaced. */
  toBytes(): Uint8Array;
}

/** The same mention, which also tells when it is replaced. */
export function watched(mention: Mention, onChange: () => unknown): Mention {
  const { replace } = mention;
  if (replace === undefined) return mention;
  return {
    ...mention,
    replace(value) {
      onChange();
      replace(value);
    },
  };
}

/** The names of fonts ignore case. */
export function keyOfValue(kind: Mention['kind'], value: string): string {
  return `${kind} ${value.toLowerCase()}`;
}
