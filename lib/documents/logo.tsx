import { Image, View } from '@react-pdf/renderer';
import type { ReactElement } from 'react';

const HEIGHT = 26;
const WIDEST = 130;
const PADDING = 4;

/** With its patch. A PNG has its width at byte 16, and its height at byte 20. */
export function logoWidth(png: Buffer): number {
  return Math.min(WIDEST, (HEIGHT * png.readUInt32BE(16)) / png.readUInt32BE(20)) + 2 * PADDING;
}

/** On a patch of the colour that it was made for. It is laid over the masthead, since a page's layout loads no pictures. */
export function Logo({ png, ground }: { png: Buffer; ground?: string }): ReactElement {
  const patch = { width: logoWidth(png), padding: PADDING, borderRadius: PADDING, backgroundColor: ground };
  return (
    <View fixed style={[patch, { position: 'absolute', top: 29, left: 0 }]}>
      <Image src={png} style={{ height: HEIGHT, objectFit: 'contain' }} />
    </View>
  );
}
