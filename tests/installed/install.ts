// `npm run test:install`: installs Galleria both ways outside the checkout, with an agency's own code, and sells.
// npm fetches the dependencies; all else stays on loopback. The git address gives the last commit, not later edits.

import assert from 'node:assert/strict';
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { addProduct, Client, lineOf, newPassword, openStoreAs, readyCart, submitCart } from '../support/client';
import { freePort, launch } from '../support/mall-process';

const checkout = process.cwd();
const scratch = mkdtempSync(path.join(tmpdir(), 'galleria-install-'));
const password = newPassword();
const BUILDING = 'Building the site';

/** Without blocking, since the mall's output must go on being read. */
async function run(cwd, program, words, env = {}) {
  const [code] = await once(spawn(program, words, { cwd, env: { ...process.env, ...env }, stdio: 'inherit' }), 'exit');
  assert.equal(code, 0);
}

async function installInto(name, source, { withManifest = false } = {}) {
  console.log(`\nInstalling from ${source}`);
  const folder = path.join(scratch, name);
  mkdirSync(folder);
  // As `npm init` writes it: the folder's own kind of module must not matter.
  if (withManifest) writeFileSync(path.join(folder, 'package.json'), '{ "type": "commonjs" }');
  await run(folder, 'npm', [
    'install',
    '--prefix',
    folder,
    '--prefer-offline',
    '--no-audit',
    '--no-fund',
    '--loglevel=error',
    source,
  ]);
  return folder;
}

const galleriaIn = (folder, words, settings = {}) =>
  launch([path.join(folder, 'node_modules/.bin/galleria'), ...words], settings, folder);

async function whileRunning(folder, work) {
  const port = await freePort();
  const settings = {
    PORT: `${port}`,
    GALLERIA_DEMO: 'off',
    GALLERIA_RATE_LIMITS: 'off',
    GALLERIA_ADMIN_PASSWORD: password,
  };
  const mall = galleriaIn(folder, ['start'], settings);
  try {
    await mall.ready;
    const api = new Client((request) => fetch(request), `http://127.0.0.1:${port}`);
    const { token } = await api.post('/admin/sessions', { email: 'admin@example.com', password });
    await work({ port, superUser: api.as(token), wasBuilt: mall.stdout.includes(BUILDING) });
  } finally {
    await mall.stop();
  }
  assert.doesNotMatch(mall.stdout + mall.stderr, /"level":"error"/);
}

/** A parcel of 1.5 kg, at 5.00 for the ride and 1.00 for each kilogram begun. Gives what its shipping cost. */
async function sellByCourier(superUser) {
  const store = await openStoreAs(superUser);
  const settings = { ride: 500, perKilogram: 100, mostKilograms: 20 };
  const { code } = await store.admin.post('/admin/shipping-methods', { module: 'bike-courier', settings });
  const product = await addProduct(store, { name: 'Iron Pan', variants: [{ price: 3000, weightGrams: 1500 }] });
  const page = await fetch(`${store.guest.origin}/products/${product.slug}`, {
    headers: { 'x-forwarded-host': store.host },
  });
  assert.match(await page.text(), /Iron Pan/);

  const { id } = await readyCart(store.guest, [lineOf(product)]);
  const { status, body } = await submitCart(
    store.guest,
    await store.guest.patch(`/carts/${id}`, { shippingMethod: code }),
  );
  assert.equal(status, 201);
  const { totals } = await store.admin.get(`/admin/orders/${body.number}`);
  assert.equal(totals.total, 3000 + totals.shipping);
  // The embed's script is compiled at run time.
  const embed = await fetch(`${store.guest.origin}/embed.js`, { headers: { 'x-forwarded-host': store.host } });
  assert.match(await embed.text(), /attachShadow/);
  // Its fonts are read from a package at run time.
  const pdf = await store.admin.get(`/admin/orders/${body.number}/packing-list`);
  assert.equal(pdf.subarray(0, 5).toString(), '%PDF-');
  console.log(`Sold order ${body.number}.`);
  return totals.shipping;
}

async function fromTarball() {
  const tarball = execFileSync('npm', ['pack', '--silent', '--pack-destination', scratch], { encoding: 'utf8' }).trim();
  const folder = await installInto('tarball', path.join(scratch, tarball), { withManifest: true });
  cpSync(path.join(folder, 'node_modules/galleria-mall/examples'), folder, { recursive: true });

  await whileRunning(folder, async ({ port, superUser }) => {
    assert.equal(await sellByCourier(superUser), 700);
    const listing = galleriaIn(folder, ['store', 'list', '--json']);
    assert.equal(await listing.exited, 0, listing.stderr);
    assert.equal(JSON.parse(listing.stdout).total, 1);
    // The theme, the page, the blocks and the admin panel, in a browser.
    const mall = { TEST_MALL_PORT: `${port}`, TEST_MALL_PASSWORD: password };
    await run(checkout, 'node_modules/.bin/playwright', ['test', '--config', 'tests/installed'], mall);
  });
  await whileRunning(folder, async ({ wasBuilt }) => assert.equal(wasBuilt, false));
  await run(folder, 'node_modules/.bin/tsc', []);
}

async function fromGit() {
  const folder = await installInto('git', `git+${pathToFileURL(checkout)}`);
  const moduleFile = path.join(folder, 'bike-courier.ts');
  cpSync(path.join(checkout, 'examples/shipping/bike-courier.ts'), moduleFile);
  const configure = (module) =>
    writeFileSync(
      path.join(folder, 'galleria.config.ts'),
      `import { defineConfig } from 'galleria-mall';\nimport { bikeCourier } from './bike-courier';\n\n` +
        `export default defineConfig({ modules: [${module}] });\n`,
    );

  configure('bikeCourier, )');
  const refused = galleriaIn(folder, ['start']);
  assert.equal(await refused.exited, 1);
  assert.match(refused.stderr, /galleria\.config\.ts:4: /);

  configure('bikeCourier');
  await whileRunning(folder, async ({ superUser }) => assert.equal(await sellByCourier(superUser), 700));

  writeFileSync(moduleFile, readFileSync(moduleFile, 'utf8').replace('Math.ceil', 'Math.floor'));
  await whileRunning(folder, async ({ superUser, wasBuilt }) => {
    assert.equal(wasBuilt, true);
    assert.equal(await sellByCourier(superUser), 600);
  });
}

try {
  await fromTarball();
  await fromGit();
  console.log('\nBoth installations work.');
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
