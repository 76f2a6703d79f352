import { randomBytes } from 'node:crypto';

export const newId = (prefix = '') => prefix + randomBytes(8).toString('hex').toUpperCase();

/**
 * A merchant's account at a stand-in. Each test opens its own, and can change how it behaves:
 * - `line`: `up`, `down`, or `lossy`, which carries out a POST and then loses the answer;
 * - `refunds`: `done`, `pending` or `refused`.
 */
export const newAccount = (secrets) => ({
  secrets,
  line: 'up',
  refunds: 'done',
  payments: new Map(),
  paidBack: new Map(),
  replies: new Map(),
  faults: [],
});

/** Does the work once for each idempotency key, and as the account's line allows. */
export function overLine(account, { method }, key, work) {
  if (account.line === 'down') return [503, {}];
  const reply = account.replies.get(key) ?? structuredClone(work());
  if (key && reply[0] < 300) account.replies.set(key, reply);
  return account.line === 'lossy' && method === 'POST' ? [504, {}] : reply;
}

export function route(routes, { method, path }, ...given) {
  for (const [template, handle] of Object.entries(routes)) {
    const match = new RegExp(`^${template.replace(/\{\w+\}/, '([^/]+)')}$`).exec(`${method} ${path}`);
    if (match) return { template, run: () => handle(...given, match[1]) };
  }
  throw new Error(`The stand-in has no ${method} ${path}`);
}
