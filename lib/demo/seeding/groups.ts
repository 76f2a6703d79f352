import { createGroup, listGroups } from '@/lib/engine/customers/groups';
import { applyForGroup } from '@/lib/engine/customers/membership/apply';
import { decideGroupApplication } from '@/lib/engine/customers/membership/decide';
import { updateGroupTerms } from '@/lib/engine/marketing/groups/terms';
import { createPromotion } from '@/lib/engine/pricing/promotions/save-promotion';
import { found } from '@/lib/platform/operations/problem';
import { runOperation } from '@/lib/platform/operations/run';
import { daysAgo, staffAt } from './callers';
import type { Accounts } from './customers';
import type { OpenStore } from './open-store';

interface DemoGroup {
  name: string;
  texts: Record<string, { title: string; invitation: string; exemptionNote: string }>;
  /** Free shipping for members, from this subtotal. */
  shipsFreeFrom?: number;
  /** The first is approved, and the second waits. */
  applications: { email: string; company: string; taxNumber: string; note: string }[];
}

const groupsBySlug: Record<string, DemoGroup> = {
  oakum: {
    name: 'Trade',
    shipsFreeFrom: 5000,
    texts: {
      en: {
        title: 'Trade account',
        invitation:
          'For shops, cafés and interior designers: 25% off everything, and 35% from 24 of a piece. We answer within two working days.',
        exemptionNote: 'Exempt: purchased for resale',
      },
    },
    applications: [
      {
        email: 'daniel.reyes@example.com',
        company: 'Pecan Hollow Home Goods',
        taxNumber: '32-0845-1177',
        note: 'A homeware shop in South Austin. We would start with the stoneware.',
      },
      {
        email: 'hana.sato@example.com',
        company: 'Cedar Bluff Tea Room',
        taxNumber: '604-118-275',
        note: 'We open a second tea room in spring, with a shelf of teaware for sale.\nWe expect to order about 60 cups and 12 teapots a quarter.',
      },
    ],
  },
  tonvarde: {
    name: 'EU dealers',
    texts: {
      en: {
        title: 'Dealer account',
        invitation: 'For hi-fi dealers in other EU countries who have a VAT number.',
        exemptionNote: 'VAT-exempt intra-Community supply',
      },
      de: {
        title: 'Händlerkonto',
        invitation: 'Für Hi-Fi-Händler in anderen EU-Ländern mit Umsatzsteuer-Identifikationsnummer.',
        exemptionNote: 'Steuerfreie innergemeinschaftliche Lieferung',
      },
      es: {
        title: 'Cuenta de distribuidor',
        invitation: 'Para distribuidores de alta fidelidad de otros países de la UE con número de IVA.',
        exemptionNote: 'Entrega intracomunitaria exenta de IVA',
      },
    },
    applications: [
      { email: 'sanne.verhoef@example.com', company: 'Verhoef Audio', taxNumber: 'NL000099998B57', note: '' },
      {
        email: 'matteo.ferraro@example.com',
        company: 'Suono Ferraro',
        taxNumber: 'IT00000010215',
        note: 'We would like the turntables for our listening room in Bologna.',
      },
    ],
  },
};

export async function offerGroup({ demo, store }: OpenStore, accounts: Accounts): Promise<void> {
  const offered = groupsBySlug[demo.slug];
  if (!offered) return;
  const { name, texts, shipsFreeFrom, applications } = offered;
  const staff = staffAt(store);
  const [known] = (await runOperation(listGroups, staff, { q: name })).items;
  const { id } = known ?? (await runOperation(createGroup, staff, { name }));
  for (const [language, words] of Object.entries(texts))
    await runOperation(
      updateGroupTerms,
      { ...staff, language },
      { id, isTaxExempt: true, takesApplications: true, ...words },
    );
  if (shipsFreeFrom)
    await runOperation(createPromotion, staff, {
      ...{ name: `${name} delivery`, module: 'free-shipping', minimumOrder: shipsFreeFrom },
      rules: { groups: { include: [id] } },
    });

  for (const [at, { email, ...details }] of applications.entries()) {
    const [, actor] = found([...accounts].find(([person]) => person.email === email));
    const now = daysAgo(at === 0 ? 0.9 : 0.2);
    const application = await runOperation(applyForGroup, { store, actor, now }, { groupId: id, ...details });
    if (at === 0)
      await runOperation(decideGroupApplication, staffAt(store, daysAgo(0.5)), {
        id: application.id,
        status: 'approved',
      });
  }
}
