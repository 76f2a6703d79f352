export { WhyScreen as default } from '@/components/admin/promotions/why/why-screen';
