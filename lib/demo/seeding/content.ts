import type { DemoContent, DemoSection } from '@/lib/demo/content/demo-content';
import { oakumContent } from '@/lib/demo/content/oakum';
import { sprigwellContent } from '@/lib/demo/content/sprigwell';
import { tonvardeContent } from '@/lib/demo/content/tonvarde';
import { sendContactMessage } from '@/lib/engine/content/contact/send-message';
import { listHomeSections } from '@/lib/engine/content/home/read-sections';
import { createHomeSection, deleteHomeSection } from '@/lib/engine/content/home/save-section';
import { updateLook } from '@/lib/engine/content/look';
import { updateMenu } from '@/lib/engine/content/menus/staff-menus';
import { listStaffPages } from '@/lib/engine/content/pages/read-pages';
import { createPage, updatePage } from '@/lib/engine/content/pages/save-page';
import { guest } from '@/lib/platform/operations/access';
import { found } from '@/lib/platform/operations/problem';
import { runOperation } from '@/lib/platform/operations/run';
import { slugFrom } from '@/lib/platform/text/slugs';
import { daysAgo, staffAt } from './callers';
import type { OpenStore } from './open-store';
import { categoryPicture } from './pictures';
import { upload } from './upload';

const contents: Record<string, DemoContent> = {
  oakum: oakumContent,
  sprigwell: sprigwellContent,
  tonvarde: tonvardeContent,
};

/** The logo, pages, home page and menus, and a few messages to answer. */
export async function addContent(open: OpenStore): Promise<void> {
  const { demo, store } = open;
  const { logo, pages, sections, header, footer = [], messages } = found(contents[demo.slug]);
  const staff = staffAt(store);
  await runOperation(updateLook, staff, { logo: await upload(store, logo) });

  const drafts = (await runOperation(listStaffPages, staff, {})).items.map(({ slug }) => slug);
  for (const page of pages) {
    if (drafts.includes(page.slug))
      await runOperation(updatePage, staff, { ...page, page: page.slug, published: true });
    else await runOperation(createPage, staff, { ...page, published: true });
  }

  for (const { id, kind } of (await runOperation(listHomeSections, staff, {})).items) {
    if (kind !== 'banner') await runOperation(deleteHomeSection, staff, { id });
  }
  for (const section of sections) await addSection(open, section);

  await runOperation(updateMenu, staff, { menu: 'header', entries: header });
  await runOperation(updateMenu, staff, { menu: 'footer', entries: footer });
  for (const [at, message] of messages.entries()) {
    await runOperation(sendContactMessage, { store, actor: guest, now: daysAgo(at + 0.3) }, message);
  }
}

async function addSection({ demo, store }: OpenStore, { pictured, products, ...section }: DemoSection): Promise<void> {
  await runOperation(createHomeSection, staffAt(store), {
    ...section,
    image: pictured && (await upload(store, categoryPicture(demo, { pictured }, 1))),
    products: products?.map(({ name }) => slugFrom(name)),
  });
}
