import type {Validator} from 'editorfor';
import type {Order} from '../../quote/quote';

/** Stands in for a server that knows who may order, and that is slow to say so of an overdue account. */
export const checkCustomer: Validator<Order> = {
  watch: ['/customer'],
  validate({customer}) {
    if (!customer?.startsWith('Overdue')) return undefined;
    const issue = customer === 'Overdue Ltd' && {path: '/customer', message: 'This account is closed'};
    return new Promise((resolve) => setTimeout(() => resolve(issue), 500));
  },
};
