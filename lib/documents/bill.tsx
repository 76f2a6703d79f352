import { Text } from '@react-pdf/renderer';
import type { ReactElement } from 'react';
import type { DocumentLine, Printable } from '@/lib/engine/orders/documents/particulars';
import { Facts, fieldBlocks, Parties, Remarks, sellerBlock } from './blocks';
import { type Column, figureColumn, Item, LineTable } from './line-table';
import { look } from './look';
import { savingOn, TaxByRate, Totals } from './totals';
import { type Wording, wordingOf } from './wording';

function columnsOf({ lines, pricesIncludeTax }: Printable, { t, money }: Wording): Column[] {
  const item = (line: DocumentLine): ReactElement => (
    <>
      <Item name={line.name} details={[line.options, line.sku]} />
      {line.listPrice !== null && (
        <Text style={look.small}>
          {t('pdf.saving', { listPrice: money(line.listPrice), saving: money(savingOn(line)) })}
        </Text>
      )}
      {[...(line.discounts ?? []).entries()].map(([position, { label, amount }]) => (
        <Text key={position} style={look.small}>{`${label} (${money(amount)})`}</Text>
      ))}
    </>
  );
  return [
    { heading: t('pdf.item'), cell: item },
    figureColumn(t('pdf.quantity'), lines, ({ quantity }) => String(quantity ?? '')),
    figureColumn(t('pdf.unitPrice'), lines, ({ unitPrice }) => (unitPrice === null ? '' : money(unitPrice))),
    figureColumn(t('pdf.rate'), lines, ({ rate }) => rate),
    figureColumn(t(pricesIncludeTax ? 'pdf.amountWithTax' : 'pdf.amount'), lines, ({ amount }) => money(amount)),
  ];
}

/** An invoice or a credit note. */
export function Bill({ paper }: { paper: Printable }): ReactElement {
  const wording = wordingOf(paper);
  const { t, day } = wording;
  const { buyer, order } = paper;
  const isInvoice = paper.kind === 'invoice';
  const methods = [
    { label: t('pdf.payment'), lines: [order.paymentName] },
    { label: t('pdf.shipping'), lines: [order.shippingName] },
  ];
  return (
    <>
      <Parties
        blocks={[
          sellerBlock(paper, wording),
          { label: t(isInvoice ? 'pdf.billTo' : 'pdf.creditTo'), lines: [...buyer.billTo, buyer.email] },
          { label: t('pdf.shipTo'), lines: (isInvoice && buyer.shipTo) || [] },
        ]}
      />
      <Facts
        blocks={[
          { label: t('pdf.issued'), lines: [day(paper.issuedAt)] },
          { label: t('pdf.order'), lines: [order.number] },
          { label: t('pdf.ordered'), lines: [day(order.createdAt)] },
          ...(isInvoice ? methods : [{ label: t('pdf.corrects'), lines: [paper.invoiceNumber] }]),
        ]}
      />
      <LineTable columns={columnsOf(paper, wording)} lines={paper.lines} />
      <Totals paper={paper} />
      <TaxByRate paper={paper} />
      <Remarks
        blocks={[
          ...(isInvoice ? fieldBlocks(paper, 'billingAddress') : []),
          { label: t(isInvoice ? 'pdf.howToPay' : 'pdf.reason'), lines: [paper.remarks] },
        ]}
      />
    </>
  );
}
