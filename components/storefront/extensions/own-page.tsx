import type { Metadata } from 'next';
import { notFound, redirect } from 'next/navigation';
import type { ComponentType, ReactNode } from 'react';
import { signInPath } from '@/components/storefront/account/sign-in-path';
import { PersonalPage } from '@/components/storefront/personal-page';
import { publicMetadata } from '@/components/storefront/seo/metadata';
import { pageTitle } from '@/components/storefront/styles';
import { matchPath } from '@/lib/engine/extensions/paths';
import { ownScreens } from '@/lib/engine/extensions/registry';
import type { PageProps, StorefrontPage } from '@/lib/engine/extensions/storefront';
import { isProblem } from '@/lib/platform/operations/problem';
import { asShopper, type Call } from '@/lib/web/call';
import { orNotFound } from '@/lib/web/pages';
import { decodeSegment } from '@/lib/web/request';
import { currentStorefront } from './storefront';

export interface Asked {
  segments: string[];
  search: Record<string, string | string[] | undefined>;
}

interface OpenedPage {
  page: StorefrontPage;
  props: PageProps;
  path: string;
  title: string;
}

/** What is not there makes the page a 404, and what needs a customer leads a guest to sign in. */
function askingFrom(path: string): Call {
  return (operation, input) =>
    orNotFound(asShopper(operation, input)).catch(async (error: unknown) => {
      if (isProblem(error, 'unauthenticated')) redirect(await signInPath(path));
      throw error;
    });
}

async function openPage({ segments, search }: Asked): Promise<OpenedPage> {
  const decoded = segments.map(decodeSegment);
  const page = ownScreens().pages.find((candidate) => matchPath(candidate.path, decoded)) ?? notFound();
  const path = `/${decoded.map(encodeURIComponent).join('/')}`;
  const props = {
    shop: await currentStorefront(askingFrom(path)),
    params: matchPath(page.path, decoded) ?? {},
    query: Object.fromEntries(Object.entries(search).map(([name, value]) => [name, [value].flat()[0]])),
  };
  const title = typeof page.title === 'function' ? await page.title(props) : page.title;
  return { page, props, path, title: props.shop.say(title) };
}

export async function ownPageMetadata(asked: Asked): Promise<Metadata> {
  const { page, props, path, title } = await openPage(asked);
  return publicMetadata({ facts: { name: title, description: props.shop.say(page.description ?? '') }, path });
}

/** A page of the configuration's. It is drawn for each request, so it may be the shopper's own. */
export async function OwnPage(asked: Asked): Promise<ReactNode> {
  const { page, props, title } = await openPage(asked);
  const Body = (await page.component()).default as ComponentType<PageProps>;
  return (
    <PersonalPage>
      <h1 className={`${pageTitle} mb-8 sm:mb-10`}>{title}</h1>
      <Body {...props} />
    </PersonalPage>
  );
}
