'use client';

import { Button, Notice, TextField, useForm } from 'galleria-mall/client';
import type { ReactNode } from 'react';
import { suggest } from './suggest';

export function SuggestionForm({ labels }: { labels: Record<'name' | 'city' | 'send', string> }): ReactNode {
  const [{ status, message, values, errors }, form] = useForm(suggest);
  if (status === 'done') return <Notice tone="success">{message}</Notice>;
  return (
    <form {...form} className="space-y-4">
      {message && <Notice tone="danger">{message}</Notice>}
      <TextField name="name" label={labels.name} defaultValue={values.name} error={errors.name} />
      <TextField name="city" label={labels.city} defaultValue={values.city} error={errors.city} />
      <Button type="submit">{labels.send}</Button>
    </form>
  );
}
