// What one mall of many stores costs, on the production build: `npm run bench:stores -- [part] [size]`.

import { measureCopying } from './stores/copying';
import { measureCrowd } from './stores/crowd';
import { measureOrderMail } from './stores/order-mail';
import { measureStart } from './stores/start';
import { check } from './support/http';
import { say } from './support/output';

/** A size counts products, and for `crowd` stores. */
const parts: Record<string, (size?: number) => Promise<void>> = {
  start: measureStart,
  copying: measureCopying,
  mail: measureOrderMail,
  crowd: measureCrowd,
};

const [wanted, size] = process.argv.slice(2);
check(!wanted || Object.hasOwn(parts, wanted), `The parts are ${Object.keys(parts).join(', ')}.`);
check(!size || /^[1-9]\d*$/.test(size), 'A size is a whole number.');
for (const [name, measure] of Object.entries(parts)) {
  if (wanted && name !== wanted) continue;
  await measure(size ? Number(size) : undefined);
  say('');
}
