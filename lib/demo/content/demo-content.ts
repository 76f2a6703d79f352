import type { z } from 'zod';
import type { DemoProduct } from '@/lib/demo/demo-types';
import type { Svg } from '@/lib/demo/drawing/svg';
import type { sendContactMessage } from '@/lib/engine/content/contact/send-message';
import type { createHomeSection } from '@/lib/engine/content/home/save-section';
import type { updateMenu } from '@/lib/engine/content/menus/staff-menus';

type Entries = z.input<typeof updateMenu.input>['entries'];

export type DemoSection = Omit<z.input<typeof createHomeSection.input>, 'products' | 'image'> & {
  products?: DemoProduct[];
  /** The products in its picture. */
  pictured?: DemoProduct[];
};

export interface DemoPage {
  slug: string;
  title: string;
  body?: string;
}

export interface DemoContent {
  logo: Svg;
  /** Those under the banner. */
  sections: DemoSection[];
  pages: DemoPage[];
  header: Entries;
  footer?: Entries;
  messages: z.input<typeof sendContactMessage.input>[];
}

/** An opening paragraph, and a paragraph under each heading. */
export function article(opening: string, parts: Record<string, string>): string {
  const rest = Object.entries(parts).map(([heading, text]) => `<h2>${heading}</h2><p>${text}</p>`);
  return [`<p>${opening}</p>`, ...rest].join('');
}

export const plainTerms = (parts: Record<string, string>): string =>
  Object.entries(parts)
    .map(([heading, text]) => `${heading}\n${text}`)
    .join('\n\n');

export const privacyPage = (seller: string): DemoPage => ({
  slug: 'privacy',
  title: 'Privacy',
  body: article(`${seller} keeps as little about you as it takes to send an order, and sells none of it.`, {
    'What we keep':
      'Your name, addresses and email, what you ordered, and what you write to us. Card numbers go to the payment provider and never reach us.',
    'Who sees it': 'Our own staff, the carrier that brings your parcel, and the provider that takes your payment.',
    Cookies:
      'They remember your cart, your sign-in and your currency. Anything else waits until you have agreed to it.',
    'Your say':
      '<a href="/contact">Write to us</a> for a copy of what we hold, or to have it corrected or deleted. Invoices stay for as long as tax law asks.',
  }),
});
