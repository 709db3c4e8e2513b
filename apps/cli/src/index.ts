import { runCli } from '@eparse/cli-commands';
import { version } from '../package.json';
import { DATABASES } from './databases';
import { optimizeLater } from './optimize-later';

process.once('worker', optimizeLater);
void runCli(process.argv.slice(2), { version, databases: DATABASES }).then((status) => (process.exitCode = status));
