import { once } from 'node:events';
import { connect, createServer } from 'node:net';

const REFUSAL = 'SFATAL\0C53300\0Msorry, too many clients already\0\0';
const TOO_MANY_CLIENTS = Buffer.concat([Buffer.from([69, 0, 0, 0, REFUSAL.length + 4]), Buffer.from(REFUSAL)]);

/** Stands between one process and the test's own PostgreSQL, and fails in the ways that a network does. */
export async function startProxy(databaseUrl) {
  const links = new Set();
  let greeting = 'relay';
  let losesCommit = false;
  let lostText;

  function relay(client) {
    client.on('error', () => {});
    if (greeting === 'hang up') return client.destroy();
    const server = connect({ host: '127.0.0.1', port: Number(new URL(databaseUrl).port), noDelay: true });
    const link = { isSilent: greeting === 'silence', isListener: false, endsAtAnswer: false };
    link.cut = () => {
      links.delete(link);
      client.destroy();
      server.destroy();
    };
    links.add(link);
    client.on('close', link.cut).on('data', (bytes) => {
      if (greeting === 'no listeners' && bytes.includes('galleria lifeline')) return client.end(TOO_MANY_CLIENTS);
      if (bytes.includes('listen "galleria_cache"')) link.isListener = true;
      if (losesCommit && /commit\0/i.test(bytes.toString('latin1'))) [losesCommit, link.endsAtAnswer] = [false, true];
      if (!link.isSilent) server.write(bytes);
    });
    server.on('error', () => {});
    server.on('close', () => link.isSilent || link.cut());
    server.on('data', (bytes) => {
      if (lostText && bytes.includes(lostText)) [lostText, link.endsAtAnswer] = [undefined, true];
      if (link.endsAtAnswer) link.cut();
      else if (!link.isSilent) client.write(bytes);
    });
    link.silence = () => {
      link.isSilent = true;
      server.destroy();
    };
  }

  const door = createServer({ noDelay: true }, relay);
  await once(door.listen(0, '127.0.0.1'), 'listening');
  const { port } = door.address();
  const listeners = () => [...links].filter(({ isListener, isSilent }) => isListener && !isSilent);
  function refuse() {
    door.close();
    for (const link of links) link.cut();
  }

  return {
    url: Object.assign(new URL(databaseUrl), { port }).href,
    listeners,
    refuse,
    /** As a load balancer does that has no server behind it. */
    hangUp() {
      greeting = 'hang up';
      for (const link of links) link.cut();
    },
    /** As when the database's machine is lost: connections stay open, and never carry anything again. */
    fallSilent() {
      greeting = 'silence';
      for (const link of links) link.silence();
    },
    keepListenersOut() {
      greeting = 'no listeners';
      for (const link of listeners()) link.cut();
    },
    /** The next commit reaches the database, and its answer does not come back. */
    loseAnswerToCommit() {
      losesCommit = true;
    },
    loseAnswerWith(text) {
      lostText = text;
    },
    isAboutToLose: () => lostText !== undefined,
    async mend() {
      greeting = 'relay';
      if (!door.listening) await once(door.listen(port, '127.0.0.1'), 'listening');
    },
  };
}
