import { startMall } from '../support/browser-mall';

export default () => startMall({ GALLERIA_OUTBOUND: 'on', GALLERIA_DEMO: 'off' });
