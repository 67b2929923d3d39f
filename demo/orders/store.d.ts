export interface Order {
  id: number;
  customer: string;
  gift?: boolean;
  giftMessage?: string;
  payment: {method: 'invoice'; reference?: string} | {method: 'voucher'; code?: string};
  lines: {item: string; price: string}[];
}

export const orderSchema: object;
export function listOrders(): Order[];
export function saveOrder(order: Order): Promise<{errors?: Record<string, string[]>}>;
