import type { ReactNode } from 'react';
import { z } from 'zod';
import { Card } from '@/components/admin/card';
import { currentView } from '@/components/admin/view';
import { SelectField, TextField } from '@/components/ui/fields';
import { labelOf } from '@/lib/engine/transfer/labels';
import { answers, type Question } from '@/lib/engine/transfer/options';
import type { ImportReport } from '@/lib/engine/transfer/report';
import type { MessageKey } from '@/lib/platform/i18n/messages';

/** An answered question stays, so that the answer can be changed. */
const questionsOf = ({ questions, options }: ImportReport): Question[] =>
  (Object.keys(answers.shape) as Question[]).filter((name) => questions.includes(name) || options[name] !== undefined);

export const hasChoices = (report: ImportReport): boolean =>
  questionsOf(report).length > 0 || report.maySkipRows || report.offeredKinds.length > 0;

export async function ChoicesCard({ report }: { report: ImportReport }): Promise<ReactNode> {
  if (!hasChoices(report)) return null;
  const { t } = await currentView();
  const { options, offeredKinds, maySkipRows } = report;
  return (
    <Card title={t('import.choices.title')}>
      <div className="grid gap-4 sm:grid-cols-2">
        {questionsOf(report).map((question) => (
          <QuestionField key={question} question={question} answer={options[question]} />
        ))}
        {offeredKinds.length > 0 && (
          <fieldset className="sm:col-span-2">
            <legend className="mb-1.5 font-medium text-sm">{t('import.choices.kinds')}</legend>
            <input type="hidden" name="offersKinds" />
            <div className="grid grid-cols-2 gap-x-4 sm:grid-cols-3">
              {offeredKinds.map((kind) => (
                <Tick key={kind} name="kinds" value={kind} isOn={options.kinds?.includes(kind) ?? true}>
                  {labelOf(t, 'kinds', kind)}
                </Tick>
              ))}
            </div>
          </fieldset>
        )}
        {maySkipRows && (
          <div className="sm:col-span-2">
            <Tick name="skipBadRows" value="on" isOn={options.skipBadRows}>
              {t('import.choices.skip')}
            </Tick>
          </div>
        )}
      </div>
    </Card>
  );
}

async function QuestionField({ question, answer }: { question: Question; answer?: string }): Promise<ReactNode> {
  const { t } = await currentView();
  const say = (part: string): string => t(`import.questions.${question}.${part}` as MessageKey);
  const field = { name: question, label: say('label'), defaultValue: answer };
  const expected: z.ZodType = answers.shape[question].unwrap();
  if (!(expected instanceof z.ZodEnum)) return <TextField {...field} hint={say('hint')} className="sm:col-span-2" />;
  const choices = expected.options.map((value) => ({ value: String(value), label: say(String(value)) }));
  return <SelectField {...field} choices={[{ value: '', label: t('import.choices.choose') }, ...choices]} />;
}

interface TickProps {
  name: string;
  value: string;
  isOn: boolean;
  children: string;
}

function Tick({ name, value, isOn, children }: TickProps): ReactNode {
  return (
    <label className="flex items-center gap-2 py-1">
      <input
        type="checkbox"
        name={name}
        value={value}
        defaultChecked={isOn}
        className="size-4 shrink-0 accent-accent"
      />
      {children}
    </label>
  );
}
