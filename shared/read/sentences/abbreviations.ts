const words = (list: string): Set<string> => new Set(list.split(' '));

/** Always followed by more of the same sentence. Lower-case, without the last dot. */
export const LEADING = words(
  'e.g eg i.e ie cf c.f viz vs v.s approx resp incl excl esp w.r.t a.k.a p.ex z.b d.h vgl bzw ggf sog zob por ' +
    'mr mrs dr drs dra prof profs mme mlle messrs mt ste',
);

/** Abbreviations that name a numbered thing: "Fig. 3", "Ref. [4]", "Eq. (2)", "Sec. IV", "Tab. S1". */
export const NUMBERED = words(
  'fig figs eq eqs eqn eqns equ ref refs sec secs sect sects tab tabs tbl ch chs chap chaps app appx suppl supp ' +
    'thm thms prop lem cor def defn rem alg algo ex exp expt no nos nr n° nº vol vols p pp pg para art pt ca cat ' +
    'lot ver v min max avg av op cit ibid id abb jan feb mar apr jun jul aug sep sept oct nov dec',
);

/** May end a sentence, but more often do not: "et al.", "Inc.", "Phys. Rev.". The next word decides. */
export const AMBIGUOUS = words(
  'al etc inc ltd co corp bros jr sr st dept univ inst assoc natl nat int proc conf symp trans phys rev lett chem ' +
    'biol sci soc acad am ann appl eng mol res ed eds sp spp subsp ssp var cv gen nov fig figs eq eqs ref refs sec ' +
    'sect tab suppl supp thm vol pp ca cit',
);

/** Things named by a letter, which is then no initial: "vitamin D.", "Appendix B.". */
export const LETTERED = words(
  'appendix appendices annex section part table figure fig. panel theorem lemma algorithm case type class group ' +
    'phase stage grade model vitamin hepatitis influenza protein kinase factor cytochrome matrix graph set space ' +
    'point site sample buffer solution',
);

/** Words that, with a capital, open a sentence far more often than they continue a name. */
export const OPENERS = words(
  'a an the this that these those there here it its we our they their he she his her i you one some many most all ' +
    'both each every such other another no not in on at by for from to with without within of as after before during ' +
    'since while when where whereas if although though because but and or so yet thus hence then therefore however ' +
    'moreover furthermore further also additionally finally first second third next now note let consider suppose ' +
    'assume given using based see how what why who which did does is are was were can figure fig table section ' +
    'similarly consequently nevertheless instead indeed specifically overall recently several despite unlike under ' +
    'according once only even due among between through recall clearly interestingly importantly notably',
);
