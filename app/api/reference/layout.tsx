import type { Metadata } from 'next';
import type { ReactNode } from 'react';
import { adminTheme } from '@/components/admin/shell/theme';
import { Document } from '@/components/ui/document';
import { visitorWording } from '@/lib/web/mall-wording';

// The examples show the hostname that was asked.
export const dynamic = 'force-dynamic';

export const metadata: Metadata = { robots: { index: false } };

export default async function ReferenceLayout({ children }: { children: ReactNode }): Promise<ReactNode> {
  return (
    <Document language={(await visitorWording()).language} theme={adminTheme} className="text-sm">
      {children}
    </Document>
  );
}
