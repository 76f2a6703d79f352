// What a configuration's client components import, as `galleria-mall/client`. Every name is a promise.

export { Button } from '@/components/ui/button';
export { Checkbox } from '@/components/ui/checkboxes';
export { SelectField, TextArea, TextField } from '@/components/ui/fields';
export { Notice } from '@/components/ui/notice';
export { useForm } from './use-form';
