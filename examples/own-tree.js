// A tiny renderer with a tree of its own, which draws rectangles as PostScript.
import { StyleEngine } from 'saccade/cascade';

const element = (name, attributes, ...children) => ({ name, attributes, children });

const root = element(
  'svg',
  { viewBox: '0 0 100 50' },
  element('rect', { class: 'bar', x: '10', height: '20' }),
  element(
    'g',
    { transform: 'translate(40)' },
    element('rect', { class: 'bar top', height: '80%' }),
  ),
);

const adapter = {
  getLocalName: ({ name }) => name,
  getNamespaceURI: () => 'http://www.w3.org/2000/svg',
  getAttributes: ({ attributes }) =>
    Object.entries(attributes).map(([localName, value]) => ({ localName, value })),
  getChildren: ({ children }) => children,
  getText: () => '',
};

const css = '.bar { width: 1.5em; fill: var(--tone, blue); &.top { --tone: hsl(0 100% 50%) } }';
const engine = new StyleEngine(root, adapter, { css: [css] });

function draw(node) {
  const style = engine.styleOf(node);
  if (style.get('display') === 'none') return;
  const { a, b, c, d, e, f } = style.matrix;
  console.log(`gsave [${a} ${b} ${c} ${d} ${e} ${f}] concat`);
  const fill = style.get('fill');
  if (node.name === 'rect' && fill.kind === 'color') {
    const { red, green, blue } = fill.color;
    const box = ['x', 'y', 'width', 'height'].map((name) => style.get(name));
    console.log(`${red / 255} ${green / 255} ${blue / 255} setrgbcolor ${box.join(' ')} rectfill`);
  }
  node.children.forEach(draw);
  console.log('grestore');
}

console.log('%!PS');
draw(root);
console.log('showpage');
