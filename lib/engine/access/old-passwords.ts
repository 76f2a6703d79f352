// The hashes that osCommerce and its kin stored. An import keeps them until their owner first signs in.

import { createHash, timingSafeEqual } from 'node:crypto';
import { setImmediate } from 'node:timers/promises';

const SALTED_MD5 = /^([0-9a-f]{32}):([!-~]{1,64})$/i;
const PHPASS = /^\$[PH]\$([./0-9A-Za-z])([./0-9A-Za-z]{8})([./0-9A-Za-z]{22})$/;
const DIGITS = './0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz';

/** As powers of two. osCommerce uses 15, and a hash may ask for 30, which would take the server an hour. */
const ROUNDS = { fewest: 7, most: 16 };
const ROUNDS_AT_A_STRETCH = 1024;

/** Bytes 0x80 to 0x9F, as a browser sends them from a Latin-1 page. */
const WINDOWS_LETTERS = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';

interface OldHash {
  expected: string;
  of(password: Buffer): Promise<string>;
}

const md5 = (first: Buffer | string, second: Buffer): Buffer => createHash('md5').update(first).update(second).digest();

function parse(stored: string): OldHash | undefined {
  const [, digest, shortSalt = ''] = SALTED_MD5.exec(stored) ?? [];
  if (digest)
    return { expected: digest.toLowerCase(), of: async (password) => md5(shortSalt, password).toString('hex') };
  const [, cost = '', salt = '', expected] = PHPASS.exec(stored) ?? [];
  const power = DIGITS.indexOf(cost);
  if (!expected || power < ROUNDS.fewest || power > ROUNDS.most) return undefined;
  return { expected, of: (password) => phpass(salt, 2 ** power, password) };
}

async function phpass(salt: string, rounds: number, password: Buffer): Promise<string> {
  let digest = md5(salt, password);
  for (let round = 1; round <= rounds; round += 1) {
    digest = md5(digest, password);
    if (round % ROUNDS_AT_A_STRETCH === 0) await setImmediate();
  }
  // Six bits at a time, from the lowest bit of the first byte.
  const bits = BigInt(`0x${digest.reverse().toString('hex')}`);
  return Array.from({ length: 22 }, (_, at) => DIGITS[Number((bits >> BigInt(6 * at)) & 63n)]).join('');
}

/** The bytes that the old shop may have hashed: its pages were in either encoding, and it tidied what was typed. */
function spellingsOf(password: string): Buffer[] {
  const tidied = password.trim().replace(/ +/g, ' ').replace(/[<>]/g, '_');
  return [...new Set([password, tidied.normalize()])].flatMap((text) => {
    const narrow = text.replace(/[\u0100-\uffff]/g, (letter) =>
      WINDOWS_LETTERS.includes(letter) ? String.fromCharCode(0x80 + WINDOWS_LETTERS.indexOf(letter)) : letter,
    );
    const differsInLatin1 = /[\x80-\xff]/.test(narrow) && !/[\u0100-\uffff]/.test(narrow);
    return differsInLatin1 ? [Buffer.from(text), Buffer.from(narrow, 'latin1')] : [Buffer.from(text)];
  });
}

export const isOldHash = (stored: string): boolean => parse(stored) !== undefined;

export async function matchesOldHash(stored: string, password: string): Promise<boolean> {
  const hash = parse(stored);
  if (!hash) return false;
  const candidates = await Promise.all(spellingsOf(password).map(hash.of));
  return candidates.filter((made) => timingSafeEqual(Buffer.from(made), Buffer.from(hash.expected))).length > 0;
}
