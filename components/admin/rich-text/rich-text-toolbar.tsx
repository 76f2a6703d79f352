'use client';

import { type ChainedCommands, type Editor, useEditorState } from '@tiptap/react';
import { Bold, Heading2, Italic, Link, List, ListOrdered, TextQuote } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { useTranslations } from 'use-intl';
import { IconButton } from '@/components/admin/icon-button';
import { Button } from '@/components/ui/button';
import { TextField } from '@/components/ui/fields';

const formats = [
  { name: 'bold', icon: Bold, toggle: (chain: ChainedCommands) => chain.toggleBold() },
  { name: 'italic', icon: Italic, toggle: (chain: ChainedCommands) => chain.toggleItalic() },
  { name: 'heading', icon: Heading2, toggle: (chain: ChainedCommands) => chain.toggleHeading({ level: 2 }) },
  { name: 'bulletList', icon: List, toggle: (chain: ChainedCommands) => chain.toggleBulletList() },
  { name: 'orderedList', icon: ListOrdered, toggle: (chain: ChainedCommands) => chain.toggleOrderedList() },
  { name: 'blockquote', icon: TextQuote, toggle: (chain: ChainedCommands) => chain.toggleBlockquote() },
] as const;

export function RichTextToolbar({ editor }: { editor: Editor }): ReactNode {
  const t = useTranslations('admin.richText');
  const [isLinking, setLinking] = useState(false);
  const active = useEditorState({
    editor,
    selector: () => [...formats.map(({ name }) => name), 'link'].filter((name) => editor.isActive(name)),
  });
  return (
    <div className="border-line border-b p-1">
      <fieldset aria-label={t('toolbar')} className="flex flex-wrap gap-0.5 text-ink/75">
        {formats.map(({ name, icon, toggle }) => (
          <IconButton
            key={name}
            label={t(name)}
            icon={icon}
            aria-pressed={active.includes(name)}
            onClick={() => toggle(editor.chain().focus()).run()}
          />
        ))}
        <IconButton
          label={t('link')}
          icon={Link}
          aria-pressed={active.includes('link')}
          onClick={() => setLinking(!isLinking)}
        />
      </fieldset>
      {isLinking && <LinkBar editor={editor} onDone={() => setLinking(false)} />}
    </div>
  );
}

/** A blank address takes the link away. With no text selected, the address becomes the text. */
function LinkBar({ editor, onDone }: { editor: Editor; onDone(): void }): ReactNode {
  const t = useTranslations();
  const [address, setAddress] = useState<string>(editor.getAttributes('link').href ?? '');
  const [error, setError] = useState<string>();

  function apply(): void {
    const href = address.trim();
    if (href && !/^(https?:\/\/|mailto:|tel:|\/)/i.test(href)) {
      setError(t('validation.webAddress'));
      return;
    }
    const chain = editor.chain().focus().extendMarkRange('link');
    if (!href) chain.unsetLink();
    else if (!editor.state.selection.empty || editor.isActive('link')) chain.setLink({ href });
    else chain.insertContent({ type: 'text', text: href, marks: [{ type: 'link', attrs: { href } }] });
    chain.run();
    onDone();
  }

  return (
    <div className="flex items-start gap-2 p-1">
      <TextField
        label={t('admin.richText.linkAddress')}
        hideLabel
        placeholder={t('admin.richText.linkAddress')}
        autoFocus
        value={address}
        error={error}
        onChange={({ target }) => setAddress(target.value)}
        onKeyDown={(event) => {
          if (event.key !== 'Enter') return;
          event.preventDefault();
          apply();
        }}
        className="grow"
      />
      <Button tone="secondary" onClick={apply}>
        {t('admin.richText.apply')}
      </Button>
    </div>
  );
}
