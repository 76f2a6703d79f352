import { defineConfig } from 'galleria-mall';
import { bikeCourier } from './shipping/bike-courier';

export default defineConfig({
  modules: [bikeCourier],
});
