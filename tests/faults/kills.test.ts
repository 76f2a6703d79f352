import { setTimeout as sleep } from 'node:timers/promises';
import { beforeAll, expect, test } from 'vitest';
import { chanceFrom, SEED } from './support/chance';
import { signal } from './support/malls';
import { eventually, secondsSince, until } from './support/patience';
import { expectAllDelivered } from './support/receivers';
import { checkedMall } from './support/scenario';
import { anyWish, buy, openShop, payAndRefund } from './support/shops';
import { prepareWork } from './support/work';

const ROUNDS = 20;
const MOST_TRIES = 6;
const chance = chanceFrom(SEED);
const mall = checkedMall((mall) => mall.startWhole());
let shop;
let work;

beforeAll(async () => {
  shop = await openShop(mall);
  work = await prepareWork(mall, shop);
});

const pairs = ['web', 'worker', 'database'].flatMap((victim) =>
  ['checkouts', 'import', 'clone'].map((during) => ({ victim, during })),
);
// Each pair comes twice, and a second time differs: all of PostgreSQL's processes die, or the upload is cut.
const rounds = [false, true, false]
  .flatMap((isSecond) => chance.shuffled(pairs).map((pair) => ({ ...pair, isSecond, chance: chance.fork() })))
  .slice(0, ROUNDS)
  .map((round, index) => [`round ${index + 1}: kill -9 of the ${round.victim} during ${round.during}`, round]);

async function pidsOf({ victim, isSecond }) {
  if (victim !== 'database') return mall.pidsOf(victim);
  const pids = mall.databasePids();
  return isSecond ? pids : pids.slice(0, 1);
}

const services = async () => ({ web: await mall.pidsOf('web'), worker: await mall.pidsOf('worker') });

function allAreBack() {
  return eventually(async () => {
    expect((await mall.root.page('/healthz')).status).toBe(200);
    expect(await services()).toEqual({ web: [expect.any(Number)], worker: [expect.any(Number)] });
  }, 250);
}

test.for(rounds)('%s', async ([, round]) => {
  let hasLanded = false;
  // A kill that came too late is survived and checked like any other, but does not count.
  for (let tries = 0; !hasLanded && tries < MOST_TRIES; tries += 1) {
    const [before, pids] = [await services(), await pidsOf(round)];
    const moment = round.chance.fraction() / 2 ** tries;
    let killedAt;
    const kill = () => {
      signal(pids, 'SIGKILL');
      killedAt = performance.now();
    };

    hasLanded = await work[round.during]({ ...round, moment, kill });
    await allAreBack();
    await expectAllDelivered(mall);
    console.log(
      `  at ${moment.toFixed(2)}${hasLanded ? '' : ', too late'}: all done ${secondsSince(killedAt)} s later`,
    );

    const after = await services();
    for (const kind of ['web', 'worker'])
      expect(after[kind][0] !== before[kind][0], `the ${kind} is a new process`).toBe(kind === round.victim);
  }
  expect(hasLanded, 'the kill came while the work was under way').toBe(true);

  const { order } = await buy(mall, shop, { ...anyWish(shop, round.chance), coupon: undefined, giftCode: undefined });
  await payAndRefund(shop.admin, order);
});

test('the database comes back though a backend outlives its server by seconds, as one in a long statement does', async () => {
  const straggler = await mall.sql.reserve();
  const [{ pid }] = await straggler`select pg_backend_pid() as pid`;
  const [server, ...backends] = mall.databasePids();
  expect(backends).toContain(pid);
  const refusals = () => mall.databaseLog().split('is still in use').length;
  const before = refusals();

  signal([pid], 'SIGSTOP');
  try {
    signal([server], 'SIGKILL');
    await until('a new server to be refused', () => refusals() > before);
    await sleep(6000);
  } finally {
    signal([pid], 'SIGCONT');
    straggler.release();
  }
  await allAreBack();
  await buy(mall, shop, anyWish(shop, chance));
  await expectAllDelivered(mall);
});
