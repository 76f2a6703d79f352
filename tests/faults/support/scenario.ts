import { afterAll, afterEach, beforeAll, beforeEach, expect } from 'vitest';
import { SEED } from './chance';
import { damageIn } from './checker';
import { Mall } from './malls';

/** A mall for one file's tests, whose books are checked after each of them. */
export function checkedMall(start) {
  const mall = new Mall();
  beforeAll(() => {
    console.log(`FAULTS_SEED=${SEED}`);
    return start(mall);
  });
  beforeEach(({ onTestFailed }) => onTestFailed(() => console.log(mall.lastComplaints())));
  afterEach(async () => expect(await damageIn(mall)).toEqual({}));
  afterAll(() => mall.stop());
  return mall;
}
