import { Text, View } from '@react-pdf/renderer';
import type { ReactElement } from 'react';
import type { Printable } from '@/lib/engine/orders/documents/particulars';
import { sumOf } from '@/lib/platform/money/amounts';
import { Facts, fieldBlocks, Parties, Remarks, sellerBlock } from './blocks';
import { type Column, figureColumn, Item, LineTable } from './line-table';
import { colours, look } from './look';
import { wordingOf } from './wording';

const TICK_BOX = {
  alignSelf: 'flex-end',
  width: 11,
  height: 11,
  borderWidth: 0.75,
  borderColor: colours.muted,
} as const;

const ROLE_STYLES = { bundle: look.strong, part: { paddingLeft: 14 } };

export function PackingList({ paper }: { paper: Printable }): ReactElement {
  const wording = wordingOf(paper);
  const { t, day } = wording;
  const { buyer, order, lines } = paper;
  const columns: Column[] = [
    {
      heading: t('pdf.item'),
      cell: ({ name, options, role }) => (
        <View style={role && ROLE_STYLES[role]}>
          <Item name={name} details={[options]} />
        </View>
      ),
    },
    { heading: t('pdf.sku'), width: 150, cell: ({ sku }) => <Text>{sku}</Text> },
    figureColumn(t('pdf.quantity'), lines, ({ quantity }) => String(quantity)),
    { heading: t('pdf.packed'), width: 56, cell: ({ role }) => role !== 'bundle' && <View style={TICK_BOX} /> },
  ];
  return (
    <>
      <Parties
        blocks={[
          sellerBlock(paper, wording),
          { label: t('pdf.shipTo'), lines: [...(buyer.shipTo ?? []), buyer.phone] },
        ]}
      />
      <Facts
        blocks={[
          { label: t('pdf.order'), lines: [order.number] },
          { label: t('pdf.ordered'), lines: [day(order.createdAt)] },
          { label: t('pdf.shipping'), lines: [order.shippingName] },
          { label: t('pdf.payment'), lines: [order.paymentName] },
        ]}
      />
      <LineTable columns={columns} lines={lines} />
      <Text style={[look.strong, look.figure, { marginTop: 10 }]}>
        {t('pdf.units', { count: sumOf(lines.map(({ quantity, role }) => (role === 'bundle' ? 0 : (quantity ?? 0)))) })}
      </Text>
      <Remarks blocks={[{ label: t('pdf.note'), lines: [order.note] }, ...fieldBlocks(paper, 'shippingAddress')]} />
    </>
  );
}
