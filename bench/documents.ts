export const svg = (css: string, content: string): string =>
  `<svg xmlns="http://www.w3.org/2000/svg" width="1000" height="600"><style><![CDATA[${css}]]></style>${content}</svg>`;

export const repeat = (count: number, make: (index: number) => string): string =>
  Array.from({ length: count }, (_, index) => make(index)).join('\n');

const color = (seed: number): string =>
  `#${((seed * 2654435761) % 0xffffff).toString(16).padStart(6, '0')}`;

export const CHART_SHAPES = 20_000;
const SHAPES_IN_SERIES = 100;

/**
 * At scale 1: 20,000 shapes in 200 series, and 1,000 rules. Those have class, descendant,
 * `:nth-child` and id selectors, and a fifth use `var()`. A tenth of the shapes have `style=""`.
 */
export function chart(scale: number): string {
  const series = (CHART_SHAPES / SHAPES_IN_SERIES) * scale;
  const rules = repeat(series, (index) =>
    [
      `.series-${index} { --tone: ${color(index)}; stroke: ${color(index + 1)} }`,
      `.series-${index} .mark { fill: var(--tone); stroke-width: ${1 + (index % 3)}px }`,
      `.series-${index} > :nth-child(${2 + (index % 5)}n + 1) { opacity: 0.${1 + (index % 9)} }`,
      `.kind-${index} { stroke: ${color(index + 2)}; stroke-dasharray: ${1 + (index % 4)} 2 }`,
      `#shape-${index * SHAPES_IN_SERIES + 7} { fill: ${color(index + 3)} }`,
    ].join('\n'),
  );
  const shape = (index: number): string => {
    const names = `id="shape-${index}" class="mark kind-${(index * 7) % series}"`;
    const style = index % 10 === 0 ? ` style="fill: ${color(index)}; opacity: 0.5"` : '';
    const [x, y] = [index % 1000, (index * 13) % 600];
    return index % 2 === 0
      ? `<rect ${names} x="${x}" y="${y}" width="4" height="${index % 50}"${style}/>`
      : `<circle ${names} cx="${x}" cy="${y}" r="3"/>`;
  };
  const group = (index: number): string =>
    `<g class="series series-${index}">${repeat(SHAPES_IN_SERIES, (each) => shape(index * SHAPES_IN_SERIES + each))}</g>`;
  return svg(rules, repeat(series, group));
}

/** About 1 KB, in the manner of a drawing program's export. */
export const ICON = `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 48 48">
  <title>Inbox</title>
  <defs>
    <style>
      .a { fill: #e8f0fe }
      .b, .c { fill: none; stroke: #1a56db; stroke-linecap: round; stroke-linejoin: round }
      .b { stroke-width: 2.5px }
      .c { stroke-width: 1.5px; opacity: 0.6 }
      .badge circle { fill: #e02424; stroke: #fff; stroke-width: 2px }
    </style>
  </defs>
  <rect class="a" x="4" y="8" width="40" height="34" rx="6"/>
  <path class="b" d="M4 28h10.5a2 2 0 0 1 1.8 1.1l1.4 2.8a2 2 0 0 0 1.8 1.1h9a2 2 0 0 0 1.8-1.1l1.4-2.8a2 2 0 0 1 1.8-1.1H44"/>
  <path class="b" d="M10 8h28a6 6 0 0 1 6 6v22a6 6 0 0 1-6 6H10a6 6 0 0 1-6-6V14a6 6 0 0 1 6-6z"/>
  <path class="c" d="M14 16h20"/>
  <path class="c" d="M14 21h14"/>
  <g class="badge">
    <circle cx="40" cy="9" r="6.5"/>
    <path d="M40 6v3.5m0 2.5v.1" style="fill:none;stroke:#fff;stroke-width:1.5;stroke-linecap:round"/>
  </g>
</svg>
`;
