import { createHash, randomBytes } from 'node:crypto';
import { existsSync, readFileSync } from 'node:fs';
import { buffer } from 'node:stream/consumers';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { environment } from '@/lib/platform/config/environment';
import { BucketShelving } from '@/lib/platform/files/bucket-shelving';
import { folderShelving } from '@/lib/platform/files/folder-shelving';
import { Problem } from '@/lib/platform/operations/problem';
import { unique } from '../support/client';
import { hasS3Server, startS3Server } from './s3-server';

const MEGABYTE = randomBytes(1024 * 1024);
const digestOf = (bytes) => createHash('sha256').update(bytes).digest('hex');
const numbered = (count) => Array.from({ length: count }, (_, index) => Buffer.concat([Buffer.of(index), MEGABYTE]));

async function* arriving(chunks, failure = undefined) {
  yield* chunks;
  if (failure) throw failure;
}

let s3;
beforeAll(async () => {
  if (hasS3Server) s3 = await startS3Server();
}, 200_000);
afterAll(() => s3?.stop());

const inBucket = (changes = {}) => new BucketShelving({ ...environment(), ...s3.settings, ...changes });

describe.for([
  ['the data folder', () => folderShelving, true],
  ['a bucket', inBucket, hasS3Server],
])('%s', ([, open, isAtHand]) => {
  const folder = unique('shelf');

  test.runIf(isAtHand)('keeps, lists, moves and deletes files, and knows a missing one', async () => {
    const shelving = open();
    const [first, moved] = [`${folder}/b/Ünï +&%.txt`, `${folder}/a`];
    await shelving.save(first, Buffer.from('first'));
    await shelving.save(`${folder}/b/empty`, arriving([]));
    await shelving.save(`${folder}/hidden/file`, arriving([Buffer.from('second')]));
    await shelving.save(`${folder}-beside/file`, Buffer.from('third'));
    const listed = async () =>
      (await shelving.list(folder, (key) => !key.endsWith('/hidden'))).map(({ key, bytes }) => [key, bytes]);

    expect(await listed()).toEqual([
      [`${folder}/b/empty`, 0],
      [first, 5],
    ]);
    await shelving.move(first, moved, new Date());
    expect([await shelving.open(first), await shelving.size(first)]).toEqual([null, null]);
    expect(await shelving.withLocalFile(moved, async (file) => readFileSync(file, 'utf8'))).toBe('first');
    for (const key of [moved, moved, `${folder}/b/empty`]) await shelving.delete(key);
    expect(await listed()).toEqual([]);
  });

  test.runIf(isAtHand)('keeps a large stream whole, and nothing of one that breaks off', async () => {
    const shelving = open();
    const key = `${folder}/large`;
    await shelving.save(key, arriving(numbered(35)));
    await expect(shelving.save(key, arriving(numbered(34), new Problem('too_large')))).rejects.toMatchObject({
      code: 'too_large',
    });

    expect(digestOf(await buffer(await shelving.open(key)))).toBe(digestOf(Buffer.concat(numbered(35))));
    await shelving.delete(key);
  });
});

describe.runIf(hasS3Server)('a bucket alone', () => {
  test('takes a large file in parts, takes back those of a broken one, and leaves no local copy', async () => {
    const shelving = inBucket();
    await shelving.save('parts', arriving(numbered(17)));
    await shelving.save('broken', arriving(numbered(34), new Error('gone'))).catch(() => {});

    expect((await s3.client.headObject({ Bucket: 'mall', Key: 'live/parts' })).ETag).toMatch(/-2"$/);
    expect((await s3.client.listMultipartUploads({ Bucket: 'mall' })).Uploads ?? []).toEqual([]);
    expect(existsSync(await shelving.withLocalFile('parts', async (file) => file))).toBe(false);
  });

  test('sees nothing outside its folder, and takes wrong credentials for a fault and not for a missing file', async () => {
    expect(await inBucket({ GALLERIA_S3_BUCKET: 'mall/other' }).list('', () => true)).toEqual([]);
    const stranger = inBucket({ GALLERIA_S3_SECRET_KEY: 'wrong' });
    await expect(stranger.open('parts')).rejects.toMatchObject({ name: 'SignatureDoesNotMatch' });
    await expect(stranger.size('parts')).rejects.toThrow();
  });
});
