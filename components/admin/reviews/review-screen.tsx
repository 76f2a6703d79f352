import Link from 'next/link';
import type { ReactNode } from 'react';
import { Card } from '@/components/admin/card';
import { Fact } from '@/components/admin/fact';
import { TaskButton, TaskForm } from '@/components/admin/form/tasks';
import { linkClass } from '@/components/admin/links';
import { load } from '@/components/admin/load';
import { PageHeader } from '@/components/admin/page-header';
import { editPath } from '@/components/admin/sections';
import { currentView } from '@/components/admin/view';
import { Notice } from '@/components/ui/notice';
import { getStaffProduct } from '@/lib/engine/catalog/staff-products';
import { getCustomer } from '@/lib/engine/customers/manage-customers';
import { deleteReview, getReview, type StaffReview, updateReview } from '@/lib/engine/marketing/reviews/moderation';
import { ReviewStars, ReviewStatus } from './review-parts';

const QUEUE = '/admin/reviews';

export async function ReviewScreen({ id }: { id: string }): Promise<ReactNode> {
  const review = await load(getReview, { id });
  const { t, store, holds } = await currentView();
  const isSiblings = !review.author && store?.sharesProducts;
  const mayChange = !isSiblings || holds('editSharedProducts');
  return (
    <div className="mx-auto max-w-3xl">
      <PageHeader
        title={review.title}
        badge={<ReviewStatus status={review.status} />}
        back={{ href: QUEUE, label: t('admin.reviews.title') }}
      >
        {mayChange && <Decisions review={review} />}
      </PageHeader>
      <div className="space-y-4">
        {isSiblings && <Notice>{t(mayChange ? 'admin.reviews.siblings' : 'admin.reviews.siblingsLocked')}</Notice>}
        <Card>
          <p className="text-lg">
            <ReviewStars rating={review.rating} />
          </p>
          <p lang={review.language} dir="auto" className="wrap-anywhere mt-1 whitespace-pre-line leading-relaxed">
            {review.text}
          </p>
          <Facts review={review} />
        </Card>
        {mayChange && (
          <Card title={t('admin.reviews.replyTitle')} description={t('admin.reviews.replyIntro')}>
            <TaskForm
              operation={updateReview}
              input={{ id }}
              label="admin.reviews.saveReply"
              done="admin.form.saved"
              fields={[
                {
                  name: 'reply',
                  kind: 'multiline',
                  rows: 4,
                  label: 'admin.reviews.reply',
                  hint: 'admin.reviews.replyHint',
                  value: review.reply?.text,
                },
              ]}
            />
          </Card>
        )}
        {!mayChange && review.reply && <Card title={t('admin.reviews.replyTitle')}>{review.reply.text}</Card>}
      </div>
    </div>
  );
}

async function Decisions({ review: { id, status, title, writtenAt } }: { review: StaffReview }): Promise<ReactNode> {
  const { t } = await currentView();
  const question = { title: t('admin.form.deleteTitle', { name: title }), body: t('admin.reviews.deleteWarning') };
  return (
    <>
      {status !== 'approved' && (
        <TaskButton
          operation={updateReview}
          input={{ id, writtenAt, status: 'approved' }}
          label="admin.reviews.approve"
          done="admin.reviews.approved"
          next={QUEUE}
        />
      )}
      {status !== 'rejected' && (
        <TaskButton
          operation={updateReview}
          input={{ id, status: 'rejected' }}
          label="admin.reviews.reject"
          done="admin.reviews.rejected"
          next={QUEUE}
        />
      )}
      <TaskButton
        operation={deleteReview}
        input={{ id }}
        label="admin.form.delete"
        question={question}
        done="admin.form.deleted"
        next={QUEUE}
      />
    </>
  );
}

async function Facts({
  review: { product, author, authorName, isVerified, writtenAt },
}: {
  review: StaffReview;
}): Promise<ReactNode> {
  const { t, may, dateTime } = await currentView();
  const linkIf = (isOpen: boolean, href: string, text: string): ReactNode =>
    isOpen ? (
      <Link href={href} prefetch={false} className={linkClass}>
        {text}
      </Link>
    ) : (
      text
    );
  return (
    <dl className="mt-5 grid gap-4 border-line border-t pt-4 sm:grid-cols-3">
      <Fact label={t('admin.products.product')}>
        {linkIf(may(getStaffProduct), editPath('products', product.slug), product.name)}
      </Fact>
      <Fact label={t('admin.reviews.author')}>
        {authorName}
        {author && (
          <span className="block">{linkIf(may(getCustomer), editPath('customers', author.id), author.email)}</span>
        )}
        {isVerified && <span className="block text-muted">{t('admin.reviews.verified')}</span>}
      </Fact>
      <Fact label={t('admin.reviews.written')}>{dateTime(writtenAt)}</Fact>
    </dl>
  );
}
