/** The widths of one face, in the packed form that scripts/font-widths.ts writes. */

export const TABLE_EM = 2048;

/** Each width is two digits in base 64, and the digits are the characters from this one on. */
export const FIRST_DIGIT = 0x28;

export interface PackedFace {
  /** Of the characters in `TABLED_CHARACTERS`. */
  readonly widths: string;
  /** Pairs of characters, one after another, by what is added between the two. */
  readonly kerning?: Readonly<Record<string, string>>;
}

/** An italic that is left out has the widths of its upright face. */
export interface PackedFamily {
  readonly regular: PackedFace;
  readonly bold: PackedFace;
  readonly italic?: PackedFace;
  readonly boldItalic?: PackedFace;
}

/** Other letters with accents are as wide as their base letters. */
export const TABLED_CHARACTERS =
  ' !"#$%&\'()*+,-./0123456789:;<=>?@ABCDEFGHIJKLMNOPQRSTUVWXYZ[\\]^_`abcdefghijklmnopqrstuvwxyz{|}~' +
  '¡¢£¤¥¦§¨©ª«¬®¯°±²³´µ¶·¸¹º»¼½¾¿ÆÐ×ØÞßæìíîïð÷øþŒœ–—‘’‚“”„†•…‰‹›€™';

/** Letters of other alphabets, each followed by a Latin one that is about as wide. */
const LOOKALIKES =
  'ŁLłtĐDđdıi\u2010-\u2011-\u2212+' +
  'ΑAΒBΓLΔAΕEΖZΗHΘOΙIΚKΛAΜMΝNΞEΟOΠHΡPΣEΤTΥYΦOΧXΨMΩO' +
  'αaβbγyδoεcζzηnθoιiκkλyμuνvξzοoπwρpςcσoτrυuφwχxψwωw' +
  'АAБBВBГLДAЕEЖWЗZИNКKЛAМMНHОOПHРPСCТTУYФOХXЦHЧPШWЩWЪOЫMЬBЭCЮWЯRІIЄC' +
  'аaбbвaгrдpеeжwзzиuкkлnмwнnоoпnрpсcтzуyфmхxцuчkшmщmъbыwьkэcюwяaіiєc';

/** In ems, for characters that another font would most likely draw. */
const CLASS_WIDTHS: readonly (readonly [RegExp, number])[] = [
  [/^[\p{Default_Ignorable_Code_Point}\p{Cc}\p{M}]/u, 0],
  [/^\p{Emoji_Presentation}(?!\ufe0e)|\ufe0f/u, 1.25],
  [/^[\uff61-\uffdc\u2000\u2002]/, 0.5],
  [/^[\p{sc=Han}\p{sc=Hangul}\u2001\u2003\u3000-\u33ff\uff01-\uff60]/u, 1],
  [/^[\u2006\u2009\u200a\u202f]/, 0.2],
  [/^[\u2190-\u21ff\u2460-\u24ff\u25a0-\u2bff]/, 0.9],
  [/^\p{sc=Arabic}/u, 0.45],
];

/** In units of `TABLE_EM`. */
export class WidthTable {
  readonly #widths = new Map<string, number>();
  readonly #kerning = new Map<string, number>();

  /** A number is the width of all characters, in a monospaced face. */
  constructor(face: PackedFace | number) {
    const digit = (text: string, at: number): number => text.charCodeAt(at) - FIRST_DIGIT;
    [...TABLED_CHARACTERS].forEach((character, index) => {
      const width =
        typeof face === 'number'
          ? face
          : 64 * digit(face.widths, 2 * index) + digit(face.widths, 2 * index + 1);
      this.#widths.set(character, width);
    });
    for (let at = 0; at < LOOKALIKES.length; at += 2) {
      this.#widths.set(LOOKALIKES[at], this.widthOf(LOOKALIKES[at + 1]));
    }
    for (const [amount, pairs] of Object.entries(
      (typeof face === 'object' && face.kerning) || {},
    )) {
      for (const pair of pairs.match(/../g) ?? []) this.#kerning.set(pair, Number(amount));
    }
  }

  widthOf(cluster: string): number {
    const known = this.#widths.get(cluster);
    if (known !== undefined) return known;
    const ems = CLASS_WIDTHS.find(([pattern]) => pattern.test(cluster))?.[1];
    if (ems !== undefined) return ems * TABLE_EM;
    const base = this.#widths.get(cluster.normalize('NFKD')[0]);
    return base ?? this.widthOf(/^\p{Lu}/u.test(cluster) ? 'H' : 'n');
  }

  kerningOf(left: string, right: string): number {
    return this.#kerning.get(left + right) ?? 0;
  }
}
