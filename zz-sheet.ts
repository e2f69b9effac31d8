import fs from 'node:fs';
import { expand } from './test/layout/html/support.js';
const cases = String.raw`<ul><li>One<ul><li>Two<ul><li>Three</li></ul></li></ul></li></ul><ul style="list-style-position:inside;padding:0"><li>in</li></ul>
<ol start="3" style="margin:0"><li>a</li><li value="9">b</li><li><p>c</p></li></ol><ol type="I" reversed="" style="margin:0"><li>a</li><li/></ol>
<u>under gy</u> <s>strike</s> [text-decoration:overline red|over] [font-size:30px;text-decoration:underline line-through|Big[font-size:12px|sm]] [text-decoration:underline wavy|wavy] [text-decoration:underline dotted|dots] [text-decoration:underline double|double]
{text-shadow:2px 2px 2px red,-1px -1px blue;font-size:24px|Shadow}{background:linear-gradient(90deg,red,blue);background-clip:text;color:transparent;font-size:24px;font-weight:bold|Gradient}
{width:80px;overflow:hidden;white-space:nowrap;text-overflow:ellipsis;B|Some long text here}{display:-webkit-box;-webkit-box-orient:vertical;-webkit-line-clamp:2;overflow:hidden|Some long text here that goes on and on for more lines than two}{width:60px|hy&#173;phen&#173;ation&#173;rules}
<table border="1" cellpadding="4" style="width:100%;border-collapse:collapse"><tr bgcolor="yellow"><th>A</th><th>B1</th></tr><tr><td>x</td><td style="border:3px solid green">x</td></tr><tr><td colspan="2" style="border:1px dashed">y</td></tr></table>
<table border="1"><caption>Cap</caption><tr bgcolor="yellow"><td>A</td><td>b</td></tr></table><hr/>x
{position:relative;height:60px|{position:absolute;z-index:2;left:20px;top:10px;width:40px;height:40px;background:green|}{position:absolute;z-index:-1;width:50px;height:30px;B|}text over it{opacity:.5;background:blue;height:20px|}}{transform:rotate(10deg);background:gold|turned}
{overflow:hidden;border-radius:20px;height:50px;border:2px solid|{height:30px;B|clip}{position:relative;background:gold;height:40px|rel}}
[border:1px solid;border-radius:4px;padding:2px;background:#eee|inline box that wraps over lines] <code>code</code> <q>quote <q>in</q></q> <span class="p">mid</span>
{writing-mode:vertical-rl;height:80px;border-left:3px solid red|Vertical 日本語 text}
{direction:rtl|שלום <b>עולם</b> abc 123<ul><li>א</li></ul>}مر<b style="color:red;font-weight:normal">حب</b>ا
<svg xmlns="http://www.w3.org/2000/svg" width="30" height="30" style="transform:rotate(20deg);opacity:.5"><rect width="30" height="30"/></svg> x <details><summary>Sum</summary>no</details>
<h3 class="c">One</h3><h3 class="c">Two</h3><pre>a	b</pre>
<math xmlns="http://www.w3.org/1998/Math/MathML" display="block"><mfrac><mi>a</mi><mn>2</mn></mfrac></math>x <math xmlns="http://www.w3.org/1998/Math/MathML"><msup><mi>a</mi><mn>2</mn></msup></math> y`.split('\n');
fs.writeFileSync('/tmp/w/html-sheet.svg',`<svg xmlns="http://www.w3.org/2000/svg" width="700" height="360"><style>.p::before{content:"[";color:red}.p::after{content:"";display:inline-block;width:8px;height:8px;background:blue}div{counter-reset:n}.c{margin:0}.c::before{counter-increment:n;content:counter(n,upper-alpha) ". "}</style>${cases.map((c,i)=>`<foreignObject x="${i%5*140+5}" y="${Math.floor(i/5)*120+5}" width="130" height="110" style="font:14px Liberation Sans"><div xmlns="http://www.w3.org/1999/xhtml">${expand(c)}</div></foreignObject>`).join('')}</svg>`);
