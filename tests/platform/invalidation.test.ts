import { expect, test } from 'vitest';
import { announce, catchUp, onInvalidation } from '@/lib/platform/cache/invalidation';
import { mallTransaction } from '@/lib/platform/db/handles';
import { unique } from '../support/client';
import '../support/mall';

test('after catching up, a process has heard of everything that was committed before', async () => {
  const heard = new Set();
  onInvalidation((tag) => heard.add(tag));
  const tags = Array.from({ length: 5000 }, () => `store:${unique('tag')}`);
  await mallTransaction((db) => announce(db, tags));
  await catchUp(null);

  expect(tags.filter((tag) => !heard.has(tag))).toHaveLength(0);
});
