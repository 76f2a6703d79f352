import type { ReactNode } from 'react';
import { MenuScreen } from '@/components/admin/content/menus/menu-screen';
import type { SearchParams } from '@/components/admin/list/query';

export default async function MenusPage({ searchParams }: { searchParams: Promise<SearchParams> }): Promise<ReactNode> {
  return <MenuScreen menu={(await searchParams).menu === 'footer' ? 'footer' : 'header'} />;
}
