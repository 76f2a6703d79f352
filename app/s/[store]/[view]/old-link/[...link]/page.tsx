import { followOldLink } from '@/components/storefront/seo/follow-old-link';

interface Props {
  params: Promise<{ link: string[] }>;
}

export default async function OldLinkPage({ params }: Props): Promise<never> {
  const [kind, oldId] = (await params).link;
  return followOldLink(kind, oldId);
}
