import * as ofMall from '@/lib/engine/upkeep/schedules/mall-schedules';
import * as ofStore from '@/lib/engine/upkeep/schedules/store-schedules';

/** The same screens serve a store's schedules and the mall's. The key is their address under `/admin`. */
export const places = {
  schedules: {
    list: ofStore.listSchedules,
    get: ofStore.getSchedule,
    update: ofStore.updateSchedule,
    preview: ofStore.previewSchedule,
    start: ofStore.startScheduleRun,
    runs: ofStore.listScheduleRuns,
    run: ofStore.getScheduleRun,
  },
  'mall-schedules': {
    list: ofMall.listMallSchedules,
    get: ofMall.getMallSchedule,
    update: ofMall.updateMallSchedule,
    preview: ofMall.previewMallSchedule,
    start: ofMall.startMallScheduleRun,
    runs: ofMall.listMallScheduleRuns,
    run: ofMall.getMallScheduleRun,
  },
};

export type Place = keyof typeof places;
