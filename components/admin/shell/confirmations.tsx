import type { ReactNode } from 'react';
import { pendingConfirmation } from './confirmation';
import { Toast } from './toast';

export async function Confirmations(): Promise<ReactNode> {
  const confirmation = await pendingConfirmation();
  return (
    <div role="status" className="pointer-events-none fixed inset-x-4 top-3 z-40 flex justify-center">
      {confirmation && <Toast key={confirmation.id} message={confirmation.message} />}
    </div>
  );
}
