import type { ReactNode } from 'react';
import { ReviewScreen } from '@/components/admin/reviews/review-screen';

export default async function ReviewPage({ params }: { params: Promise<{ id: string }> }): Promise<ReactNode> {
  return <ReviewScreen id={(await params).id} />;
}
