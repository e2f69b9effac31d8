/** https://drafts.csswg.org/css-text-3/#text-transform-property */

const WORD_START = /(?<![\p{L}\p{N}\p{M}_]['’]?)\p{L}/gu;

/** `preceding` is the text before `data`, which tells whether a word starts there. */
export function changeCase(
  data: string,
  transform: string,
  preceding: string,
  locale = 'en',
): string {
  switch (transform) {
    case 'uppercase':
      return data.toLocaleUpperCase(locale);
    case 'lowercase':
      return data.toLocaleLowerCase(locale);
    case 'capitalize':
      return (preceding + data)
        .replace(WORD_START, (letter, at: number) =>
          at < preceding.length ? letter : capital(letter),
        )
        .slice(preceding.length);
    default:
      return data;
  }
}

function capital(letter: string): string {
  const upper = letter.toUpperCase();
  return upper.length === letter.length ? upper : letter;
}
