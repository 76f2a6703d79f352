'use client';

import { type ReactNode, useId } from 'react';
import { useForm } from '@/components/storefront/use-form';
import { Button } from '@/components/ui/button';
import { TextArea, TextField } from '@/components/ui/fields';
import { Notice } from '@/components/ui/notice';
import { Star } from '@/components/ui/stars';
import { saveReview } from './review-actions';

interface ReviewFormProps {
  slug: string;
  earlier: { rating: number; title: string; text: string } | null;
  /** From one star to five. */
  ratings: string[];
  text: Record<'rating' | 'title' | 'text' | 'textHint' | 'send', string>;
}

export function ReviewForm({ slug, earlier, ratings, text }: ReviewFormProps): ReactNode {
  const [{ values, errors, message }, form] = useForm(saveReview);
  const errorId = useId();
  const chosen = Number(values.rating ?? earlier?.rating);
  return (
    <form {...form} className="mt-8 space-y-5">
      {message && <Notice tone="danger">{message}</Notice>}
      <input type="hidden" name="slug" value={slug} />
      <fieldset aria-describedby={errors.rating && errorId}>
        <legend className="font-medium text-sm">{text.rating}</legend>
        <div className="-ms-1 flex">
          {ratings.map((label, at) => (
            <label
              key={label}
              className="relative rounded-control p-1.5 text-3xl text-ink/25 has-[~label_:checked]:text-accent has-checked:text-accent has-focus-visible:outline-2"
            >
              <input
                type="radio"
                name="rating"
                value={at + 1}
                aria-label={label}
                defaultChecked={chosen === at + 1}
                className="absolute inset-0 size-full cursor-pointer opacity-0"
              />
              <Star />
            </label>
          ))}
        </div>
        {errors.rating && (
          <p id={errorId} className="text-danger text-sm">
            {errors.rating}
          </p>
        )}
      </fieldset>
      <TextField
        label={text.title}
        name="title"
        required
        dir="auto"
        autoComplete="off"
        defaultValue={values.title ?? earlier?.title}
        error={errors.title}
      />
      <TextArea
        label={text.text}
        hint={text.textHint}
        name="text"
        required
        dir="auto"
        rows={6}
        defaultValue={values.text ?? earlier?.text}
        error={errors.text}
      />
      <Button type="submit" size="large" className="w-full">
        {text.send}
      </Button>
    </form>
  );
}
