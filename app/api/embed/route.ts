export { serveData as GET } from '@/components/embed/serve-data';

export const dynamic = 'force-dynamic';
