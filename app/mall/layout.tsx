import type { Metadata } from 'next';
import type { ReactNode } from 'react';
import { MallFrame } from '@/components/mall/mall-frame';
import { Document } from '@/components/ui/document';
import { defaultTheme } from '@/lib/engine/tenancy/theme';
import { DEFAULT_LANGUAGE, translatorFor } from '@/lib/platform/i18n/messages';

// These pages show the mall's address, which is not known when the site is built.
export const dynamic = 'force-dynamic';
export const metadata: Metadata = { title: translatorFor(DEFAULT_LANGUAGE)('mall.name') };

export default function MallLayout({ children }: { children: ReactNode }): ReactNode {
  return (
    <Document language={DEFAULT_LANGUAGE} theme={defaultTheme}>
      <MallFrame>{children}</MallFrame>
    </Document>
  );
}
