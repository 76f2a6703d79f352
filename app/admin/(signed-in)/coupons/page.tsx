import { redirect } from 'next/navigation';

/** Coupons are listed by their promotion. */
export default function CouponsPage(): never {
  redirect('/admin/promotions');
}
