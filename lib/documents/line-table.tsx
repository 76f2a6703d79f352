import { Text, View } from '@react-pdf/renderer';
import type { ReactElement, ReactNode } from 'react';
import type { DocumentLine } from '@/lib/engine/orders/documents/particulars';
import { colours, look } from './look';

export interface Column {
  heading: string;
  /** In points. Without one, it takes what is left and is set to the left. */
  width?: number;
  cell(line: DocumentLine): ReactNode;
}

const POINTS_PER_LETTER = 5.6;

/** As wide as its longest figure, so that no amount is ever broken. */
export function figureColumn(heading: string, lines: DocumentLine[], textOf: (line: DocumentLine) => string): Column {
  const letters = Math.max(heading.length, ...lines.map((line) => textOf(line).length));
  return { heading, width: 16 + letters * POINTS_PER_LETTER, cell: (line) => <Text>{textOf(line)}</Text> };
}

export function Item({ name, details }: { name: string; details: (string | null)[] }): ReactElement {
  const said = details.filter(Boolean).join('  ·  ');
  return (
    <>
      <Text>{name}</Text>
      {said !== '' && <Text style={look.small}>{said}</Text>}
    </>
  );
}

/** Its headings repeat on each page that it reaches, and no line is split between two. */
export function LineTable({ columns, lines }: { columns: Column[]; lines: DocumentLine[] }): ReactElement {
  const cells = (contentOf: (column: Column) => ReactNode): ReactElement[] =>
    columns.map((column) => (
      <View key={column.heading} style={column.width ? [look.figure, { width: column.width }] : { flex: 1 }}>
        {contentOf(column)}
      </View>
    ));
  return (
    <View>
      <View fixed style={[look.row, { paddingBottom: 2, borderBottomWidth: 1, borderBottomColor: colours.ink }]}>
        {cells(({ heading }) => (
          <Text style={look.label}>{heading}</Text>
        ))}
      </View>
      {[...lines.entries()].map(([position, line]) => (
        <View
          key={position}
          wrap={false}
          style={[look.row, { paddingVertical: 6, borderBottomWidth: 0.5, borderBottomColor: colours.rule }]}
        >
          {cells(({ cell }) => cell(line))}
        </View>
      ))}
    </View>
  );
}
