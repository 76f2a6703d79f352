import { closeConnections } from '@/lib/platform/db/connections';

const GRACE_MS = 4000;

export type Stop = () => Promise<void>;

/**
 * The life of a child of the `galleria` command: it says when it is ready, and stops on a signal or when its parent is
 * gone, so that not even `kill -9` leaves it holding the port.
 */
export async function serveUntilStopped(start: () => Promise<Stop>): Promise<void> {
  let stop: Stop | undefined;
  let stopping = false;
  async function shutDown(): Promise<void> {
    if (stopping) return;
    stopping = true;
    setTimeout(() => process.exit(0), GRACE_MS);
    await stop?.();
    await closeConnections();
    process.exit(0);
  }
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, shutDown);
  process.on('disconnect', () => process.exit(1));
  if (process.send && !process.connected) process.exit(1);

  stop = await start();
  process.send?.('ready');
}
