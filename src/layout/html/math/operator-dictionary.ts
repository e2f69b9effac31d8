/** https://w3c.github.io/mathml-core/#operator-dictionary */

export type OperatorForm = 'infix' | 'prefix' | 'postfix';

export type OperatorFlag = 'stretchy' | 'symmetric' | 'largeop' | 'movablelimits';

export interface OperatorCategory {
  /** Before and after it, in eighteenths of an em. */
  readonly spaces: readonly [left: number, right: number];
  readonly flags: readonly OperatorFlag[];
}

type CategoryRow = readonly [texts: RegExp, left: number, right: number, ...flags: OperatorFlag[]];

const ARROWS =
  /^[←-↕↚-↮↰-↵↹↼-⇕⇚-⇰⇳-⇿➔➙➛-➡➥➦➨-➯➱➳➵➸➺-➾⟰⟱⟴-⟿⤀-⤠⤴-⤷⥂-⥵⥼-⥿⬄-⬇⬌-⬑⬰-⬾⭀-⭌⭠-⭥⭪-⭭⭰-⭳⭺-⭽⮀-⮇⮕⮠-⮯⮸]$/;
const SUMS = /^(?:[-+/±÷⁄−-∖∧-∪∶∸⊌-⊎⊓-⊖⊘⊝-⊟⊻-⊽⋎⋏⋒⋓➕-➗⦸⦼⧄⧅⧵-⧻⨟-⨮⨸-⨺⨾⩀-⩏⩑-⩣⫛⫶⫻⫽]|&&)$/;
const PRODUCTS = /^(?:[%*.?@^·×•⁃∗-∙≀⊗⊙-⊛⊠⊡⊺⋄-⋇⋉-⋌⌅⌆⟋⟍⧆-⧈⧔-⧗⧢⨝⨞⨯-⨷⨻-⨽⨿⩐⩤⩥\u2adc-\u2add⫾]|\*\*|<>)$/;

const CATEGORIES: Readonly<Record<OperatorForm, readonly CategoryRow[]>> = {
  infix: [
    [ARROWS, 5, 5, 'stretchy'],
    [SUMS, 4, 4],
    [PRODUCTS, 3, 3],
    [/^[\\_\u2061-\u2064∆]$/, 0, 0],
    [/^[,:;]$/, 0, 3],
    [/^[|∼]$/, 5, 5],
  ],
  prefix: [
    [/^(?:[-!+¬±‘“∀∁∃∄∇−∓∟-∢∴∵∼⊾⊿⌐⌙➕➖⟀⦛-⦯⫬⫭]|\|\|)$/, 0, 0],
    [/^[([{|‖⌈⌊\u2329❲⟦⟨⟪⟬⟮⦀⦃⦅⦇⦉⦋⦍⦏⦑⦓⦕⦗⦙⧘⧚⧼]$/, 0, 0, 'stretchy', 'symmetric'],
    [/^[∫-∳⨋-⨜]$/, 3, 3, 'symmetric', 'largeop'],
    [/^[∏-∑⋀-⋃⨀-⨊⨝⨞⫼⫿]$/, 3, 3, 'symmetric', 'largeop', 'movablelimits'],
    [/^[ⅅⅆ∂√-∜]$/, 3, 0],
  ],
  postfix: [
    [/^(?:[!"%&'`¨°²-´¸¹ˊˋ˘-˚˝’-‛”-‟′-‷⁗⏍]|\u0311|\u20db|\u20dc|!!|\+\+|--|\|\|)$/, 0, 0],
    [/^[)\]|}‖⌉⌋\u232a❳⟧⟩⟫⟭⟯⦀⦄⦆⦈⦊⦌⦎⦐⦒⦔⦖⦘⦙⧙⧛⧽]$/, 0, 0, 'stretchy', 'symmetric'],
    [/^(?:[\^_~¯ˆˇˉˍ˜˷‾⌢⌣⎴⎵⏜-⏡]|\u0302)$/, 0, 0, 'stretchy'],
  ],
};

const RELATION: OperatorCategory = { spaces: [5, 5], flags: [] };

/** The first of the forms that the dictionary has the text in. */
export function categoryOf(text: string, forms: readonly OperatorForm[]): OperatorCategory {
  // An operator that is struck through is spaced like the plain one.
  const plain = text.replace(/^(.)(?:\u0338|\u20d2)$/, '$1');
  const row = forms.flatMap((form) => CATEGORIES[form]).find(([texts]) => texts.test(plain));
  if (row === undefined) return RELATION;
  const [, left, right, ...flags] = row;
  return { spaces: [left, right], flags };
}

/** https://w3c.github.io/mathml-core/#stretchy-operator-axis */
const STRETCHES_SIDEWAYS =
  /^(?:[=^_~¯ˆˇˉˍ˜˷‾←→↔↘-↞↠↢-↤↦↩-↮↴↹↼↽⇀⇁⇄⇆⇇⇉⇋-⇐⇒⇔⇚-⇝⇠⇢⇤-⇦⇨⇰⇴⇶-⇿⌢⌣⎴⎵⏜-⏡─➔➙➛-➡➥➦➨-➯➱➳➵➸➺-➾⟴-⟿⤀-⤇⤌-⤑⤔-⤠⥂-⥈⥊⥋⥎⥐⥒⥓⥖⥗⥚⥛⥞⥟⥢⥤⥦-⥭⥰-⥵⥼⥽⬄⬅⬌⬰-⬾⭀-⭌⭠⭢⭤⭪⭬⭰⭲⭺⭼⮀⮂⮄⮆⮕︵-︸]|\u0302|\u0332|\u20d0|\u20d1|\u20d6|\u20d7|\u20e1)$/;

export function stretchesSideways(text: string): boolean {
  return STRETCHES_SIDEWAYS.test(text);
}
