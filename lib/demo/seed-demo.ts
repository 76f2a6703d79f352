import { generatePassword } from '@/lib/platform/config/secrets';

export interface DemoLogins {
  password: string;
  shopperEmail: string;
  administrators: { store: string; email: string }[];
}

export async function seedDemo(): Promise<DemoLogins> {
  return { password: generatePassword(), shopperEmail: 'shopper@example.com', administrators: [] };
}
