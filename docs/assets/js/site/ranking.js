// Which pages answer a query: first the calculators whose own terms it matches, then pages by their text.
import MiniSearch from "minisearch";
import { folded } from "../page.js";

/** @typedef {{address: string, page: string, title?: string, text: string, last?: string, word?: string}} Entry */

const FILLERS = new Set(
  (
    "a an and are at be by calculate calculation calculator can do does for from how i in is it me much my need of on " +
    "or should the there this to what when which why will with " +
    "co do ho i ja jak jaka jake jakou jaky je jsou k ke kolik ma mam me mi moje muj na nebo o od po potrebuji pri " +
    "pro proc s se si spocitat to u v ve vypocet z za ze"
  ).split(" "),
);
// Less than this of a phrase and of the query in common is chance.
const LEAST_LIKENESS = 0.2;

/**
 * Czech words inflect by their endings.
 * @param {string} term
 */
function stem(term) {
  return folded(term).replace(/(?<=\w{4})(ovych|ami|ach|ech|ich|eho|emu|em|ing|es|s|[aeiouy]+)$/, "");
}

/** @param {string} text */
function keywords(text) {
  const words = folded(text).split(/[^\p{L}\p{N}]+/u);
  return [...new Set(words.filter((word) => word && !FILLERS.has(word)).map(stem))];
}

/** @param {{sections: Entry[], calculators: (Entry & {phrases: string[]})[]}} index */
export async function ranking({ sections, calculators }) {
  const searchOptions = {
    prefix: (/** @type {string} */ term) => term.length > 2,
    fuzzy: (/** @type {string} */ term) => (term.length > 5 ? 0.15 : 0),
  };
  const phrases = calculators.flatMap(({ phrases, ...entry }) =>
    phrases.map((phrase) => ({ entry, words: keywords(phrase) })),
  );
  const byTerms = new MiniSearch({ fields: ["words"], searchOptions });
  byTerms.addAll(phrases.map(({ words }, id) => ({ id, words: words.join(" ") })));
  const byText = new MiniSearch({ fields: ["title", "page", "text"], processTerm: stem, searchOptions });
  await byText.addAllAsync(
    sections.map((section, id) => ({ id, ...section })),
    { chunkSize: 40 },
  );

  /**
   * @param {string} query
   * @returns {Entry[]} the best entry of each page
   */
  return (query) => {
    const words = keywords(query);
    const likely = byTerms.search(words.join(" ")).map(({ id, queryTerms, terms }) => {
      // A word that is only begun or misspelt counts a little less.
      const shared = queryTerms.reduce((sum, term) => sum + (terms.includes(term) ? 1 : 0.8), 0);
      return {
        entry: phrases[id].entry,
        likeness: (shared / words.length) * Math.min(shared / phrases[id].words.length, 1),
      };
    });
    const named = likely
      .filter((item) => item.likeness >= LEAST_LIKENESS)
      .sort((a, b) => b.likeness - a.likeness);
    const found = byText
      .search(words.join(" ") || query, {
        processTerm: folded,
        combineWith: "AND",
        boost: { title: 4, page: 2 },
        // A page's opening, which has no anchor, says what the page is about.
        boostDocument: (id) => (sections[id].address.includes("#") ? 1 : 2),
      })
      .map(({ id, terms }) => ({ ...sections[id], word: terms[0] }));
    const ordered = [
      ...named.map((item) => item.entry),
      ...found.sort((a, b) => Number(!!a.last) - Number(!!b.last)),
    ];
    return ordered.filter((entry, at) => ordered.findIndex((other) => other.page === entry.page) === at);
  };
}
