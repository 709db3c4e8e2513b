export { type Subject, testAdapter } from '@eparse/store/contract';
