import { Document, Page, renderToBuffer, Text, View } from '@react-pdf/renderer';
import type { DemoFile } from '@/lib/demo/ranges/goods';
import { stemOf } from '@/lib/engine/catalog/files/file-types';

const BOLD = 'Helvetica-Bold';

export async function contentOf({ name, sections }: DemoFile): Promise<Buffer> {
  const title = stemOf(name);
  if (name.endsWith('.txt'))
    return Buffer.from(`${[title, ...sections.map((lines) => lines.join('\n'))].join('\n\n')}\n`);
  return renderToBuffer(
    <Document title={title}>
      <Page size="A5" style={{ padding: 48, fontSize: 11 }}>
        <Text style={{ fontFamily: BOLD, fontSize: 22, marginBottom: 8 }}>{title}</Text>
        {sections.map(([heading, text]) => (
          <View key={heading} style={{ marginTop: 18 }}>
            <Text style={{ fontFamily: BOLD, marginBottom: 5 }}>{heading}</Text>
            <Text hyphenationCallback={(word) => [word]}>{text}</Text>
          </View>
        ))}
      </Page>
    </Document>,
  );
}
