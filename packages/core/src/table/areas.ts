// Use these and not `{ ...area, top }`. V8 gives each spread its own hidden class, which slows all code that reads areas.
import type { Area } from '@eparse/workbook';

export const withRows = ({ left, right }: Area, top: number, bottom: number): Area => ({ top, left, bottom, right });

export const withColumns = ({ top, bottom }: Area, left: number, right: number): Area => ({ top, left, bottom, right });
