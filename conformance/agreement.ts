const NUMBER = /[+-]?(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?/gi;
const URL_FOLDERS = /(?<=url\("?)[^")]*\//g;
/** Matches the text before a number when that number is a red, green or blue channel. */
const BEFORE_CHANNEL = /rgba?\((?:[^,()]*,){0,2}\s*$/;

function numbersAgree(ours: number, theirs: number, isChannel: boolean): boolean {
  const tolerance = isChannel ? 1 : Math.max(0.005, Math.abs(theirs) * 0.001);
  return Math.abs(ours - theirs) <= tolerance;
}

/** Two computed values agree when their text is equal apart from rounding and folders in URLs. */
export function valuesAgree(ourValue: string, theirValue: string): boolean {
  if (ourValue === theirValue) return true;
  const ours = ourValue.replace(URL_FOLDERS, '');
  const theirs = theirValue.replace(URL_FOLDERS, '');
  if (ours.replace(NUMBER, '0') !== theirs.replace(NUMBER, '0')) return false;
  const ourNumbers = [...ours.matchAll(NUMBER)];
  return [...theirs.matchAll(NUMBER)].every(({ 0: number, index }, place) => {
    const isChannel = BEFORE_CHANNEL.test(theirs.slice(0, index));
    return numbersAgree(Number(ourNumbers[place][0]), Number(number), isChannel);
  });
}
