import { Circle, Document, Image, Page, Path, Rect, Svg, Text, View } from '@react-pdf/renderer';
import type { ReactElement } from 'react';
import type { Particulars } from '@/lib/engine/orders/documents/particulars';
import type { GiftPaper } from '@/lib/engine/orders/gifts/gift-paper';
import { translatorFor } from '@/lib/platform/i18n/messages';
import { FONT_FAMILY } from './fonts';
import { logoWidth } from './logo';
import { colours, look } from './look';

export interface GiftSheet {
  paper: GiftPaper;
  brand: Particulars['brand'];
  language: string;
}

/** A5, lying. */
const [WIDTH, HEIGHT] = [595, 419];
const FACE = 236;
const MARGIN = 40;
const KNOT = { x: 488, y: 104 };
const MOST_MESSAGE_LINES = 5;

/** A parcel's ribbon, tied where its two bands cross. */
function Ribbon({ colour }: { colour: string }): ReactElement {
  const { x, y } = KNOT;
  const half = (side: 1 | -1): string =>
    `M${x} ${y}c${side * 14} -40 ${side * 62} -62 ${side * 68} -32c${side * 5} 26 ${side * -36} 34 ${side * -68} 32` +
    `c${side * 18} 14 ${side * 30} 36 ${side * 52} 58`;
  return (
    <Svg width={WIDTH} height={FACE} style={{ position: 'absolute', top: 0, left: 0 }}>
      <Rect x={x - 11} y={0} width={22} height={FACE} fill={colour} fillOpacity={0.16} />
      <Rect x={0} y={y - 11} width={WIDTH} height={22} fill={colour} fillOpacity={0.16} />
      <Path
        d={half(1) + half(-1)}
        stroke={colour}
        strokeWidth={4}
        strokeLinecap="round"
        strokeLinejoin="round"
        fill="none"
      />
      <Circle cx={x} cy={y} r={8} fill={colour} />
    </Svg>
  );
}

const sizeFor = ({ length }: string): number => (length <= 14 ? 46 : length <= 28 ? 24 : length <= 70 ? 18 : 12);

function Face({ paper, brand, logo }: GiftSheet & { logo: Buffer | null }): ReactElement {
  return (
    <View style={{ height: FACE, backgroundColor: brand.accent, color: brand.onAccent }}>
      <Ribbon colour={brand.onAccent} />
      <View
        style={{
          height: FACE,
          width: 440,
          padding: MARGIN,
          paddingTop: 32,
          paddingBottom: 22,
          justifyContent: 'space-between',
        }}
      >
        <View style={[look.row, { alignItems: 'center', gap: 12 }]}>
          {logo && (
            <View style={{ width: logoWidth(logo), padding: 4, borderRadius: 4, backgroundColor: brand.background }}>
              <Image src={logo} style={{ height: 26, objectFit: 'contain' }} />
            </View>
          )}
          <Text style={[look.strong, { flex: 1, fontSize: brand.name.length > 30 ? 11 : 18, maxLines: 3 }]}>
            {brand.name}
          </Text>
        </View>
        <View>
          <Text style={{ fontSize: 13 }}>{paper.title}</Text>
          <Text style={[look.strong, { fontSize: sizeFor(paper.worth), maxLines: 4 }]}>{paper.worth}</Text>
        </View>
      </View>
    </View>
  );
}

function Dedication({ paper: { to, from, message }, language }: GiftSheet): ReactElement {
  const t = translatorFor(language);
  const words = message.join(message.length > MOST_MESSAGE_LINES ? ' ' : '\n');
  const isLong = words.length + to.length + from.length > 200;
  return (
    <View style={{ flex: 1, gap: 5, fontSize: isLong ? 8.5 : 11 }}>
      <Text style={[look.strong, { fontSize: isLong ? 10 : 15 }]}>
        {to ? t('gifts.for', { name: to }) : t('gifts.forYou')}
      </Text>
      {words && <Text>{words}</Text>}
      {from && <Text style={{ color: colours.muted }}>{t('gifts.from', { name: from })}</Text>}
    </View>
  );
}

/** Broken over two lines, it would get a hyphen that a reader then types. */
const withOwnLineForAddress = (terms: string): string => terms.replace(/ (?=https?:)/, '\n');

export function GiftDocument(sheet: GiftSheet & { logo: Buffer | null }): ReactElement {
  const { paper, brand, language } = sheet;
  return (
    <Document title={`${paper.title} · ${brand.name}`} author={brand.name} creator={brand.name} language={language}>
      <Page
        size={[WIDTH, HEIGHT]}
        wrap={false}
        style={{ minHeight: HEIGHT, fontFamily: FONT_FAMILY, color: colours.ink }}
      >
        <Face {...sheet} />
        <View style={[look.row, { gap: 28, paddingHorizontal: MARGIN, paddingVertical: 24 }]}>
          <Dedication {...sheet} />
          <View style={{ width: 236, gap: 7 }}>
            <View
              style={{
                padding: 10,
                borderRadius: 6,
                borderWidth: 1,
                borderStyle: 'dashed',
                borderColor: brand.accent,
                backgroundColor: colours.tint,
              }}
            >
              <Text style={look.label}>{translatorFor(language)('gifts.code')}</Text>
              <Text style={[look.strong, { fontSize: 15 }]}>{paper.code}</Text>
            </View>
            <Text style={[look.strong, { fontSize: 9 }]}>{new URL(paper.url).host}</Text>
            <Text style={look.small}>{`${paper.howToUse} ${withOwnLineForAddress(paper.terms)}`}</Text>
          </View>
        </View>
      </Page>
    </Document>
  );
}
