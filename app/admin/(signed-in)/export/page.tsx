import type { ReactNode } from 'react';
import { ExportScreen } from '@/components/admin/export/export-screen';

export default function ExportPage(): ReactNode {
  return <ExportScreen />;
}
