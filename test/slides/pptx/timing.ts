/** Effects as PowerPoint writes them. */

export const aim = (id: number, part = '') =>
  `<p:tgtEl><p:spTgt spid="${id}">${part}</p:spTgt></p:tgtEl>`;

export const paragraphRange = (first: number, last = first) =>
  `<p:txEl><p:pRg st="${first}" end="${last}"/></p:txEl>`;

const startAfter = (delay: number | string, more = '') =>
  `<p:stCondLst><p:cond delay="${delay}"/>${more}</p:stCondLst>`;

/** `opening` is the behaviour's name with its attributes. It takes a second. */
export function behavior(opening: string, target: string, attribute = '', content = '') {
  const names = attribute && `<p:attrNameLst><p:attrName>${attribute}</p:attrName></p:attrNameLst>`;
  const [name] = opening.split(' ');
  const time = `<p:cTn dur="${name === 'set' ? 1 : 1000}" fill="hold"/>`;
  return `<p:${opening}><p:cBhvr>${time}${target}${names}</p:cBhvr>${content}</p:${name}>`;
}

export const appear = (target: string) =>
  behavior('set', target, 'style.visibility', '<p:to><p:strVal val="visible"/></p:to>');

export const keys = (...values: string[]) =>
  `<p:tavLst>${values.map((value, at) => `<p:tav tm="${(1e5 * at) / (values.length - 1)}"><p:val><p:strVal val="${value}"/></p:val></p:tav>`).join('')}</p:tavLst>`;

export const par = (content: string, attributes = '', before = startAfter(0), after = '') =>
  `<p:par><p:cTn fill="hold" ${attributes}>${before}<p:childTnLst>${content}</p:childTnLst>${after}</p:cTn></p:par>`;

/** Groups of effects, each a second after the one before. */
export const click = (...groups: string[]) =>
  par(
    groups.map((each, at) => par(each, '', startAfter(1000 * at))).join(''),
    '',
    startAfter('indefinite'),
  );

export const unasked = (effects: string) =>
  par(
    effects,
    '',
    startAfter('indefinite', '<p:cond evt="onBegin" delay="0"><p:tn val="2"/></p:cond>'),
  );

export const mainSequence = (...steps: string[]) =>
  `<p:seq><p:cTn id="2" dur="indefinite" nodeType="mainSeq"><p:childTnLst>${steps.join('')}</p:childTnLst></p:cTn></p:seq>`;

export const onClickOf = (id: number, effects: string) =>
  `<p:seq><p:cTn nodeType="interactiveSeq"><p:stCondLst><p:cond evt="onClick" delay="0">${aim(id)}</p:cond></p:stCondLst><p:childTnLst>${par(effects)}</p:childTnLst></p:cTn></p:seq>`;

export const timing = (...sequences: string[]) =>
  `<p:timing><p:tnLst>${par(sequences.join(''), 'id="1" dur="indefinite" nodeType="tmRoot"', '')}</p:tnLst></p:timing>`;
