import { loadSaccade, type Comparison, type Contender } from './comparison.js';
import { chart, repeat, svg } from './documents.js';

const ANIMATED = `<style>
  @keyframes pulse { to { fill: orange; transform: rotate(90deg) } }
  .pulse { animation: pulse 3s infinite alternate }
</style>${repeat(50, () => '<rect class="pulse" width="9" height="9"/>')}${repeat(
  50,
  () =>
    '<circle><animate attributeName="r" values="1;9;1" dur="2s" repeatCount="indefinite"/></circle>',
)}`;

const CYCLE = `<rect><set id="a" attributeName="x" to="1" begin="0; b.end" dur="0.3s"/>
  <set id="b" attributeName="y" to="1" begin="a.end + 0.1s" dur="0.2s"/></rect>`;

function frames(name: string, makeText: () => string): Contender {
  return {
    name,
    repeats: 50,
    async prepare() {
      const doc = (await loadSaccade()).parseSvg(makeText());
      let frame = 0;
      return () => doc.setTime(++frame / 25);
    },
  };
}

const FAR_SEEK: Contender = {
  name: 'a cycle, parsed and taken to 10^6 s',
  async prepare() {
    const { parseSvg } = await loadSaccade();
    return () => parseSvg(svg('', ANIMATED + CYCLE)).setTime(1e6);
  },
};

/** A frame of 100 animated shapes should cost the same among 20,000 still ones as alone. */
export const FRAME: Comparison = {
  schedule: { processes: 3, warmUps: 3, passes: 10 },
  contenders: [
    frames('alone', () => svg('', ANIMATED)),
    frames('in the chart', () => chart(1).replace('</svg>', `${ANIMATED}</svg>`)),
    FAR_SEEK,
  ],
  targets: [
    {
      name: 'a frame in the chart over one alone',
      atMost: 1.5,
      value: (time) => time('in the chart') / time('alone'),
    },
  ],
};
