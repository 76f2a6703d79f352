import type { ReactNode } from 'react';
import { DeadEnd } from '@/components/mall/dead-end';

export default function MallNotFound(): ReactNode {
  return <DeadEnd reason="notFound" />;
}
