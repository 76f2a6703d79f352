import type { ReactNode } from 'react';
import { ScheduleScreen } from '@/components/admin/schedules/schedule-screen';
import type { QueryProps } from '@/components/storefront/addresses';

type Props = QueryProps & { params: Promise<{ code: string }> };

export default async function MallSchedulePage({ params, searchParams }: Props): Promise<ReactNode> {
  return (
    <ScheduleScreen place="mall-schedules" code={(await params).code} page={Number((await searchParams).page ?? 1)} />
  );
}
