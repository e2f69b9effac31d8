/** https://learn.microsoft.com/typography/opentype/spec/languagetags */

/** Of the languages for which fonts commonly have forms of their own. */
const LANGUAGE_SYSTEMS = new Map(
  (
    'af:AFK ar:ARA as:ASM az:AZE ba:BSH be:BEL bg:BGR bn:BEN ca:CAT crh:CRT cs:CSY cv:CHU cy:WEL ' +
    'da:DAN de:DEU el:ELL en:ENG eo:NTO es:ESP et:ETI fa:FAR fi:FIN fr:FRA ga:IRI gag:GAG gn:GUA ' +
    'he:IWR hi:HIN hr:HRV hu:HUN hy:HYE is:ISL it:ITA ja:JAN kk:KAZ ko:KOR ks:KSH ku:KUR ky:KIR ' +
    'la:LAT lt:LTH lv:LVI mh:MAH mk:MKD mn:MNG mo:MOL mr:MAR ms:MLY mt:MTS nb:NOR ne:NEP nl:NLD ' +
    'nn:NYN no:NOR nv:NAV pl:PLK ps:PAS pt:PTG ro:ROM ru:RUS sa:SAN sd:SND se:NSM sk:SKY sl:SLV ' +
    'sq:SQI sr:SRB sv:SVE th:THA tr:TRK tt:TAT ug:UYG uk:UKR ur:URD vi:VIT yi:JII yue:ZHH zh:ZHS'
  )
    .split(' ')
    .map((pair) => pair.split(':') as [string, string]),
);

/** The OpenType tag for the value of a `lang` attribute. */
export function languageSystemOf(language: string | undefined): string | undefined {
  if (language === undefined) return undefined;
  const [primary, ...rest] = language.toLowerCase().split(/[-_]/);
  if (primary === 'zh' && !rest.includes('hans')) {
    if (rest.includes('hk') || rest.includes('mo')) return 'ZHH';
    if (rest.includes('hant') || rest.includes('tw')) return 'ZHT';
  }
  return LANGUAGE_SYSTEMS.get(primary);
}
