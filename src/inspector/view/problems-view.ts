import { groupRepeats, type InspectedProblem } from '../problems.js';
import { counted, make, partOf, setText } from './dom.js';
import type { SourceView } from './source-view.js';

const MOST_LISTED = 200;

/** Lists each message once. Pressing one again goes on to its next place. */
export function showProblems(problems: readonly InspectedProblem[], source: SourceView): void {
  const groups = groupRepeats(problems);
  const items = groups.slice(0, MOST_LISTED).map((group) => problemItem(group, source));
  if (groups.length > MOST_LISTED) {
    items.push(make('li', 'note', `The source shows ${groups.length - MOST_LISTED} more.`));
  }
  const list = partOf('#problems', HTMLElement);
  const texts = items.map(({ textContent }) => textContent).join('');
  // A list that says the same is left alone, and so keeps the focus while an animation plays.
  if (texts !== list.textContent) list.replaceChildren(...items);
  const harmless = problems.filter(({ isHarmless }) => isHarmless).length;
  const serious = problems.length - harmless;
  const summary = serious === 0 ? 'none' : counted(serious, 'problem');
  setText(
    '#count',
    harmless === 0 ? summary : `${summary}, and ${counted(harmless, 'harmless note')}`,
  );
}

function problemItem(group: readonly InspectedProblem[], source: SourceView): HTMLElement {
  const [first] = group;
  const repeats = group.length > 1 ? ` (${group.length} times)` : '';
  const button = make(
    'button',
    '',
    make('span', 'badge', first.isHarmless ? 'harmless' : first.step),
    make('span', 'message', first.message + repeats),
    make('span', 'place', source.describe(first) ?? ''),
  );
  let presses = 0;
  button.addEventListener('click', () => source.jumpTo(group[presses++ % group.length]));
  return make('li', first.isHarmless ? 'harmless' : '', button);
}
