// Describes each of the `{ path, options }` that a JSON file lists, and prints a line for it.
import { readFileSync } from 'node:fs';
import { basename } from 'node:path';
import { describeFile } from './describe-file.mjs';

for (const { path, options } of JSON.parse(readFileSync(process.argv[2], 'utf8')))
  console.log(await describeFile(new File([readFileSync(path)], basename(path)), options));
