/** The preset patterns, each a tile of 8 by 8 pixels: ECMA-376 part 1, 20.1.10.51. */

/** Two hex digits are a row. A shorter tile repeats. */
// prettier-ignore
const TILES: Readonly<Record<string, string>> = {
  pct5: '80000000 08000000', pct10: '80000800', pct20: '88002200', pct25: '8822', pct30: 'aa44aa11',
  pct40: 'aa55aa51 aa55aa15', pct50: 'aa55', pct60: 'ee55bb55', pct70: '77dd', pct75: '77ffddff',
  pct80: 'effffeff', pct90: 'fffffff7 ffffff7f',
  horz: 'ff000000 00000000', ltHorz: 'ff000000', dkHorz: 'ffff0000', narHorz: 'ff00',
  dashHorz: 'f0000000 0f000000', vert: '80', ltVert: '88', dkVert: 'cc', narVert: '55',
  dashVert: '80808080 08080808', cross: 'ff808080 80808080', lgGrid: 'ff808080 80808080',
  smGrid: 'ff888888', dotGrid: 'aa008000 80008000', dnDiag: '80402010 08040201',
  upDiag: '01020408 10204080', ltDnDiag: '88442211', ltUpDiag: '11224488', dkDnDiag: 'cc663399',
  dkUpDiag: '3366cc99', wdDnDiag: 'c1e07038 1c0e0783', wdUpDiag: '83070e1c 3870e0c1',
  dashDnDiag: '00008844 22110000', dashUpDiag: '00001122 44880000', diagCross: '81422418 18244281',
  smCheck: '99666699', lgCheck: 'f0f0f0f0 0f0f0f0f', smConfetti: '80084002 10012004',
  lgConfetti: 'b130031b d8c00c8d', horzBrick: 'ff808080 ff080808', diagBrick: '01020408 18244281',
  solidDmnd: '10387cfe 7c381000', openDmnd: '82442810 28448201', dotDmnd: '80002200 08002200',
  plaid: 'aa55aa55 f0f0f0f0', sphere: '77898f8f 7798f8f8', weave: '88542245 88142251',
  divot: '00100810 00800180', shingle: '03844830 0c020101', wave: '001825c0',
  trellis: 'ff66ff99', zigZag: '81422418',
};

/** From the top, with the highest bit on the left. */
export function patternRowsOf(name = ''): number[] {
  const rows = TILES[Object.hasOwn(TILES, name) ? name : 'pct5'].match(/\w\w/g) ?? [];
  return Array.from({ length: 8 }, (_, at) => parseInt(rows[at % rows.length], 16));
}
