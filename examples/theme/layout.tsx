import {
  currentStorefront,
  HeaderActions,
  HeaderSearch,
  MenuBar,
  MenuDrawer,
  pageWidth,
  StoreMark,
  ViewMenus,
} from 'galleria-mall/storefront';
import type { ReactNode } from 'react';
import './theme.css';

// `Banner`, `ProductTop` and `Footer` are not exported, and so stay Atelier's.
export async function Header(): Promise<ReactNode> {
  const { profile } = await currentStorefront();
  return (
    <header className={pageWidth}>
      <div className="flex items-center justify-between gap-4 py-2">
        <p className="text-muted text-sm italic">{profile.tagline}</p>
        <div className="flex shrink-0">
          <ViewMenus />
        </div>
      </div>
      <div className="masthead flex flex-wrap items-center gap-x-2 gap-y-3 py-4 lg:gap-x-6 lg:py-7">
        <MenuDrawer />
        <StoreMark className="flex-1" />
        <HeaderSearch className="w-full max-lg:order-last lg:w-72" />
        <HeaderActions />
      </div>
      <MenuBar className="border-ink border-b *:gap-8" />
    </header>
  );
}
