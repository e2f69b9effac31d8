import { slide, textBox, zippedDeck } from '../test/slides/support.js';
import { loadSlides, type Comparison } from './comparison.js';

const NAME = '800 slides, opened and styled';

const ITEM =
  '<text:list-item><text:p>A point, <text:span>well made</text:span></text:p></text:list-item>';
const SLIDE = slide(
  textBox('<text:p>A title</text:p>', 'presentation:class="title"') +
    textBox(`<text:list>${ITEM.repeat(5)}</text:list>`, 'presentation:class="outline"'),
);

export const LONG_DECK: Comparison = {
  schedule: { processes: 1, warmUps: 3, passes: 5 },
  contenders: [
    {
      name: NAME,
      async prepare() {
        const { loadPresentation } = await loadSlides();
        const bytes = zippedDeck({ slides: SLIDE.repeat(800) });
        return async () => {
          const deck = await loadPresentation(bytes, { css: ['[role=title] { color: navy }'] });
          return deck.elements.map((element) => deck.styleOf(element));
        };
      },
    },
  ],
  targets: [{ name: 'milliseconds for 800 slides', atMost: 3000, value: (time) => time(NAME) }],
};
