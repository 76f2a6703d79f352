import type { SQL } from 'drizzle-orm';
import { textMatch } from '@/lib/engine/search/text-match';
import type { StoreContext } from '@/lib/platform/operations/define';

/** Both are over `listings`, `products` and `manufacturers`. A higher rank is a better match. */
export interface TextMatch {
  matches: SQL;
  rank: SQL;
}

/** Ask once for a request, and use the answer in its list and its counts. */
export async function matchText(_context: StoreContext, text: string): Promise<TextMatch> {
  return textMatch(text);
}
