// The three ways of spoiling a valid input: bad values, other people's values, and extremes that pile up.
import { randomUUID } from 'node:crypto';
import fc from 'fast-check';
import { onlyReads } from '@/lib/platform/operations/define';
import { attempt, findings } from './attempt';
import { asReceived, call, callersOf, isForShoppers, seesAllStores } from './calls';
import { keepingChanges } from './journal';
import { placesIn } from './shapes';
import { spoilersFor } from './spoilers';

const placesOf = ({ shape, input, choose }) => [...placesIn(shape, input, choose)];
const shuffled = (list, seed) =>
  fc.sample(fc.shuffledSubarray(list, { minLength: list.length }), { seed, numRuns: 1 })[0];

function passesSchema({ operation }, input) {
  try {
    return operation.input.safeParse(asReceived(operation, input)).success;
  } catch {
    // The runner must survive whatever this did not.
    return true;
  }
}

const resourceOf = ({ route = '' }) => /^\w+ (\/(?:admin\/(?:mall\/)?|me\/)?[^/]+)/.exec(route)?.[1];
const MOST_READS = 2;

/** What was accepted must also be read again. */
function readingBack(start, starts, label) {
  const readers = starts.filter(
    ({ operation }) => onlyReads(operation) && resourceOf(operation) === resourceOf(start.operation),
  );
  return async () => {
    for (const { operation, input, caller } of readers
      .filter(({ operation }) => /^(get|list)[A-Z]/.test(operation.name))
      .slice(-MOST_READS)) {
      const { fault } = await call(operation, input, caller);
      if (fault) findings.push(`${operation.name}, after ${start.operation.name} with ${label}: ${fault}`);
    }
  };
}

/** The edges of what a schema allows, and the names that every object has. */
const SHARP =
  /^(greatest|least|longest (wide|list)|text that grows|many keys|(the key )?"constructor|"(0001|1000|[29]999))/;

/**
 * One place at a time. Most bad values stop at the schema, and most of the rest are harmless, so the `sharp`, the
 * `mild` and the `refused` each have a ration. Answers the calls that succeeded.
 */
export async function spoilValues(world, start, starts, { seed, ...left }) {
  const cases = placesOf(start).flatMap((place) => spoilersFor(place).map(([name, value]) => ({ place, name, value })));
  const succeeded = [];
  const sent = new Set();
  for (const { place, name, value } of shuffled(cases, seed)) {
    const ifPassing = SHARP.test(name) ? 'sharp' : 'mild';
    const label = `${place.path.join('.')} = ${name}`;
    if (left[ifPassing] + left.refused === 0 || sent.has(label)) continue;
    const input = place.put(value);
    const kind = passesSchema(start, input) ? ifPassing : 'refused';
    if (left[kind] === 0) continue;
    left[kind] -= 1;
    sent.add(label);
    const afterwards = readingBack(start, starts, label);
    const { status } = await attempt(world, start, { label, input, afterwards });
    if (status < 300) succeeded.push({ start, name, label, input });
  }
  return succeeded;
}

/** The columns by which a request can name a row. */
const NAMING = [
  'id',
  'key',
  'token',
  'stop_token',
  'confirm_token',
  'slug',
  'number',
  'rma',
  'code',
  'email',
  'hostname',
];
/** Anyone may have an address mailed, and whoever was sent a link may use it. So no wall is between customers here. */
const SHARED_LINKS = ['email', 'key', 'token', 'stop_token', 'confirm_token'];

/** The same of another's: what stands in the same column of a row that was made in the same way. */
function counterpartOf(value, world, other) {
  const columnIn = ({ row }) => NAMING.find((column) => row[column] === value);
  const own = typeof value === 'string' ? world.rows.find(columnIn) : undefined;
  const column = own && columnIn(own);
  if (!column || (other.isHiddenFromShoppersOnly && SHARED_LINKS.includes(column))) return undefined;
  const isAlike = ({ table, row }) => table === own.table && row[column] && row.kind === own.row.kind;
  const theirs = other.rows.filter(isAlike);
  const fromTheEnd = world.rows.filter(isAlike).reverse().indexOf(own);
  const found = theirs.at(-1 - (fromTheEnd % theirs.length))?.row[column];
  return found === value ? undefined : found;
}

/** Puts each other party's ids, slugs, numbers, keys and tokens in each place that fits. Answers how many calls it made. */
export async function borrowValues(world, valid) {
  const { operation } = valid;
  const start = seesAllStores(valid.caller) ? { ...valid, caller: callersOf(operation, world)[0] } : valid;
  // Staff are the mall's, and anyone may have a link mailed to them.
  if (seesAllStores(start.caller) || operation.name === 'requestStaffReset') return 0;
  const others = world.others.filter((other) => !other.isHiddenFromShoppersOnly || isForShoppers(operation));
  let calls = 0;
  for (const { path, value, put } of placesOf(start)) {
    let ofNobody;
    for (const other of others) {
      const borrowed = counterpartOf(value, world, other);
      if (borrowed === undefined) continue;
      const label = `${path.join('.')} of ${other.title}`;
      const { status } = await attempt(world, start, { label, input: put(borrowed) });
      calls += 1;
      if (!other.secretIds.has(borrowed)) continue;
      ofNobody ??= await attempt(world, start, { label: `an unknown ${path.join('.')}`, input: put(randomUUID()) });
      if (status !== ofNobody.status)
        findings.push(`${operation.name}, ${label}: ${status}, but ${ofNobody.status} for an id of nobody's`);
    }
  }
  return calls;
}

const EXTREME = /^(greatest|longest (wide|list$)|"(0001|1000|[29]999|999))/;
/** These would lock the caller out of the rest. */
const ENDS_ACCESS = /Password|TwoStep|^(deleteMe|updateMe|signOut|updateSettings)/;

/** Keeps what the extremes wrote, twice over so that they add up, and then makes every valid call again. */
export async function pileUp(world, starts, succeeded) {
  const lasting = succeeded
    .filter(({ name }) => EXTREME.test(name))
    .filter(
      ({ start: { operation } }) =>
        /^(POST|PATCH)/.test(operation.route) && operation.scope !== 'mall' && !ENDS_ACCESS.test(operation.name),
    );
  await keepingChanges(
    async () => {
      for (const { start, label, input } of [...lasting, ...lasting])
        await attempt(world, start, { label: `${label}, piled up`, input, keeps: true });
    },
    async () => {
      for (const start of starts) await attempt(world, start, { label: 'among extremes', input: start.input });
    },
  );
}
