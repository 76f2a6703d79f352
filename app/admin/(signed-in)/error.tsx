'use client';

export { ErrorScreen as default } from '@/components/admin/shell/error-screen';
