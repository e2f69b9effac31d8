import { choices, Random } from './random.js';

const STRAIGHT_PATHS = choices(`M10 20H113V70 | m5 5 41 30-20 47z | M0 0h17v23zM50 50v31 |
  M0 0h19M50 50v13h29z | M10 20 | M10 20L10 20 | M10 20M30 40Z | M1 2M10 20v11 |
  M3 4h37v0h0l9 43L3 4 | M70 10H9V51 | m9 1 33 70 20 17z`);
const CURVED_PATHS = choices(`M20 160C20 20 180 20 180 160 | M40 10C90 0 150 60 190 150 |
  M10 80Q90 0 170 80T330 80 | M10 90A80 60 20 0 1 170 90 | M0 0C60 0 90 30 90 90S120 180 180 180`);
const LENGTHS = choices(
  '0 | 7px | 23px | 61px | -13px | 1.5em | 20% | 50% | 85% | calc(30% + 9px)',
);
const SIZES = choices('31px | 47px | 80px | 4em | 40% | calc(10% + 50px)');
const DISTANCES = choices(`0 | 0% | 100% | 12.3% | 37.1% | 58.7% | 91.9% | 131.3% | -21.7% | 200% |
  14.2px | 77.7px | -9.1px | 301.3px | 2.1em | calc(41.3% - 5px)`);
const ANGLES = choices('0deg | 30deg | 90deg | 135deg | -70deg | 0.7turn | 2rad | 400deg');
const POSITIONS = choices('center | left | right bottom | top | right 5px bottom 10%');
const RAY_SIZES = choices(
  'closest-side | closest-corner | farthest-side | farthest-corner | sides',
);
const BOXES = choices('content-box | padding-box | border-box | fill-box | stroke-box | view-box');

/** The shapes that `url()` may name. */
export const MOTION_TARGETS = `<defs>
  <path id="line" d="M5 9H90L130 77" transform="scale(2)" pathLength="3"/>
  <rect id="box" x="10" y="5%" width="93" height="41"/><line id="rod" x2="50%" y2="33"/>
  <polygon id="ring" points="3 3 80 11 40 67"/><polyline id="zig" points="3 3 80 11 40 67"/>
  <circle id="disc" cx="90" cy="80" r="70"/><ellipse id="oval" cx="9" rx="90" ry="70"/>
  <rect id="pill" width="190" height="150" rx="60"/><rect id="flat" x="7" y="9" width="30"/>
  <circle id="dot" cx="8" cy="6"/><path id="hidden" d="M9 9h70" display="none"/>
  <g id="group" display="none"><path id="inside" d="M9 9h70"/></g>
  <a display="none"><path id="unstyled" d="M9 9h70"/></a>
</defs>`;

const STRAIGHT_TARGETS = choices(
  'line | box | rod | ring | zig | flat | dot | hidden | group | inside | unstyled | missing',
);
const CURVED_TARGETS = choices('disc | oval | pill');

export const MOTION_LONGHANDS = choices(
  'offset-path | offset-distance | offset-rotate | offset-anchor | offset-position',
);

/** Writes values of `offset` and its longhands. */
export class MotionWriter {
  /** Whether any path so far may have a curve. */
  hasCurves = false;
  readonly #random: Random;
  /** Most paths are of one kind and in one box, so that keyframes can blend. */
  readonly #kind: number;
  readonly #box: string;

  constructor(random: Random) {
    this.#random = random;
    this.#kind = random.below(100);
    this.#box = this.#maybe(random.pick(BOXES), 25);
  }

  value(name: string): string {
    const random = this.#random;
    switch (name) {
      case 'offset-path':
        return random.percent(4)
          ? random.pick(['none', ...BOXES])
          : `${this.#shape()} ${this.#box}`;
      case 'offset-distance':
        return random.pick(DISTANCES);
      case 'offset-rotate': {
        const [keyword, angle] = [random.pick(['auto', 'reverse']), random.pick(ANGLES)];
        return random.pick([keyword, angle, `${keyword} ${angle}`, `${angle} ${keyword}`]);
      }
      case 'offset-anchor':
        return random.percent(20) ? 'auto' : this.#position();
      case 'offset-position':
        return random.percent(30) ? random.pick(['auto', 'normal']) : this.#position();
      default:
        return this.#shorthand();
    }
  }

  #shorthand(): string {
    const [path, distance, rotate, anchor, position] = MOTION_LONGHANDS.map((name) =>
      this.value(name),
    );
    const along = [this.#maybe(distance, 80), this.#maybe(rotate)];
    if (this.#random.percent(50)) along.reverse();
    return [this.#maybe(position), path, ...along, this.#maybe(`/ ${anchor}`)].join(' ');
  }

  #shape(): string {
    const random = this.#random;
    const length = (): string => random.pick(LENGTHS);
    const size = (): string => random.pick(SIZES);
    const point = (): string => `${length()} ${length()}`;
    const radius = (): string => random.pick([...SIZES, 'closest-side', 'farthest-side']);
    const at = (): string => this.#maybe(`at ${this.#position()}`);
    const round = (): string => (random.percent(30) ? this.#curved(`round ${size()}`) : '');
    const ending = (): string => this.#maybe(', close');
    const straight = (): string => `path('${random.pick(STRAIGHT_PATHS)}')`;
    const ray = (): string => {
      const extent = `${this.#maybe(random.pick(RAY_SIZES))} ${this.#maybe('contain', 25)}`;
      return `ray(${random.pick(ANGLES)} ${extent} ${at()})`;
    };
    const kinds = [
      straight,
      straight,
      ray,
      ray,
      () => this.#curved(`path('${random.pick(CURVED_PATHS)}')`),
      () => `url(#${random.pick(STRAIGHT_TARGETS)})`,
      () => this.#curved(`url(#${random.pick(CURVED_TARGETS)})`),
      () => this.#curved(`circle(${this.#maybe(radius(), 80)} ${at()})`),
      () => this.#curved(`ellipse(${radius()} ${radius()} ${at()})`),
      () => `inset(${random.several(1, 4, length).join(' ')} ${round()})`,
      () => `rect(${length()} ${size()} ${size()} ${length()} ${round()})`,
      () => `xywh(${point()} ${size()} ${size()} ${round()})`,
      () => `polygon(${random.several(3, 4, point).join(', ')})`,
      () => `shape(from ${point()}, hline to ${size()}, vline to ${size()}${ending()})`,
    ];
    return kinds[(random.percent(85) ? this.#kind : random.below(100)) % kinds.length]();
  }

  #position(): string {
    const random = this.#random;
    if (random.percent(35)) return random.pick(POSITIONS);
    return `${random.pick(LENGTHS)} ${random.pick(LENGTHS)}`;
  }

  #curved(text: string): string {
    this.hasCurves = true;
    return text;
  }

  #maybe(text: string, chance = 50): string {
    return this.#random.percent(chance) ? text : '';
  }
}

/** Each property with a fixed choice of values between bars, for the generated documents. */
export const MOTION_VALUES = ['offset', ...MOTION_LONGHANDS].map((name, seed) => {
  const random = new Random(seed);
  const values = random.several(40, 40, () => new MotionWriter(random).value(name).trim());
  return [name, values.join(' | ')] as const;
});
