import type { Metadata } from 'next';
import { Contact } from '@/components/storefront/content/contact';
import { publicMetadata } from '@/components/storefront/seo/metadata';
import { currentShop } from '@/components/storefront/shop';

export async function generateMetadata(): Promise<Metadata> {
  return publicMetadata({ facts: { name: (await currentShop()).t('storefront.contact.title') }, path: '/contact' });
}

export default Contact;
