/** What a search knows of a language. All of it is written as `fold` leaves it, so an umlaut changes nothing. */
interface Rules {
  /** The endings of a singular and of its plural, with a slash between. Each pair is tried both ways. */
  plurals: string;
  /** What follows one of these is another thing than the product: a case *for* a phone. */
  links: string;
  /** The noun comes before the words that describe it. */
  isHeadFirst?: true;
  /** Nouns are written together, the main one last. */
  hasCompounds?: true;
}

const rulesByLanguage: Record<string, Rules> = {
  en: {
    plurals:
      '/s s/ses x/xes z/zes ch/ches sh/shes o/oes y/ies f/ves fe/ves man/men ouse/ice oot/eet ooth/eeth child/children',
    links: 'for with',
  },
  de: { plurals: '/e e/en l/ln r/rn /en /er /s s/sse in/innen um/en', links: 'fur mit', hasCompounds: true },
  es: { plurals: '/s /es z/ces', links: 'para con', isHeadFirst: true },
  fr: { plurals: '/s u/ux al/aux', links: 'pour avec', isHeadFirst: true },
  it: { plurals: 'o/i a/e e/i co/chi go/ghi ca/che ga/ghe io/i', links: 'per con', isHeadFirst: true },
  nl: { plurals: '/s /en f/ven s/zen', links: 'voor met', hasCompounds: true },
  pt: { plurals: '/s /es ao/oes l/is m/ns', links: 'para com', isHeadFirst: true },
};
const otherLanguages: Rules = { plurals: '/s', links: '' };
const SHORTEST_NOUN = 2;

export interface Grammar {
  /** The word's possible plurals and singulars. Most are no words, and so find nothing. */
  otherForms(word: string): string[];
  isLink(word: string): boolean;
  isHeadFirst: boolean;
  hasCompounds: boolean;
}

/** The first language is the reader's, and the others those that text falls back to. */
export function grammarOf(languages: string[]): Grammar {
  const rules = languages.map((language) => rulesByLanguage[language.split('-')[0] ?? ''] ?? otherLanguages);
  const pairs = [...new Set(rules.flatMap(({ plurals }) => plurals.split(' ')))].map((pair) => pair.split('/'));
  const changes = pairs.flatMap(([singular = '', plural = '']) => [
    { from: singular, to: plural },
    { from: plural, to: singular },
  ]);
  const links = new Set(rules.flatMap((language) => language.links.split(' ')));
  return {
    otherForms(word) {
      if (word.length < SHORTEST_NOUN || !/[a-z]{2}$/.test(word)) return [];
      const forms = changes
        .filter(({ from }) => word.endsWith(from))
        .map(({ from, to }) => word.slice(0, word.length - from.length) + to);
      return [...new Set(forms)].filter((form) => form.length >= SHORTEST_NOUN && form[0] === word[0]);
    },
    isLink: (word) => links.has(word),
    isHeadFirst: rules[0]?.isHeadFirst ?? false,
    hasCompounds: rules.some(({ hasCompounds }) => hasCompounds),
  };
}
