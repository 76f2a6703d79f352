import { text } from 'node:stream/consumers';
import { createElement as h, useId } from 'react';
import { prerenderToNodeStream } from 'react-dom/static';
import { expect, test } from 'vitest';
import { attempt, contained } from '@/components/storefront/extensions/contain';

test('a part of a block that throws is left out before React hears of it, and the rest is drawn', async () => {
  const [caught, heard] = [[], []];
  const Guard = ({ contains, ...props }) =>
    attempt(
      () => contains(props),
      () => Guard,
      ({ message }) => void caught.push(message),
    );
  const AtOnce = () => {
    throw new Error('at once');
  };
  const Later = () => Promise.reject(new Error('later'));
  const WithHook = ({ children }) => h('label', { title: typeof useId() }, children);
  const Block = async () => h('p', null, h(AtOnce), h(WithHook, null, 'kept', h(Later)));

  const tree = contained(h(Block), () => Guard);
  const { prelude } = await prerenderToNodeStream(tree, { onError: (error) => void heard.push(error) });

  expect((await text(prelude)).replace('<!-- -->', '')).toBe('<p><label title="string">kept</label></p>');
  expect([caught, heard]).toEqual([['at once', 'later'], []]);
});
