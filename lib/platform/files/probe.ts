import { randomUUID } from 'node:crypto';
import { environment, SetupError } from '@/lib/platform/config/environment';
import { describeError } from '@/lib/platform/telemetry/safe-errors';
import { deleteFile, listFiles, loadFile, placeOfFile, saveFile } from './storage';

const FOLDER = '.probes';

const WRONG_KEYS = 'check GALLERIA_S3_ACCESS_KEY and GALLERIA_S3_SECRET_KEY';
const WRONG_REGION = 'check GALLERIA_S3_REGION and GALLERIA_S3_ENDPOINT';

/** By the name of S3's error. */
const advice: Record<string, string> = {
  NoSuchBucket: 'create the bucket, or check GALLERIA_S3_BUCKET',
  InvalidAccessKeyId: WRONG_KEYS,
  SignatureDoesNotMatch: WRONG_KEYS,
  AccessDenied: `${WRONG_KEYS}, and that they may list, get, put and delete objects`,
  AuthorizationHeaderMalformed: WRONG_REGION,
  PermanentRedirect: WRONG_REGION,
};

/** Lists, writes, reads and deletes a file. It answers with the files' place, or throws a `SetupError` that says what to mend. */
export async function probeStorage(): Promise<string> {
  const place = placeOfFile('');
  const key = `${FOLDER}/${randomUUID()}`;
  try {
    // First, since some servers would create a mistyped bucket for a write.
    await listFiles(FOLDER, () => true);
    await saveFile(key, Buffer.from(key));
    const read = await loadFile(key).finally(() => deleteFile(key));
    if (read?.toString() !== key) throw new Error('a file that was written did not come back');
    return place;
  } catch (error) {
    const mend = environment().GALLERIA_S3_BUCKET
      ? (advice[(error as Error).name] ?? 'check GALLERIA_S3_ENDPOINT')
      : 'check the rights to that folder, and its free space';
    throw new SetupError(`Files cannot be kept in ${place} (${describeError(error)}); ${mend}.`);
  }
}

/** So that a wrong setting stops a start, and not a shopper's download. */
export async function requireBucketIfSet(): Promise<void> {
  if (environment().GALLERIA_S3_BUCKET) await probeStorage();
}
