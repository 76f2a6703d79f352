import type { ReactNode } from 'react';
import { SchedulesScreen } from '@/components/admin/schedules/schedules-screen';

export default function MallSchedulesPage(): ReactNode {
  return <SchedulesScreen place="mall-schedules" />;
}
