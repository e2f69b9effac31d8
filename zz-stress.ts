import { layOut, describe } from './test/layout/html/support.js';
const T=(n,h,o={})=>{const t=process.cpuUsage().user;let r;try{r=describe(layOut(h,o).marks).slice(0,50)}catch(e){r=e.stack.slice(0,200)}console.log(n,Math.round((process.cpuUsage().user-t)/1000),r)};
T('long','AA x '.repeat(5000)); T('word','{word-break:break-word|'+'A'.repeat(30000)+'}'); T('spans','<b>A</b>'.repeat(5000)); T('floats','{float:left;width:9px;height:1px|}'.repeat(5000));
T('inlinefloats','x[float:left;width:0;height:1px|]'.repeat(3000));
T('blocks','{B|x}'.repeat(5000));T('counters','<i/>'.repeat(3000),{sheet:'i::before{content:counters(a,".")}'});
T('span','<table style="border-collapse:collapse" border="1">'+'<tr><td colspan="99999" rowspan="0">x</td></tr>'.repeat(300)+'</table>');
T('grid','{display:grid;grid-template-columns:repeat(99999999,1px)|'+'{grid-area:span 99999/span 99999|x}'.repeat(3)+'}');
T('huge','{width:1e38px;padding:1e38px;font-size:1e30px;text-decoration:underline wavy;display:flex|{flex:1e38 1e38|A}}');
T('empty','<table/><table><tr/></table><table><tbody/><col/></table>{display:flex|}{display:grid|}<li/>');
