export { EmbedScreen as default } from '@/components/admin/embed/embed-screen';
