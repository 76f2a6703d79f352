import { banners } from '@/lib/engine/content/banners/schema';
import { contactMessages } from '@/lib/engine/content/contact/schema';
import { homeSectionProducts, homeSections } from '@/lib/engine/content/home/schema';
import { links } from '@/lib/engine/content/links/schema';
import { pages } from '@/lib/engine/content/pages/schema';
import type { Treatment } from '@/lib/engine/mall/copying/treatment';

export const contentTreatments: Treatment[] = [
  { table: pages, clone: 'copy', sharing: 'stays', export: 'include' },
  { table: homeSections, clone: 'copy', sharing: 'stays', export: 'include' },
  { table: homeSectionProducts, clone: 'copy', duplicate: 'skip', sharing: 'follows', export: 'include' },
  { table: banners, clone: 'copy', sharing: 'stays', export: 'include' },
  { table: links, clone: 'copy', duplicate: 'skip', sharing: 'follows', export: 'include' },
  { table: contactMessages, clone: 'skip', sharing: 'stays', export: 'include' },
];
