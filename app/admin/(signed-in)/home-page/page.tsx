export { HomeScreen as default } from '@/components/admin/content/home/home-screen';
