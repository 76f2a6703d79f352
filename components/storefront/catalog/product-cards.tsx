'use client';

// Drawn from plain facts on the client's side of the boundary. As server components, a page of cards would travel twice,
// as HTML and as a tree of elements, and writing and reading that tree was most of what a list cost.

import { clsx } from 'clsx';
import type { ReactNode } from 'react';
import { CompareToggle } from '@/components/storefront/compare/compare-toggle';
import { Picture } from '@/components/ui/picture';
import { Stars } from '@/components/ui/stars';
import { Price } from './price';

export interface Card {
  id: string;
  href: string;
  name: string;
  image?: string;
  price: string;
  listPrice?: string;
  rating?: { average: number; label: string; shortCount: string; count: string };
  isSoldOut?: true;
  compareLabel: string;
}

interface Shared {
  words: { was: string; soldOut: string; sale: string };
  compareAction: string;
}

/** The first `urgent` have their pictures fetched at once. */
export function ProductCards({ cards, urgent, ...shared }: Shared & { cards: Card[]; urgent: number }): ReactNode {
  return cards.map((card, index) => <ProductCard key={card.id} card={card} priority={index < urgent} {...shared} />);
}

/** The one card of every list and theme. Its link covers it, so a control inside needs `relative z-10`. */
function ProductCard({ card, priority, words, compareAction }: Shared & { card: Card; priority: boolean }): ReactNode {
  const { rating, isSoldOut, listPrice = null } = card;
  return (
    <li className="product-card group relative">
      <Picture
        image={card.image}
        alt=""
        sizes="(min-width: 80rem) 22rem, (min-width: 48rem) 33vw, 50vw"
        priority={priority}
        className={clsx(
          'product-card-picture *:transition-transform *:duration-500 motion-safe:group-hover:*:scale-104',
          isSoldOut && '*:opacity-60',
        )}
      />
      <div className="product-card-text">
        <h3 className="product-card-name line-clamp-2">
          <a href={card.href} className="-outline-offset-2 after:absolute after:inset-0">
            {card.name}
          </a>
        </h3>
        <Price price={card.price} listPrice={listPrice} wasLabel={words.was} className="product-card-price" />
        {rating && (
          <p className="product-card-rating flex items-center gap-1.5 text-muted text-xs">
            <Stars rating={rating.average} label={rating.label} className="text-sm" />
            <span aria-hidden>{rating.shortCount}</span>
            <span className="sr-only">{rating.count}</span>
          </p>
        )}
      </div>
      {(isSoldOut || listPrice) && (
        <span
          className={clsx(
            'product-card-badge pointer-events-none absolute',
            isSoldOut ? 'bg-page text-ink' : 'bg-accent text-on-accent',
          )}
        >
          {isSoldOut ? words.soldOut : words.sale}
        </span>
      )}
      <CompareToggle id={card.id} action={compareAction} label={card.compareLabel} isOnCard />
    </li>
  );
}
