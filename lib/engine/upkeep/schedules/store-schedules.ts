import { defineOperation } from '@/lib/platform/operations/define';
import { pageOf, pagingInput } from '@/lib/platform/operations/paging';
import { changeSchedule, queueRunNow, scheduleChanges } from './change-schedules';
import { namedJob, namedRun, readRun, readRuns, runsInput, runView, runWithLog } from './read-runs';
import {
  previewInput,
  previewTiming,
  readSchedule,
  readSchedules,
  scheduleView,
  timingPreview,
} from './read-schedules';

const reading = { access: { panel: 'schedules', right: 'read' } } as const;
const editing = { access: { panel: 'schedules', right: 'edit' }, audit: 'always' } as const;

export const listSchedules = defineOperation({
  name: 'listSchedules',
  summary: "List this store's scheduled jobs, each with its next and its last run",
  route: 'GET /admin/schedules',
  ...reading,
  input: pagingInput,
  output: pageOf(scheduleView),
  run: readSchedules,
});

export const getSchedule = defineOperation({
  name: 'getSchedule',
  summary: "Read a job's schedule and settings",
  route: 'GET /admin/schedules/{code}',
  ...reading,
  input: namedJob,
  output: scheduleView,
  run: readSchedule,
});

export const updateSchedule = defineOperation({
  name: 'updateSchedule',
  summary: "Switch a job on or off, or change its settings or its times, which are in the store's time zone",
  route: 'PATCH /admin/schedules/{code}',
  ...editing,
  input: scheduleChanges,
  output: scheduleView,
  before: readSchedule,
  run: changeSchedule,
});

export const previewSchedule = defineOperation({
  name: 'previewSchedule',
  summary: 'Put a cron pattern into words, with its next times',
  route: 'GET /admin/schedule-preview',
  ...reading,
  audit: 'never',
  input: previewInput,
  output: timingPreview,
  run: previewTiming,
});

export const startScheduleRun = defineOperation({
  name: 'startScheduleRun',
  summary: 'Run a job now, even one that is switched off. If a run is waiting, the answer is that one',
  route: 'POST /admin/schedules/{code}/runs',
  status: 202,
  ...editing,
  input: namedJob,
  output: runView,
  before: readSchedule,
  run: queueRunNow,
});

export const listScheduleRuns = defineOperation({
  name: 'listScheduleRuns',
  summary: "List a job's runs, the newest first",
  route: 'GET /admin/schedules/{code}/runs',
  ...reading,
  input: runsInput,
  output: pageOf(runView),
  run: readRuns,
});

export const getScheduleRun = defineOperation({
  name: 'getScheduleRun',
  summary: 'Read a run with its log',
  route: 'GET /admin/schedules/{code}/runs/{id}',
  ...reading,
  input: namedRun,
  output: runWithLog,
  run: readRun,
});
