'use client';

export { Fault as default } from '@/components/storefront/frame/fault';
