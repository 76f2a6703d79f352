import { setTimeout as sleep } from 'node:timers/promises';
import { seal, unseal } from '@/lib/platform/config/sealing';
import type { Db } from '@/lib/platform/db/handles';
import { log } from '@/lib/platform/log';
import { admit } from '@/lib/platform/operations/admit';
import { type Operation, onlyReads } from '@/lib/platform/operations/define';
import { isProblem, Problem } from '@/lib/platform/operations/problem';
import { countAgainstAddress } from '@/lib/platform/operations/rate-limit';
import { type Caller, runOperation } from '@/lib/platform/operations/run';
import { Claim, type Earlier, HOLD_SECONDS } from './claim';
import { derivedFrom, requestHashOf, uploadIn } from './fingerprints';

/** Long enough to outlast the hold of a process that has died. */
const LONGEST_WAIT_MS = (HOLD_SECONDS + 5) * 1000;
const LONGEST_PAUSE_MS = 1000;
const RENEW_EVERY_MS = (HOLD_SECONDS / 4) * 1000;

interface Answer {
  output?: unknown;
  failure?: Pick<Problem, 'code' | 'options'>;
  fileHash?: string;
}

export interface Keyed {
  key: string;
  /** Called before an earlier answer is returned, or thrown. */
  onReplay(): void;
}

/** As `runOperation`, but a request that is sent again with the same key gets the first answer and changes nothing. */
export async function runOnce(operation: Operation, caller: Caller, input: object, keyed: Keyed): Promise<unknown> {
  admit(operation, caller);
  const { keyHash, sealingKey } = derivedFrom(keyed.key, caller);
  const requestHash = requestHashOf(operation, caller, input);
  const upload = uploadIn(operation, input);
  const claim = new Claim(operation.scope === 'mall' ? null : caller.store, keyHash);

  const earlier = await takeOrAwait(claim, requestHash);
  if (!earlier) {
    const sealed = (answer: Answer): string => seal(JSON.stringify({ ...answer, fileHash: upload?.hash }), sealingKey);
    return runHolding(claim, operation, caller, upload ? { ...input, file: upload.file } : input, sealed);
  }

  // Whether two requests match is an answer to a guessed password too.
  if (operation.rateLimited && caller.address) await countAgainstAddress(operation.name, caller.address);
  if (earlier.requestHash !== requestHash) throw new Problem('idempotency_key_reused');
  if (!earlier.answer) throw new Problem('request_interrupted');
  const { output, failure, fileHash } = JSON.parse(unseal(earlier.answer, sealingKey)) as Answer;
  if (fileHash && fileHash !== (await upload?.readToEnd())) throw new Problem('idempotency_key_reused');
  keyed.onReplay();
  if (failure) throw new Problem(failure.code, failure.options);
  return output;
}

/** A twin waits without a connection, or enough twins would take those that the first request needs. */
async function takeOrAwait(claim: Claim, requestHash: string): Promise<Earlier | undefined> {
  const deadline = Date.now() + LONGEST_WAIT_MS;
  for (let pause = 25; Date.now() < deadline; pause = Math.min(pause * 2, LONGEST_PAUSE_MS)) {
    const earlier = await claim.take(requestHash);
    if (!earlier || earlier.answer || !earlier.isAlive || earlier.requestHash !== requestHash) return earlier;
    await sleep(pause);
  }
  throw new Problem('request_in_progress');
}

async function runHolding(
  claim: Claim,
  operation: Operation,
  caller: Caller,
  input: object,
  sealed: (answer: Answer) => string,
): Promise<unknown> {
  const hasTransaction = !onlyReads(operation) && !operation.callsOut;
  async function wrap<T>(db: Db, run: () => Promise<T>): Promise<T> {
    const output = await run();
    await claim.keep(sealed({ output }), hasTransaction ? db : undefined);
    return output;
  }
  // A hold that is lost shows itself at the next write.
  const renewal = setInterval(() => claim.renew().catch(() => {}), RENEW_EVERY_MS).unref();
  try {
    return await runOperation(operation, { ...caller, wrap, onStep: (db) => claim.noteWrite(db) }, input);
  } catch (error) {
    const { code, options } = isProblem(error) ? error : new Problem('internal_error');
    await claim
      .giveUp(sealed({ failure: { code, options } }))
      .catch((err: unknown) => log.warn({ err }, 'An idempotency key stays held until its hold lapses'));
    throw error;
  } finally {
    clearInterval(renewal);
  }
}
