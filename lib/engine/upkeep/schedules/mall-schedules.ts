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

const superUsers = { scope: 'mall', access: 'super-user' } as const;

export const listMallSchedules = defineOperation({
  name: 'listMallSchedules',
  summary: "List the mall's own scheduled jobs, each with its next and its last run",
  route: 'GET /admin/mall/schedules',
  ...superUsers,
  input: pagingInput,
  output: pageOf(scheduleView),
  run: readSchedules,
});

export const getMallSchedule = defineOperation({
  name: 'getMallSchedule',
  summary: "Read the schedule and settings of one of the mall's jobs",
  route: 'GET /admin/mall/schedules/{code}',
  ...superUsers,
  input: namedJob,
  output: scheduleView,
  run: readSchedule,
});

export const updateMallSchedule = defineOperation({
  name: 'updateMallSchedule',
  summary: "Switch one of the mall's jobs on or off, or change its settings or its times, which are in UTC",
  route: 'PATCH /admin/mall/schedules/{code}',
  ...superUsers,
  audit: 'always',
  input: scheduleChanges,
  output: scheduleView,
  before: readSchedule,
  run: changeSchedule,
});

export const previewMallSchedule = defineOperation({
  name: 'previewMallSchedule',
  summary: 'Put a cron pattern into words, with its next times in UTC',
  route: 'GET /admin/mall/schedule-preview',
  ...superUsers,
  audit: 'never',
  input: previewInput,
  output: timingPreview,
  run: previewTiming,
});

export const startMallScheduleRun = defineOperation({
  name: 'startMallScheduleRun',
  summary: "Run one of the mall's jobs now. If a run is waiting, the answer is that one",
  route: 'POST /admin/mall/schedules/{code}/runs',
  status: 202,
  ...superUsers,
  audit: 'always',
  input: namedJob,
  output: runView,
  before: readSchedule,
  run: queueRunNow,
});

export const listMallScheduleRuns = defineOperation({
  name: 'listMallScheduleRuns',
  summary: "List the runs of one of the mall's jobs, the newest first",
  route: 'GET /admin/mall/schedules/{code}/runs',
  ...superUsers,
  input: runsInput,
  output: pageOf(runView),
  run: readRuns,
});

export const getMallScheduleRun = defineOperation({
  name: 'getMallScheduleRun',
  summary: "Read a run of one of the mall's jobs, with its log",
  route: 'GET /admin/mall/schedules/{code}/runs/{id}',
  ...superUsers,
  input: namedRun,
  output: runWithLog,
  run: readRun,
});
