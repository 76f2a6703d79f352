// An operation must not wait for someone else's code while it holds locks and a connection. So one that needs such an
// answer is rolled back, the question is asked, and the operation starts again with the answer at hand.

import { Problem } from './problem';

/** What one run of an operation has been told so far, by question. */
export type Answers = Map<string, unknown>;

/** A checkout asks four at most. More means that its facts keep changing. */
const MOST_QUESTIONS = 10;

class Unanswered extends Error {
  override readonly name = 'Unanswered';

  constructor(
    readonly question: string,
    readonly ask: () => Promise<unknown>,
  ) {
    super('The operation starts again once it has an answer from outside. Whoever catches this must throw it on.');
  }
}

/** By name, because each of Next.js's bundles has its own copy of the class. */
const isUnanswered = (error: unknown): error is Unanswered => error instanceof Error && error.name === 'Unanswered';

/**
 * Waits for `ask` with no transaction open. `question` holds all that the answer depends on. `ask` must not use the
 * context's `db`, and the caller must have no other query under way.
 */
export async function askOutside<T>(
  { answers }: { answers?: Answers },
  question: unknown[],
  ask: () => Promise<T>,
): Promise<T> {
  if (!answers) return ask();
  const key = JSON.stringify(question);
  if (!answers.has(key)) throw new Unanswered(key, ask);
  return answers.get(key) as T;
}

/** Runs a transaction until it has no question left. */
export async function untilAnswered<T>(transact: (answers: Answers) => Promise<T>): Promise<T> {
  const answers: Answers = new Map();
  while (answers.size <= MOST_QUESTIONS) {
    try {
      return await transact(answers);
    } catch (error) {
      if (!isUnanswered(error)) throw error;
      answers.set(error.question, await error.ask());
    }
  }
  throw new Problem('conflict');
}
