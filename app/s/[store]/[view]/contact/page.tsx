import type { Metadata } from 'next';
import { Contact } from '@/components/storefront/content/contact';
import { currentShop } from '@/components/storefront/shop';

export const generateStaticParams = (): [] => [];

export async function generateMetadata(): Promise<Metadata> {
  return { title: (await currentShop()).t('storefront.contact.title') };
}

export default Contact;
