export { LanguagesScreen as default } from '@/components/admin/languages/languages-screen';
