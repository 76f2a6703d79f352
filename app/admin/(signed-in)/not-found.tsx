export { NotFound as default } from '@/components/admin/shell/dead-ends';
