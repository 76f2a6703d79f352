import { listSettingsForm } from './list-settings';
import { manufacturerForm, manufacturerList } from './manufacturers';
import type { Panel } from './panel';
import { tagGroupForm, tagGroupList } from './tag-groups';
import { tagForm, tagList } from './tags';

export const browsingPanels: Panel[] = [
  { list: manufacturerList, form: manufacturerForm },
  { list: tagList, form: tagForm },
  { list: tagGroupList, form: tagGroupForm },
  { form: listSettingsForm },
];
