import { addProduct } from '../support/client';
import { issueCard, tie } from './support';

export async function fillTables(store) {
  await tie(store, await addProduct(store), { kind: 'card' });
  await issueCard(store, 1000);
}
