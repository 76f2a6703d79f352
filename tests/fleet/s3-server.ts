import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { S3 } from '@aws-sdk/client-s3';
import { vi } from 'vitest';
import { newPassword } from '../support/client';
import { freePort } from '../support/mall-process';

export const hasS3Server = spawnSync('weed', ['version']).status === 0;
if (!hasS3Server) console.warn("SeaweedFS's `weed` is not on the PATH, so the tests that need a bucket are skipped.");

/** SeaweedFS on 127.0.0.1, with one bucket that only the returned settings open. */
export async function startS3Server() {
  const folder = mkdtempSync(path.join(tmpdir(), 'galleria-s3-'));
  const [accessKey, secretKey] = ['galleria-test', newPassword()];
  const identities = [{ name: 'mall', credentials: [{ accessKey, secretKey }], actions: ['Admin'] }];
  writeFileSync(path.join(folder, 's3.json'), JSON.stringify({ identities }));
  const names = ['master', 'volume', 'filer', 's3'].flatMap((part) => [`${part}.port`, `${part}.port.grpc`]);
  const ports = Object.fromEntries(await Promise.all(names.map(async (name) => [name, await freePort()])));
  const flags = {
    ...ports,
    ...{ ip: '127.0.0.1', 'ip.bind': '127.0.0.1', 'master.telemetry': false, 'master.peers': 'none' },
    ...{ dir: folder, 'master.volumeSizeLimitMB': 256, 'volume.max': 20, 'volume.minFreeSpace': '100MiB' },
    ...{ s3: true, 's3.config': 's3.json', 's3.iam': false, 's3.port.iceberg': 0 },
    ...{ 'filer.localSocket': path.join(folder, 'filer.sock'), 's3.localSocket': path.join(folder, 's3.sock') },
  };
  const words = Object.entries(flags).map(([name, value]) => `-${name}=${value}`);
  const server = spawn('weed', [`-logdir=${folder}`, 'server', ...words], { cwd: folder, stdio: 'ignore' });
  const exited = once(server, 'exit');
  async function stop() {
    server.kill('SIGKILL');
    await exited;
    rmSync(folder, { recursive: true });
  }

  const endpoint = `http://127.0.0.1:${ports['s3.port']}`;
  const client = new S3({
    ...{ endpoint, region: 'us-east-1', forcePathStyle: true, defaultsMode: 'standard' },
    credentials: { accessKeyId: accessKey, secretAccessKey: secretKey },
  });
  const patiently = (work) => vi.waitFor(work, { timeout: 90_000, interval: 500 });
  try {
    await patiently(() => client.createBucket({ Bucket: 'mall' }));
    await patiently(() => client.putObject({ Bucket: 'mall', Key: 'not-the-malls', Body: Buffer.from('x') }));
  } catch (error) {
    await stop();
    throw error;
  }
  const settings = {
    GALLERIA_S3_ENDPOINT: endpoint,
    GALLERIA_S3_BUCKET: 'mall/live',
    GALLERIA_S3_ACCESS_KEY: accessKey,
    GALLERIA_S3_SECRET_KEY: secretKey,
  };
  return { settings, client, stop };
}
