import { demoLanguages, translateDemoText } from '@/lib/demo/translations/glossary';
import { textKinds } from '@/lib/engine/mall/translations/kinds';
import { listTranslations, saveTranslation } from '@/lib/engine/mall/translations/translations';
import { addLanguage } from '@/lib/engine/tenancy/languages';
import { storeById } from '@/lib/engine/tenancy/read-store';
import { rewordString } from '@/lib/engine/tenancy/rewordings/store-rewordings';
import { type Caller, runOperation } from '@/lib/platform/operations/run';
import { staffAt } from './callers';
import type { OpenStore } from './open-store';

const RATE = '{rate, number, ::.####}';
const rewordings = [
  { language: 'en', key: 'tax.unnamed', text: `VAT ${RATE}%` },
  { language: 'de', key: 'tax.unnamed', text: `MwSt. ${RATE} %` },
  { language: 'es', key: 'tax.unnamed', text: `IVA ${RATE} %` },
];

const isMultilingual = ({ demo }: OpenStore): boolean => demo.slug === 'tonvarde';

/** Before its first order, which keeps the words of its day. */
export async function offerLanguages(open: OpenStore): Promise<void> {
  if (!isMultilingual(open)) return;
  for (const language of demoLanguages) await runOperation(addLanguage, staffAt(open.store), { language });
  const staff = staffAt(await storeById(open.store.id));
  await Promise.all(rewordings.map((rewording) => runOperation(rewordString, staff, rewording)));
}

async function translateKind(staff: Caller, kind: string, language: (typeof demoLanguages)[number]): Promise<void> {
  const { items } = await runOperation(listTranslations, staff, { kind, language, limit: 250 });
  for (const { key, texts: originals } of items) {
    const texts = originals.flatMap(({ field, original }) => {
      const text = translateDemoText(original, language);
      return text ? { field, original, text } : [];
    });
    if (texts.length > 0) await runOperation(saveTranslation, staff, { kind, key, language, texts });
  }
}

/** Once all of the store's texts have been written. */
export async function translateStore(open: OpenStore): Promise<void> {
  if (!isMultilingual(open)) return;
  const staff = staffAt(await storeById(open.store.id));
  await Promise.all(
    textKinds.flatMap(({ code }) => demoLanguages.map((language) => translateKind(staff, code, language))),
  );
}
