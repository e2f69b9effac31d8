/** The ids of the styles that PowerPoint has of its own. A deck may name one and not hold it. */

/**
 * By family: the first eight digits of the GUID of its plain style, which tell all 74 apart, and
 * then those of its style for each accent. The last family pairs the accents.
 */
const IDS = {
  themed1: '2D5ABB26 3C2FFA5D 284E427A 69C7853C 775DCB02 35758FB7 08FB837D',
  themed2: '5940675A D113A9D2 18603FDC 306799F8 E269D01E 327F97BB 638B1855',
  light1: '9D7B26C5 3B4B98B0 0E3FDE45 C083E6E3 D27102A9 5FD0F851 68D230F3',
  light2: '7E9639D4 69012ECD 72833802 F2DE63D5 17292A2E 5A111915 912C8C85',
  light3: '616DA210 BC89EF96 5DA37D80 8799B23B ED083AE6 BDBED569 E8B1032C',
  medium1: '793D81CF B301B821 9DCAF9ED 1FECB4D8 1E171933 FABFCF23 10A1B5D5',
  medium2: '073A0DAA 5C22544A 21E4AEA4 F5AB1C69 00A15C55 7DF18680 93296810',
  medium3: '8EC20E35 6E25E649 85BE263C EB344D84 EB9631B5 74C1A8A3 2A488322',
  medium4: 'D7AC3CCA 69CF1AB2 8A107856 0505E3EF C4B1156A 22838BEF 16D9F66E',
  dark1: 'E8034E78 125E5076 37CE84F3 D03447BB E929F9F4 8FD4443E AF606853',
  dark2: '5202B0CA 0660B408 - 91EBBBCC - 46F890A9',
};

export type TableStyleFamily = keyof typeof IDS;

export interface BuiltInStyleName {
  readonly family: TableStyleFamily;
  /** From 1 to 6, or 0 for the plain style. */
  readonly accent: number;
}

/** Reads an id in capitals and braces. */
export function builtInStyleNameOf(id: string): BuiltInStyleName | undefined {
  const digits = /^\{([\dA-F]{8})-/.exec(id)?.[1] ?? '';
  return (Object.keys(IDS) as TableStyleFamily[])
    .map((family) => ({ family, accent: IDS[family].split(' ').indexOf(digits) }))
    .find(({ accent }) => accent >= 0);
}
