import type { ReactNode } from 'react';
import { BackupScreen } from '@/components/admin/backups/backup-screen';

export default async function BackupPage({ params }: { params: Promise<{ name: string }> }): Promise<ReactNode> {
  return <BackupScreen name={(await params).name} />;
}
