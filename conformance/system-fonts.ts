/** Whether text gets the installed face that Chromium gives it. */

import { FontSet } from '../src/text/font-set.js';
import { gatherFonts } from '../src/text/load-fonts.js';
import { withPage } from './chromium.js';
import type { Case, Failure, Suite } from './suite.js';

interface FontQuestion {
  /** As in CSS. */
  readonly families: string;
  readonly text?: string;
  readonly weight?: number;
  readonly style?: 'italic';
  readonly stretch?: number;
  readonly language?: string;
}

const GENERICS = 'serif,sans-serif,monospace,cursive,fantasy,system-ui,math'.split(',');

const NAMES = `Arial,arial,Helvetica,Helvetica Neue,Arial Narrow,Arial Black,Arimo,Albany,Times,
Times New Roman,TimesNewRoman,Times-Roman,Tinos,Courier,Courier New,Cousine,Verdana,Trebuchet MS,
Tahoma,Georgia,Calibri,Cambria,Consolas,Menlo,Monaco,Segoe UI,Roboto,Inter,Open Sans,Ubuntu,Impact,
Comic Sans MS,Lucida Console,Palatino,Palatino Linotype,Bookman,ITC Bookman,Century Schoolbook,
Avant Garde,Zapf Chancery,Zapf Dingbats,Symbol,StarSymbol,Wingdings,Bitstream Vera Sans,
Bitstream Vera Serif,Bitstream Vera Sans Mono,DejaVu LGC Sans,DejaVuSans,dejavu sans,Nimbus Sans L,
Noto Sans,SimSun,MS Gothic,sans,Sans,sans serif,mono,Mono,Monospace,serif,sans-serif,monospace,
cursive,fantasy,system-ui,math,emoji,fangsong,ui-serif,ui-sans-serif,ui-monospace,ui-rounded,
-apple-system,BlinkMacSystemFont,DejaVu Sans Condensed,DejaVu Sans Light,DejaVu Sans Bold,
Liberation Sans Bold,--help,Arial:bold`.split(/,\s*/);

const WEIGHTS = [100, 200, 300, 350, 500, 550, 600, 700, 900];
const CHARACTERS = [...'漢あ한אبกकԱაΩЖơ→⇒✓✔★☐♥⚠∑∀≤⌘⏎─█●①€₹ℝ𝒜😀☺、！'];
const LANGUAGES = ['ja', 'zh-CN', 'zh-TW', 'ko', 'ar', 'fa', 'he'];

function questionsAbout(installed: readonly string[]): FontQuestion[] {
  const quoted = (name: string): string => `"${name}"`;
  const styled = [...GENERICS.slice(0, 3), 'system-ui', ...installed.map(quoted)];
  return [
    // The second family shows whether the first was passed over.
    ...[...GENERICS, ...[...NAMES, ...installed].map(quoted)].flatMap((name) => [
      { families: name },
      { families: `${name}, monospace` },
    ]),
    ...styled.flatMap((families): FontQuestion[] => [
      ...WEIGHTS.map((weight) => ({ families, weight })),
      { families, style: 'italic' },
      { families, style: 'italic', weight: 700 },
      { families, stretch: 75 },
    ]),
    ...CHARACTERS.flatMap((text): FontQuestion[] => [
      ...GENERICS.slice(0, 3).map((families) => ({ families, text })),
      { families: 'Arial', text, weight: 700 },
      { families: 'Arial', text, style: 'italic' },
    ]),
    ...LANGUAGES.flatMap((language) =>
      [...'漢ب→✓'].map((text) => ({ families: 'Arial', text, language })),
    ),
  ];
}

function spanOf(question: FontQuestion): string {
  const { families, text = 'a', weight = 400, style = 'normal', stretch = 100 } = question;
  const font = `font: ${style} ${weight} 16px ${families}; font-stretch: ${stretch}%`;
  const language = question.language === undefined ? '' : `lang=${question.language}`;
  return `<p ${language} style='${font}'>${text}</p>`;
}

/** The PostScript name of the face of each question. */
function askChromium(questions: readonly FontQuestion[]): Promise<string[]> {
  return withPage(async (page) => {
    await page.goto('about:blank');
    await page.setContent(questions.map(spanOf).join(''));
    await page.evaluate(() => document.body.offsetHeight);
    const tools = await page.context().newCDPSession(page);
    const { root } = await tools.send('DOM.getDocument');
    await tools.send('CSS.enable');
    const found = await tools.send('DOM.querySelectorAll', { nodeId: root.nodeId, selector: 'p' });
    const answers = await Promise.all(
      found.nodeIds.map((nodeId) => tools.send('CSS.getPlatformFontsForNode', { nodeId })),
    );
    await tools.detach();
    return answers.map(({ fonts }) => fonts[0].postScriptName);
  });
}

/** Faces are compared by their family and traits, with nothing faked. */
function judge(fonts: FontSet, question: FontQuestion, theirs: string): Failure {
  const { text = 'a', families: list, ...traits } = question;
  const families = list
    .split(', ')
    .map((name) => ({ name: name.replaceAll('"', ''), generic: GENERICS.includes(name) }));
  const plain = { ...traits, size: 16, synthesizesWeight: false, synthesizesStyle: false };
  const entry = fonts.local(theirs);
  if (entry === undefined) return `Chromium has ${theirs}, which we do not list`;
  const pinned = new FontSet(fonts.loaded);
  pinned.declare({ ...entry, family: 'pinned', open: (settings) => entry.open(settings) });
  const [ours, expected] = [
    fonts.resolve({ ...plain, families }),
    pinned.resolve({ ...plain, families: ['pinned'] }),
  ].map((font) => {
    const [{ face }] = font.clusters(text, 'ltr');
    return `${face.family} ${face.weight} ${face.style} ${face.stretch}%`;
  });
  return ours === expected ? undefined : `${ours}, but Chromium has ${expected}`;
}

export const SYSTEM_FONTS_SUITE: Suite = {
  name: 'fonts/system',
  // Chromium loses a family whose Type 1 copy fontconfig happens to list first, and we do not. With
  // Ghostscript's fonts installed, that is 42 cases.
  floor: 94,
  cases(): Case[] {
    const loaded = gatherFonts([]);
    const fonts = new FontSet(loaded);
    const installed = [...new Set(loaded.faces().map(({ family }) => family))];
    const questions = questionsAbout(installed.slice(0, 40));
    let answers: Promise<string[]> | undefined;
    return questions.map((question, index) => ({
      name: Object.values(question).join(' '),
      check: async () =>
        judge(fonts, question, (await (answers ??= askChromium(questions)))[index]),
    }));
  },
};
