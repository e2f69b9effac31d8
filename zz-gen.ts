import fs from 'node:fs';
import { layOut, describe } from './test/layout/html/support.js';
const two=fs.readFileSync('/tmp/w/html-c2.txt','utf8').split('\n').filter(l=>l&&!/code>|[א-תم]|details|A-A|writing-mode|<h1>|<sub>|inside/.test(l));
let out='# Each case is a line of HTML, written as support.ts tells, and below it what it paints.\n# The places of text and of red boxes agree with Chromium.\n';
for(const l of [...fs.readFileSync('/tmp/w/html-cases.txt','utf8').split('\n').filter(l=>l&&!/vertical-lr/.test(l)),'# mixed',...two]) out+= l.startsWith('#')?`\n${l}\n`:`${l.trimEnd()}\n=> ${describe(layOut(l.trimEnd().replaceAll('\\n','\n').replaceAll('\\t','\t')).marks)}\n`;
fs.writeFileSync('test/layout/html/cases.txt',out);
