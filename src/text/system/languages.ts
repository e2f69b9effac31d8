/** The languages whose fonts differ, with letters that a font must have to be one for them. */
const SAMPLE_LETTERS = new Map(
  Object.entries({
    en: 'Azéï',
    ja: 'あア亜込',
    ko: '가힝',
    'zh-cn': '这们汉',
    'zh-tw': '這們漢',
    'zh-hk': '這們嘅',
    ar: 'ابي',
    fa: 'پچژی',
    ur: 'ٹڈے',
    he: 'את',
    th: 'กฮ',
    hi: 'कह',
    el: 'Ωά',
    ru: 'Яё',
    vi: 'ơệ',
  }),
);

/** fontconfig's name for the language of a tag or a locale. Any that we do not know counts as English. */
export function fontLanguageOf(tag: string): string {
  const [language, ...details] = tag.toLowerCase().split(/[-_.@]/);
  if (language !== 'zh') return SAMPLE_LETTERS.has(language) ? language : 'en';
  if (details.includes('hans')) return 'zh-cn';
  if (details.includes('hk') || details.includes('mo')) return 'zh-hk';
  return details.includes('tw') || details.includes('hant') ? 'zh-tw' : 'zh-cn';
}

export function sampleLettersOf(language: string): number[] {
  return [...(SAMPLE_LETTERS.get(language) ?? '')].map((letter) => letter.charCodeAt(0));
}
