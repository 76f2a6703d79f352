import type { ReactNode } from 'react';
import { DeadEnd } from '@/components/mall/dead-end';

export default function StoreUnavailable(): ReactNode {
  return <DeadEnd reason="unavailable" />;
}
