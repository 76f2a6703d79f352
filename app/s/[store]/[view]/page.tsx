import { Home } from '@/components/storefront/home/home';

/** No page is made at build time, and each is cached whole after its first visit. */
export const generateStaticParams = (): [] => [];

export default Home;
