import type { ReactNode } from 'react';
import { SchedulesScreen } from '@/components/admin/schedules/schedules-screen';

export default function SchedulesPage(): ReactNode {
  return <SchedulesScreen place="schedules" />;
}
