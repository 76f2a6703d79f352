export { serveScript as GET } from '@/components/embed/serve-script';

export const dynamic = 'force-dynamic';
