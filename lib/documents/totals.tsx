import { Text, View } from '@react-pdf/renderer';
import type { ReactElement } from 'react';
import type { DocumentLine, Printable } from '@/lib/engine/orders/documents/particulars';
import { sumOf } from '@/lib/platform/money/amounts';
import { colours, look } from './look';
import { wordingOf } from './wording';

export const savingOn = ({ listPrice, unitPrice, quantity }: DocumentLine): number =>
  listPrice === null || unitPrice === null || quantity === null ? 0 : (listPrice - unitPrice) * quantity;

function Sum({ label, amount }: { label: string; amount: string }): ReactElement {
  return (
    <View style={[look.row, { paddingVertical: 2.5 }]}>
      <Text style={{ flex: 1 }}>{label}</Text>
      <Text style={look.figure}>{amount}</Text>
    </View>
  );
}

/** What adds up to the total stands above it, and tax that the prices already hold below. */
export function Totals({ paper }: { paper: Printable }): ReactElement {
  const { t, money } = wordingOf(paper);
  const saving = sumOf(paper.lines.map(savingOn));
  const sums = (isIncluded: boolean): ReactElement[] =>
    [...paper.rows.entries()]
      .filter(([, row]) => row.isIncluded === isIncluded)
      .map(([position, { label, amount }]) => <Sum key={position} label={label} amount={money(amount)} />);
  return (
    <View wrap={false} style={{ alignSelf: 'flex-end', width: 250, marginTop: 10 }}>
      {sums(false)}
      <View
        style={[
          look.strong,
          { marginTop: 5, paddingTop: 4, fontSize: 12, borderTopWidth: 1.5, borderTopColor: paper.brand.accent },
        ]}
      >
        <Sum label={t(paper.kind === 'invoice' ? 'pdf.total' : 'pdf.totalCredited')} amount={money(paper.total)} />
      </View>
      <View style={{ color: colours.muted }}>
        {sums(true)}
        {saving > 0 && <Sum label={t('pdf.totalSaving')} amount={money(saving)} />}
      </View>
    </View>
  );
}

export function TaxByRate({ paper }: { paper: Printable }): ReactElement | null {
  const { t, money } = wordingOf(paper);
  if (paper.taxBands.length === 0) return null;
  const row = (label: string, figures: Record<'net' | 'tax' | 'gross', string>): ReactElement => (
    <View
      key={label}
      style={[look.row, { paddingVertical: 4, borderBottomWidth: 0.5, borderBottomColor: colours.rule }]}
    >
      <Text style={{ flex: 1 }}>{label}</Text>
      {Object.entries(figures).map(([name, figure]) => (
        <Text key={name} style={[look.figure, { width: 110 }]}>
          {figure}
        </Text>
      ))}
    </View>
  );
  return (
    <View wrap={false} style={{ marginTop: 20 }}>
      <View style={[look.label, { marginBottom: 0 }]}>
        {row(t('pdf.taxByRate'), { net: t('pdf.net'), tax: t('pdf.tax'), gross: t('pdf.gross') })}
      </View>
      {paper.taxBands.map(({ label, net, tax }) =>
        row(label, { net: money(net), tax: money(tax), gross: money(net + tax) }),
      )}
    </View>
  );
}
