// Once imported, this process connects to the tests' database and to the gateways' stand-in, and to nothing else.
import dns from 'node:dns';
import { syncBuiltinESMExports } from 'node:module';
import { Socket } from 'node:net';

const ownServers = new Set([new URL(process.env.DATABASE_URL).host, new URL(process.env.GALLERIA_STRIPE_URL).host]);

/** What the process has tried to reach. */
export const stopped = [];

function stop(target) {
  stopped.push(target);
  return new Error(`${target} is none of the tests' own servers`);
}

const { connect } = Socket.prototype;
Socket.prototype.connect = function (...given) {
  const [first, second] = given.flat();
  const { host, port } = typeof first === 'object' ? first : { port: first, host: second };
  if (ownServers.has(`${host}:${port}`)) return connect.apply(this, given);
  process.nextTick(() => this.destroy(stop(`${host}:${port}`)));
  return this;
};
dns.promises.lookup = async (host) => Promise.reject(stop(host));
dns.lookup = (host, ...rest) => process.nextTick(rest.at(-1), stop(host));
syncBuiltinESMExports();
