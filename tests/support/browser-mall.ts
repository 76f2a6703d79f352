import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { newPassword } from './client';
import { standInForGateways } from './gateways/server';
import { freePort, galleria } from './mall-process';

/** Starts the production build with its demo stores, unless TEST_MALL_PORT names a mall that is running already. */
export async function startMall(settings) {
  if (process.env.TEST_MALL_PORT) return undefined;
  const folder = mkdtempSync(path.join(tmpdir(), 'galleria-browser-'));
  process.env.TEST_MALL_PORT = String(await freePort());
  process.env.TEST_MALL_FOLDER = folder;
  process.env.TEST_MALL_PASSWORD = newPassword();
  const stopGateways = await standInForGateways();
  const mall = galleria(['start'], {
    PORT: process.env.TEST_MALL_PORT,
    GALLERIA_DATA_DIR: folder,
    GALLERIA_ADMIN_PASSWORD: process.env.TEST_MALL_PASSWORD,
    GALLERIA_RATE_LIMITS: 'off',
    ...settings,
  });
  await mall.ready;
  return async () => {
    await mall.stop();
    await stopGateways();
    rmSync(folder, { recursive: true });
    const faults = mall.stdout.split('\n').filter((line) => line.includes('"level":"error"'));
    if (faults.length > 0) throw new Error(`The mall logged faults:\n${faults.join('\n')}`);
  };
}

export default () => startMall({});
