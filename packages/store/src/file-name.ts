import { fileNameOf, fullPathOf } from '@eparse/serializer/internal';

export interface FileName {
  /** Null for a source that has none. Such a file is a new one each time. */
  path: string | null;
  name: string;
}

export const toFileName = (file: string | null): FileName => ({ path: fullPathOf(file), name: fileNameOf(file) });

/** The `file` of a table that comes out of a database. */
export const toFileLabel = ({ path, name }: FileName): string | null => path ?? (name || null);
