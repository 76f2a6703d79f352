'use client';

// A store can have hundreds of entries on every page. Here they cross to the browser once, as data, for all three menus.

import { ChevronDown } from 'lucide-react';
import type { ReactNode } from 'react';
import { dropdown, dropdownLink, eyebrow, panelTitle } from '@/components/storefront/styles';
import type { Link } from '@/lib/engine/content/links/read-links';
import type { MenuEntry } from '@/lib/engine/content/menus/shop-menus';

const topEntry = `${panelTitle} block py-2`;
const barEntry = 'menu-entry flex max-w-full items-center gap-1';

const keyOf = ({ href, label }: Pick<MenuEntry, 'href' | 'label'>): string => `${href} ${label}`;
const linkTo = (href: string): { href: string; rel?: string } =>
  href.startsWith('/') ? { href } : { href, rel: 'noopener' };

function itemsOf(links: Link[], className: string): ReactNode {
  return links.map((link) => (
    <li key={keyOf(link)}>
      <a {...linkTo(link.href)} className={className}>
        {link.label}
      </a>
    </li>
  ));
}

export function DrawerEntries({ entries }: { entries: MenuEntry[] }): ReactNode {
  return entries.map(({ href, label, children }) => (
    <li key={keyOf({ href, label })}>
      {href ? (
        <a {...linkTo(href)} className={`${topEntry} hover:underline`}>
          {label}
        </a>
      ) : (
        <p className={topEntry}>{label}</p>
      )}
      {children.length > 0 && <ul>{itemsOf(children, 'block py-2 ps-4 text-muted hover:text-ink')}</ul>}
    </li>
  ));
}

interface BarEntriesProps {
  entries: MenuEntry[];
  most: number;
  more: { label: string; opens: string };
}

export function BarEntries({ entries, most, more }: BarEntriesProps): ReactNode {
  const shown = entries.length > most ? entries.slice(0, most - 1) : entries;
  return (
    <>
      {shown.map((entry) => (
        <BarEntry key={keyOf(entry)} entry={entry} />
      ))}
      {shown.length < entries.length && (
        <li className="shrink-0">
          <button type="button" popoverTarget={more.opens} className={barEntry}>
            {more.label}
          </button>
        </li>
      )}
    </>
  );
}

/** What is inside it shows under the pointer and with the focus, so a heading is a button that takes the focus. */
function BarEntry({ entry: { label, href, children } }: { entry: MenuEntry }): ReactNode {
  const face = (
    <>
      <span className="truncate">{label}</span>
      {children.length > 0 && <ChevronDown aria-hidden className="size-3.5 shrink-0 text-muted" />}
    </>
  );
  return (
    <li className="group relative min-w-0 max-w-56">
      {href ? (
        <a {...linkTo(href)} className={barEntry}>
          {face}
        </a>
      ) : (
        <button type="button" className={barEntry}>
          {face}
        </button>
      )}
      {children.length > 0 && (
        <ul
          className={`${dropdown} start-0 hidden max-h-[70vh] overflow-y-auto group-focus-within:block group-hover:block group-nth-[n+5]:start-auto group-nth-[n+5]:end-0`}
        >
          {itemsOf(children, dropdownLink)}
        </ul>
      )}
    </li>
  );
}

const footerLinks = (links: Link[]): ReactNode => (
  <ul className="hyphens-auto text-sm [hyphenate-limit-chars:16]">
    {itemsOf(links, 'inline-block py-1.5 hover:underline')}
  </ul>
);

/** An entry with others inside it is a column. Those without share the last one. */
export function FooterEntries({ entries }: { entries: MenuEntry[] }): ReactNode {
  const columns = entries.filter(({ children }) => children.length > 0);
  const loose = entries.flatMap(({ href, label, children }) => (href && children.length === 0 ? { href, label } : []));
  return (
    <>
      {columns.map(({ href, label, children }) => (
        <div key={keyOf({ href, label })}>
          <h2 className={`${eyebrow} mb-3`}>
            {href ? (
              <a {...linkTo(href)} className="hover:underline">
                {label}
              </a>
            ) : (
              label
            )}
          </h2>
          {footerLinks(children)}
        </div>
      ))}
      {loose.length > 0 && footerLinks(loose)}
    </>
  );
}
