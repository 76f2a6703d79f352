import { clsx } from 'clsx';
import type { ReactNode } from 'react';
import { ChosenLink } from '@/components/storefront/content/chosen-link';
import { pageTitle, pageWidth } from '@/components/storefront/styles';
import { buttonClass } from '@/components/ui/button-class';
import { Picture } from '@/components/ui/picture';
import type { ShopSection } from '@/lib/engine/content/home/shop-home';

/** Text beside a picture. Down the page, the pictures change sides. */
export function Story({ section: { title, body, image, button } }: { section: ShopSection }): ReactNode {
  return (
    <section data-story className={`${pageWidth} shelf group`}>
      <div className={clsx('story grid items-center', image && 'md:grid-cols-2')}>
        {image && (
          <Picture
            image={image}
            alt=""
            sizes="(min-width: 48rem) 50vw, 100vw"
            className="story-picture md:group-nth-[even_of_[data-story]]:order-last"
          />
        )}
        <div className={clsx('story-words', !image && 'mx-auto max-w-3xl text-center')}>
          {title && <h2 className={`${pageTitle} mb-5`}>{title}</h2>}
          {body && <p className="whitespace-pre-line text-pretty text-muted leading-relaxed">{body}</p>}
          {button && (
            <ChosenLink
              href={button.href}
              className={buttonClass({ tone: 'secondary', size: 'large', className: 'mt-7' })}
            >
              {button.label}
            </ChosenLink>
          )}
        </div>
      </div>
    </section>
  );
}
