const NOT_ASCII = /[\x80-\uffff]/;

/** CSS folds the case of ASCII letters only: the Kelvin sign is not a "k". */
export function asciiLowerCase(text: string): string {
  for (let index = 0; index < text.length; index++) {
    const code = text.charCodeAt(index);
    if (code >= 0x41 && code <= 0x5a) return withoutCapitals(text);
  }
  return text;
}

function withoutCapitals(text: string): string {
  if (!NOT_ASCII.test(text)) return text.toLowerCase();
  return text.replace(/[A-Z]+/g, (run) => run.toLowerCase());
}
