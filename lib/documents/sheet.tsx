import { Document, Page, Text, View } from '@react-pdf/renderer';
import type { ReactElement, ReactNode } from 'react';
import type { Printable } from '@/lib/engine/orders/documents/particulars';
import { FONT_FAMILY } from './fonts';
import { Logo, logoWidth } from './logo';
import { colours, look, MARGIN } from './look';
import { titleOf, wordingOf } from './wording';

const MOST_MARGIN_LINES = 6;

/** A header or footer is on every page, so one of very many lines is run together rather than left to fill them. */
function marginLines(text: string): string[] {
  const lines = text.split(/\r?\n/).filter((line) => line.trim());
  return lines.length > MOST_MARGIN_LINES ? [lines.join(' · ')] : lines;
}

interface Letterhead {
  paper: Printable;
  /** A PNG. */
  logo: Buffer | null;
}

function Masthead({ paper, logo }: Letterhead): ReactElement {
  const { brand, kind, number } = paper;
  const header = marginLines(paper.header);
  return (
    <View style={{ marginHorizontal: -MARGIN, marginBottom: 22 }}>
      <View
        style={[
          look.row,
          { alignItems: 'center', gap: 24, paddingHorizontal: MARGIN, paddingTop: 30, paddingBottom: 22 },
          { backgroundColor: brand.accent, color: brand.onAccent },
        ]}
      >
        {logo && <View style={{ width: logoWidth(logo), marginRight: -12 }} />}
        <Text style={[look.strong, { flex: 3, fontSize: brand.name.length > 40 ? 12 : 19 }]}>{brand.name}</Text>
        <View style={{ flex: 2, textAlign: 'right' }}>
          <Text style={[look.strong, { fontSize: 14 }]}>{wordingOf(paper).t(`documentKinds.${kind}`)}</Text>
          <Text style={{ fontSize: 10 }}>{number}</Text>
        </View>
      </View>
      {header.length > 0 && (
        <Text style={[look.small, { paddingHorizontal: MARGIN, paddingVertical: 8, backgroundColor: colours.tint }]}>
          {header.join('\n')}
        </Text>
      )}
    </View>
  );
}

function Footer({ paper, page, pages }: { paper: Printable; page: number; pages: number }): ReactElement {
  const footer = marginLines(paper.footer);
  return (
    <View style={[look.small, { marginTop: 16, paddingTop: 6, borderTopWidth: 0.5, borderTopColor: colours.rule }]}>
      {footer.length > 0 && <Text style={{ marginBottom: 3 }}>{footer.join('\n')}</Text>}
      <View style={look.row}>
        <Text style={{ flex: 1 }}>{new URL(paper.brand.url).host}</Text>
        <Text style={look.figure}>{wordingOf(paper).t('pdf.page', { page, pages })}</Text>
      </View>
    </View>
  );
}

/** The pages of any document, each with the store's band, its header and footer, and a page number. */
export function Sheet({ paper, logo, children }: Letterhead & { children: ReactNode }): ReactElement {
  return (
    <Document
      title={titleOf(paper)}
      author={paper.seller.name}
      creator={paper.brand.name}
      language={paper.language}
      creationDate={new Date(paper.issuedAt)}
    >
      <Page
        size="A4"
        style={{
          fontFamily: FONT_FAMILY,
          fontSize: 9,
          color: colours.ink,
          paddingHorizontal: MARGIN,
          paddingBottom: 26,
        }}
        // With a layout the content is measured once. Without, all that is left is measured again for every page.
        layout={({ children: content, pageNumber, totalPages }) => (
          <>
            <View style={{ flex: 1 }}>
              <Masthead paper={paper} logo={logo} />
              {content}
            </View>
            <Footer paper={paper} page={pageNumber ?? 1} pages={totalPages ?? 1} />
          </>
        )}
      >
        {logo && <Logo png={logo} ground={paper.brand.background} />}
        {children}
      </Page>
    </Document>
  );
}
