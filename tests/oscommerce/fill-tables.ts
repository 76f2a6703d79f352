import { importFile } from '../transfer/importing';

/** Leaves a row in the table of old ids. */
export async function fillTables(store) {
  const dump = `INSERT INTO categories (categories_id) VALUES (1);
    INSERT INTO categories_description VALUES (1, 1, 'From the old shop');`;
  await importFile(store, dump);
}
