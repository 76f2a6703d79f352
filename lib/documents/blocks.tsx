import { Text, View } from '@react-pdf/renderer';
import type { ReactElement } from 'react';
import type { Printable } from '@/lib/engine/orders/documents/particulars';
import { colours, look } from './look';
import type { Wording } from './wording';

export interface Block {
  label: string;
  lines: (string | null)[];
}

const filled = (blocks: Block[]): Block[] =>
  blocks.map(({ label, lines }) => ({ label, lines: lines.filter(Boolean) })).filter(({ lines }) => lines.length > 0);

export function sellerBlock({ seller }: Printable, { t }: Wording): Block {
  const taxNumber = seller.taxNumber && t('pdf.taxNumber', { number: seller.taxNumber });
  return { label: t('pdf.seller'), lines: [seller.name, ...seller.address, seller.email, taxNumber] };
}

/** Addresses side by side. */
export function Parties({ blocks }: { blocks: Block[] }): ReactElement {
  return (
    <View style={[look.row, { gap: 18 }]}>
      {filled(blocks).map(({ label, lines: [name, ...rest] }) => (
        <View key={label} style={{ flex: 1 }}>
          <Text style={look.label}>{label}</Text>
          <Text style={look.strong}>{name}</Text>
          <Text>{rest.join('\n')}</Text>
        </View>
      ))}
    </View>
  );
}

/** Dates, numbers and methods in one strip. */
export function Facts({ blocks }: { blocks: Block[] }): ReactElement {
  return (
    <View
      wrap={false}
      style={[look.row, { gap: 12, marginVertical: 20, padding: 12, borderRadius: 4, backgroundColor: colours.tint }]}
    >
      {filled(blocks).map(({ label, lines }) => (
        <View key={label} style={{ flex: 1 }}>
          <Text style={look.label}>{label}</Text>
          <Text>{lines.join('\n')}</Text>
        </View>
      ))}
    </View>
  );
}

/** Free text, which may run on to another page. */
export function Remarks({ blocks }: { blocks: Block[] }): ReactElement[] {
  // Two fields may have the same label and the same text.
  const keyed = filled(blocks).map((block, at) => ({ ...block, key: `${at}` }));
  return keyed.flatMap(({ key, label, lines }) => [
    <Text key={key} minPresenceAhead={30} style={[look.label, { marginTop: 18 }]}>
      {label}
    </Text>,
    <Text key={`${key} text`}>{lines.join('\n').replace(/\s*\n\s*/g, '\n')}</Text>,
  ]);
}

/** The custom fields of the order, and of one of its addresses. */
export function fieldBlocks({ customFields }: Printable, address: 'shippingAddress' | 'billingAddress'): Block[] {
  return [...(customFields?.order ?? []), ...(customFields?.[address] ?? [])].map(({ label, text }) => ({
    label,
    lines: [text],
  }));
}
