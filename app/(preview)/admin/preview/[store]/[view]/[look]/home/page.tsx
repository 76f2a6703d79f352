export { Home as default } from '@/components/storefront/home/home';
