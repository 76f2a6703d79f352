import type { CardDescription, FieldDescription, InputOf } from '@/components/admin/form/description';
import { loadAll } from '@/components/admin/load';
import type { View } from '@/components/admin/view';
import { listPriceLists } from '@/lib/engine/catalog/prices/read-price-lists';
import { updatePriceList } from '@/lib/engine/catalog/prices/save-price-list';
import type { GroupTermsView, updateGroupTerms } from '@/lib/engine/marketing/groups/terms';
import { updateTaxRate } from '@/lib/engine/tax/rates';

type Term = InputOf<typeof updateGroupTerms>;

async function priceListField({ t, may }: View, { priceList }: GroupTermsView): Promise<FieldDescription<Term>> {
  const field = { name: 'priceListId', label: 'admin.groups.priceList' } as const;
  const regular = t('admin.groups.regularPrices');
  if (!may(updatePriceList) || !may(listPriceLists))
    return { ...field, kind: 'fixed', hint: 'admin.groups.lockedTerm', value: priceList?.name ?? regular };
  const lists = (await loadAll(listPriceLists)).filter(({ audience }) => audience === 'groups');
  return {
    ...field,
    kind: 'select',
    choices: [{ value: '', label: regular }, ...lists.map(({ id, name }) => ({ value: id, label: name }))],
    hint: lists.length > 0 ? 'admin.groups.priceListHint' : 'admin.groups.noPriceLists',
    value: priceList?.id,
    blank: 'null',
  };
}

function exemptionField({ t, may, store }: View, { isTaxExempt }: GroupTermsView): FieldDescription<Term> {
  if (may(updateTaxRate)) {
    const hint = store?.pricesIncludeTax ? 'admin.groups.exemptGrossHint' : 'admin.groups.exemptNetHint';
    return { name: 'isTaxExempt', kind: 'checkbox', label: 'admin.groups.exempt', hint, isChecked: isTaxExempt };
  }
  const value = t(isTaxExempt ? 'admin.groups.exempt' : 'admin.groups.taxed');
  return { name: 'isTaxExempt', kind: 'fixed', label: 'admin.groups.tax', hint: 'admin.groups.lockedTerm', value };
}

export async function termCards(view: View, group: GroupTermsView): Promise<CardDescription<Term>[]> {
  return [
    {
      title: 'admin.groups.pricesAndTax',
      fields: [
        await priceListField(view, group),
        exemptionField(view, group),
        {
          name: 'exemptionNote',
          label: 'admin.groups.exemptionNote',
          hint: 'admin.groups.exemptionNoteHint',
          values: { standard: view.t('tax.exempt') },
          value: group.exemptionNote,
        },
      ],
    },
    {
      title: 'admin.group-applications.tab',
      fields: [
        {
          name: 'takesApplications',
          kind: 'checkbox',
          label: 'admin.groups.takesApplications',
          hint: 'admin.groups.takesApplicationsHint',
          isChecked: group.takesApplications,
        },
        { name: 'title', label: 'admin.groups.publicName', hint: 'admin.groups.publicNameHint', value: group.title },
        {
          name: 'invitation',
          kind: 'multiline',
          label: 'admin.groups.invitation',
          hint: 'admin.groups.invitationHint',
          value: group.invitation,
        },
      ],
    },
  ];
}
