import { type BackEnd, FEWEST_HITS, type Finding, type Hit } from '@/lib/engine/search/text/back-end';
import type { Query } from '@/lib/engine/search/text/query';
import { wordsOf } from '@/lib/engine/search/text/words';
import { anywhere, closeScores, coverageOf, hasTerm, roughScores, weighTerms } from './ranking';
import type { Reach } from './reach';
import { type Candidate, countListings, readCandidates, readTexts } from './read-index';
import { withCompounds } from './vocabulary';

/** So many of the best by the index have their text read and are scored again. */
const READ_CLOSELY = 200;
/** Keeps each kind of hit above the next, whatever their scores. */
const TIERS = { full: 4, fullButUnread: 2, partial: 0 };

export const postgresBackEnd = (reach: Reach, language: string): BackEnd => ({
  name: 'postgresql',
  find: async (query) => find(reach, await withCompounds(reach, query), language),
});

async function find(reach: Reach, query: Query, language: string): Promise<Finding> {
  const { terms } = query;
  const [candidates, products] = await Promise.all([
    readCandidates(reach, terms),
    // A single term has the whole weight, however rare.
    terms.length > 1 ? countListings(reach) : 0,
  ]);
  const frequencies = terms.map((_, term) => candidates.filter((one) => hasTerm(anywhere(one), term)).length);
  const weights = weighTerms(frequencies, products);
  const termsIn = (one: Candidate): number =>
    terms.reduce((sum, _, term) => sum + Number(hasTerm(anywhere(one), term)), 0);
  const isFull = (one: Candidate): boolean => termsIn(one) === terms.length;
  const comesClose = (one: Candidate): boolean => termsIn(one) >= terms.length / 2 && coverageOf(one, weights) > 0.5;

  const full = candidates.filter(isFull);
  const eligible = full.length < FEWEST_HITS ? candidates.filter((one) => isFull(one) || comesClose(one)) : full;
  const rough = roughScores(eligible, weights)
    .map((score, at) => ({ score, candidate: eligible[at] as Candidate }))
    .map((entry) => ({ ...entry, isFull: eligible === full || isFull(entry.candidate) }))
    .sort((a, b) => Number(b.isFull) - Number(a.isFull) || b.score - a.score);

  const best = rough.slice(0, READ_CLOSELY).map(({ candidate }) => candidate);
  const texts = await readTexts(reach, best, language);
  const close = closeScores(query, best, texts, weights);
  const hits = rough
    .map(({ candidate, score, isFull }, at): Hit => {
      const tier = isFull ? TIERS[at < READ_CLOSELY ? 'full' : 'fullButUnread'] : TIERS.partial;
      return {
        storeId: candidate.store.id,
        productId: candidate.productId,
        isFull,
        score: tier + (close[at] ?? (isFull ? score : 0)),
      };
    })
    .sort((a, b) => b.score - a.score);

  // Whoever types a product's whole name wants nothing that is merely like it.
  const asked = wordsOf(terms.map(({ text }) => text).join(' ')).join(' ');
  const isNamed = texts
    .slice(0, full.length)
    .some(({ names }) => names.some((name) => wordsOf(name).join(' ') === asked));
  return {
    hits: hits.slice(0, isNamed ? full.length : Math.max(full.length, FEWEST_HITS)),
    unknown: terms.filter((_, term) => frequencies[term] === 0).map(({ text }) => text),
  };
}
