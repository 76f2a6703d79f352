import type { ReactNode } from 'react';
import { load } from '@/components/admin/load';
import { ExchangeScreen } from '@/components/admin/orders/gateway/exchange-screen';
import { getGatewayExchange } from '@/lib/engine/orders/payments/gateway-history';

export default async function ExchangePage({ params }: { params: Promise<{ id: string }> }): Promise<ReactNode> {
  return <ExchangeScreen record={await load(getGatewayExchange, await params)} />;
}
