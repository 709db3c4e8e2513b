export { calculate, recalculate, type Recalculated } from './results';
