import type { Metadata } from 'next';
import type { ReactNode } from 'react';
import { MallFrame } from '@/components/mall/mall-frame';
import { Document } from '@/components/ui/document';
import { defaultTheme } from '@/lib/engine/tenancy/theme';
import { visitorWording } from '@/lib/web/mall-wording';

// These pages show the mall's address, which is not known when the site is built.
export const dynamic = 'force-dynamic';

export async function generateMetadata(): Promise<Metadata> {
  return { title: (await visitorWording()).t('mall.name') };
}

export default async function MallLayout({ children }: { children: ReactNode }): Promise<ReactNode> {
  const { language } = await visitorWording();
  return (
    <Document language={language} theme={defaultTheme}>
      <MallFrame>{children}</MallFrame>
    </Document>
  );
}
