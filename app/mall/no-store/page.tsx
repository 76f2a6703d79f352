import type { ReactNode } from 'react';
import { DeadEnd } from '@/components/mall/dead-end';

export default function NoStore(): ReactNode {
  return <DeadEnd reason="noStore" />;
}
