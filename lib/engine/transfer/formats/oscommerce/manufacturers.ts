import { manufacturers } from '@/lib/engine/catalog/schema';
import type { ImportRun } from '@/lib/engine/transfer/import-run';
import type { ManufacturerDraft } from '@/lib/engine/transfer/products/drafts';
import { importManufacturers } from '@/lib/engine/transfer/products/import-manufacturers';
import { labelOf } from './cells';
import type { Move } from './move';

/** Answers with each old id's name, which is the one that it has here if it has been renamed since an earlier import. */
export async function bringManufacturers(move: Move, run: ImportRun): Promise<Map<string, string> | undefined> {
  const { shop, oldIds } = move;
  if (!move.chosen.has('manufacturers')) return undefined;
  const readStored = (): Promise<{ id: string; name: string }[]> =>
    run.context.db.select({ id: manufacturers.id, name: manufacturers.name }).from(manufacturers);
  const known = await oldIds.read('manufacturers');
  const storedNames = new Map((await readStored()).map(({ id, name }) => [id, name]));

  const drafts = new Map<string, ManufacturerDraft>();
  for (const { row, manufacturers_id: id, manufacturers_name, manufacturers_image } of shop.all('manufacturers')) {
    const name = storedNames.get(known.get(id)?.id ?? '') ?? labelOf(manufacturers_name);
    if (name) drafts.set(id, { row, name, website: websiteOf(id, move), logo: manufacturers_image || undefined });
  }
  await importManufacturers(run, [...drafts.values()]);

  const ids = new Map((await readStored()).map(({ id, name }) => [name.toLowerCase(), id]));
  const pairs = [...drafts].flatMap(([oldId, { name }]): [string, string][] => {
    const id = ids.get(name.toLowerCase());
    return id ? [[oldId, id]] : [];
  });
  await oldIds.save('manufacturers', pairs);
  return new Map([...drafts].map(([oldId, { name }]) => [oldId, name]));
}

function websiteOf(id: string, { shop, languages }: Move): string | undefined {
  const sites = shop.where('manufacturers_info', 'manufacturers_id', id).filter((site) => site.manufacturers_url);
  const typed = (sites.find((site) => languages.codeOf(site.languages_id) === languages.main) ?? sites[0])
    ?.manufacturers_url;
  const address = typed && (/^\w+:/.test(typed) ? typed : `http://${typed}`);
  return address && address.length <= 500 && /^https?:\/\/\S+\.\S+$/i.test(address) && URL.canParse(address)
    ? address
    : undefined;
}
